/* Julian and Gregorian dates. Every calendar converts through one day number. */
#pragma once

#include <stdbool.h>

enum { FIRST_YEAR = 1, LAST_YEAR = 9999 };

/* A month and day that belong to no year are kept as a day of this one. */
enum { COMMON_YEAR = 1 };

/* In which every month and day can be found, in either calendar. */
enum { LEAP_YEAR = 4 };

/* The Julian day number: 0 is Monday, 1 January 4713 BC. */
typedef int Day;

typedef enum { CALENDAR_JULIAN, CALENDAR_GREGORIAN } Calendar;

typedef enum {
    JANUARY = 1,
    FEBRUARY,
    MARCH,
    APRIL,
    MAY,
    JUNE,
    JULY,
    AUGUST,
    SEPTEMBER,
    OCTOBER,
    NOVEMBER,
    DECEMBER
} Month;

typedef enum { SUNDAY = 1, MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY } Feria;

typedef struct {
    int year;
    int month;
    int day;
} Date;

bool is_leap_year(Calendar calendar, int year);
int month_length(int month, bool leap);

/* The day of the month may overflow: March 36 is 5 April. */
Day day_from_date(Calendar calendar, Date date);
Day julian_day(int year, int month, int day);
Date date_from_day(Calendar calendar, Day day);

int day_feria(Day day);

/* The first such weekday strictly after the day. */
Day feria_after(Day day, Feria feria);
