/* The Latin feasts and fasts that move. Grosseteste, ch. 10 and 12. */
#pragma once

#include "calendar/calendar.h"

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
