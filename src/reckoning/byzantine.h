/* The Byzantine reckoning: the Latins' Easter, under another era and other cycle numbers. */
#pragma once

#include "calendar/calendar.h"

enum { BYZANTINE_EPOCH = 5508, ALEXANDRIAN_EPOCH = 5492 };

int anno_mundi(int year);
int alexandrian_year(int year);
int lunar_cycle(int year);
int byzantine_solar_cycle(int year);
int period_year(int year);
int byzantine_epact(int year);
Day meatfare(int year);
int apostles_fast(int year);

/* The year AD that stands at this place in the period that began in AM 6385. Its cycles of sun and
 * moon begin together, so it also stands at this place in either of them. */
int year_of_period(int place);
