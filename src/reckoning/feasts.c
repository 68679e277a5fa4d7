#include "reckoning/feasts.h"

#include "reckoning/western.h"

Day septuagesima(int year)
{
    return julian_easter(year) - 63;
}

Day quadragesima(int year)
{
    return julian_easter(year) - 42;
}

Day rogation(int year)
{
    return julian_easter(year) + 35;
}

Day pentecost(int year)
{
    return julian_easter(year) + 49;
}

/* The Sunday nearest St Andrew's day: at most three days before it. */
Day advent(int year)
{
    return feria_after(julian_day(year, NOVEMBER, 30) - 4, SUNDAY);
}

Day ember_lent(int year)
{
    return feria_after(quadragesima(year), WEDNESDAY);
}

Day ember_pentecost(int year)
{
    return feria_after(pentecost(year), WEDNESDAY);
}

/* After Holy Cross day. */
Day ember_september(int year)
{
    return feria_after(julian_day(year, SEPTEMBER, 14), WEDNESDAY);
}

/* After St Lucy's day. */
Day ember_december(int year)
{
    return feria_after(julian_day(year, DECEMBER, 13), WEDNESDAY);
}
