/* The rival lengths of year and month, and the calendar's error by each. Grosseteste, ch. 1 and 4.
 * An error is the days by which the sun or the moon has come ahead of the calendar. */
#pragma once

#include "calendar/rational.h"

typedef enum {
    YEAR_OF_HIPPARCHUS = 1,
    YEAR_OF_PTOLEMY,
    YEAR_OF_BATTANI,
    YEAR_OF_THABIT
} YearTheory;
typedef enum { MONTH_OF_AZARQUIEL = 1, MONTH_OF_PTOLEMY, MONTH_OF_CALENDAR } MonthTheory;

Rational year_length(int theory);
Rational month_of(int theory);
Rational solar_error(int theory, int years);
Rational lunar_error(int theory, int years);
