#include "calendar/calendar.h"

#include "calendar/arithmetic.h"

/* Years are counted from March here, so that the leap day is the last of its year. */
static Day first_of_march(Calendar calendar, int year)
{
    const Day julian_march_of_year_zero = 1721118;
    const Day julian = julian_march_of_year_zero + 365 * year + floor_div(year, 4);
    if (calendar == CALENDAR_JULIAN)
        return julian;
    /* The two calendars agree from March 200 to February 300. */
    return julian - (floor_div(year, 100) - floor_div(year, 400) - 2);
}

/* From March the months run 31 30 31 30 31, and again: 153 days in five. */
static int days_since_march(int months)
{
    return (153 * months + 2) / 5;
}

bool is_leap_year(Calendar calendar, int year)
{
    return first_of_march(calendar, year) - first_of_march(calendar, year - 1) == 366;
}

int month_length(int month, bool leap)
{
    if (month == FEBRUARY)
        return leap ? 29 : 28;
    const int months = floor_mod(month - MARCH, 12);
    return days_since_march(months + 1) - days_since_march(months);
}

Day day_from_date(Calendar calendar, Date date)
{
    const int year = date.month < MARCH ? date.year - 1 : date.year;
    const int months = floor_mod(date.month - MARCH, 12);
    return first_of_march(calendar, year) + days_since_march(months) + date.day - 1;
}

Day julian_day(int year, int month, int day)
{
    return day_from_date(CALENDAR_JULIAN, (Date){year, month, day});
}

Date date_from_day(Calendar calendar, Day day)
{
    int year = floor_div(4 * (day - first_of_march(calendar, 0)), 1461) + 1;
    while (first_of_march(calendar, year) > day)
        year--;
    const int days = day - first_of_march(calendar, year);
    const int months = (5 * days + 2) / 153;
    const int month = mod1(MARCH + months, 12);
    return (Date){month < MARCH ? year + 1 : year, month, days - days_since_march(months) + 1};
}

int day_feria(Day day)
{
    return mod1(day + MONDAY, 7);
}

Day feria_after(Day day, Feria feria)
{
    return day + mod1((int)feria - day_feria(day), 7);
}
