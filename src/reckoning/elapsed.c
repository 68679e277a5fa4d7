#include "reckoning/elapsed.h"

#include "calendar/arabic.h"

Elapsed elapsed_of(int quarters)
{
    const int in_year = quarters % QUARTERS_IN_YEAR;
    return (Elapsed){quarters / QUARTERS_IN_YEAR, in_year / QUARTERS_IN_MONTH,
                     in_year % QUARTERS_IN_MONTH / 4, in_year % 4};
}

int collected_years(int cycles)
{
    return YEARS_BEFORE_HIJRA * QUARTERS_IN_YEAR +
           4 * (DAYS_BEFORE_HIJRA + cycles * ARABIC_CYCLE_DAYS);
}

int expanded_years(int years)
{
    return 4 * arabic_years_in_days(years);
}

int elapsed_months(int months)
{
    return 4 * arabic_months_in_days(months);
}
