#include "calendar/kalends.h"

#include "calendar/arithmetic.h"

/* Grosseteste, ch. 2. */
int nones_of(int month)
{
    return month == MARCH || month == MAY || month == JULY || month == OCTOBER ? 7 : 5;
}

int ides_of(int month)
{
    return nones_of(month) + 8;
}

RomanDate roman_date(int month, int day, bool leap)
{
    if (day == 1)
        return (RomanDate){1, KALENDS, month, false};
    if (day <= nones_of(month))
        return (RomanDate){nones_of(month) - day + 1, NONES, month, false};
    if (day <= ides_of(month))
        return (RomanDate){ides_of(month) - day + 1, IDES, month, false};

    const bool leap_february = leap && month == FEBRUARY;
    const int common_day = leap_february && day > 24 ? day - 1 : day;
    return (RomanDate){month_length(month, false) - common_day + 2, KALENDS, mod1(month + 1, 12),
                       leap_february && day == 24};
}
