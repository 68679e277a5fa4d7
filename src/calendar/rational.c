#include "calendar/rational.h"

static int64_t common_divisor(int64_t a, int64_t b)
{
    return b == 0 ? (a < 0 ? -a : a) : common_divisor(b, a % b);
}

Rational rational(int64_t numerator, int64_t denominator)
{
    const int64_t divisor = common_divisor(numerator, denominator);
    return (Rational){numerator / divisor, denominator / divisor};
}

Rational rational_sum(Rational a, Rational b)
{
    const int64_t divisor = common_divisor(a.denominator, b.denominator);
    return rational(a.numerator * (b.denominator / divisor) +
                        b.numerator * (a.denominator / divisor),
                    a.denominator / divisor * b.denominator);
}

Rational rational_times(Rational a, int64_t numerator, int64_t denominator)
{
    return rational(a.numerator * numerator, a.denominator * denominator);
}

Rational rational_of(Sexagesimal number)
{
    int64_t numerator = number.whole;
    int64_t denominator = 1;
    for (int i = 0; i < number.place_count; i++) {
        numerator = 60 * numerator + number.places[i];
        denominator *= 60;
    }
    return rational(number.negative ? -numerator : numerator, denominator);
}

Sexagesimal sexagesimal_of(Rational number)
{
    int64_t rest = number.numerator < 0 ? -number.numerator : number.numerator;
    Sexagesimal result = {number.numerator < 0, .whole = (int)(rest / number.denominator)};
    for (rest %= number.denominator; rest != 0 && result.place_count < SEXAGESIMAL_PLACES;) {
        result.places[result.place_count++] = (int)(60 * rest / number.denominator);
        rest = 60 * rest % number.denominator;
    }
    result.runs_on = rest != 0;
    return result;
}
