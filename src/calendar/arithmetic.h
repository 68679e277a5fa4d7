/* Division as the computists do it: floored, with a remainder of nothing counting as the whole. */
#pragma once

#include <limits.h>

/* What a rule returns where it has no answer, such as a Gregorian date before 1583. */
#define NO_VALUE INT_MIN

static inline int floor_mod(int a, int n)
{
    const int remainder = a % n;
    return remainder < 0 ? remainder + n : remainder;
}

static inline int floor_div(int a, int n)
{
    return (a - floor_mod(a, n)) / n;
}

/* The remainder, counted 1 to n. */
static inline int mod1(int a, int n)
{
    return floor_mod(a - 1, n) + 1;
}
