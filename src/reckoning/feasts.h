/* The Latin feasts and fasts that move. Grosseteste, ch. 10 and 12. */
#pragma once

#include "calendar/calendar.h"

typedef enum {
    FEAST_SEPTUAGESIMA = 1,
    FEAST_QUADRAGESIMA,
    FEAST_EASTER,
    FEAST_ROGATION,
    FEAST_PENTECOST
} Feast;

/* The day of COMMON_YEAR from which the feast's key is counted. */
Day key_seat(Feast feast);

enum { EASTER_DATE_COUNT = 35 };

/* 1 for 22 March, to 35 for 25 April. */
int easter_number(int year);
int easter_frequency(int number);
int common_year_of_easter(int number);

Day septuagesima(int year);
Day quadragesima(int year);
Day rogation(int year);
Day pentecost(int year);
Day advent(int year);

/* Each is the Wednesday on which the fast begins. */
Day ember_lent(int year);
Day ember_pentecost(int year);
Day ember_september(int year);
Day ember_december(int year);
