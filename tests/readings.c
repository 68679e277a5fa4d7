#include "readings.h"

#include "harness.h"

/* The witnesses subtract only in xl and xc. */
static int roman_value(const char *letters, size_t length)
{
    static const char LETTERS[] = "ivxlcdm";
    static const int WORTH[] = {1, 5, 10, 50, 100, 500, 1000};
    int sum = 0;
    for (size_t i = 0; i < length; i++) {
        const char *letter = strchr(LETTERS, letters[i]);
        g_assert_nonnull(letter);
        const bool subtracts =
            letters[i] == 'x' && i + 1 < length && strchr("lc", letters[i + 1]) != NULL;
        sum += subtracts ? -10 : WORTH[letter - LETTERS];
    }
    return sum;
}

const char *plain_reading(const char *cell)
{
    static const struct {
        const char *name;
        int day_of_march;
    } NAMED_DAYS[] = {{"kapr", 32}, {"nonapr", 36}, {"idapr", 44}, {"kmaii", 62}};
    const char *text = folded(cell);
    const size_t length = strlen(text);
    for (size_t i = 0; i < G_N_ELEMENTS(NAMED_DAYS); i++) {
        if (!g_str_has_suffix(text, NAMED_DAYS[i].name))
            continue;
        const int count = MAX(1, roman_value(text, length - strlen(NAMED_DAYS[i].name)));
        const int day = NAMED_DAYS[i].day_of_march - count + 1;
        return text_of("%02d-%02d", day > 31 ? 4 : 3, day > 31 ? day - 31 : day);
    }
    if (strcmp(text, "nulla") == 0)
        return "0";
    text += *text == 'b';
    return *text == '\0' ? "" : text_of("%d", roman_value(text, strcspn(text, "oh")));
}

const char *pdf_rows(const char *file, const char *header)
{
    g_auto(GStrv) names = g_strsplit(header, ",", 0);
    return output_of(
        "echo %s; pdftotext -layout %s - | sed -E 's/^[ \f]+//; s/^B +/B /; "
        "s/ +(ogd|hend)/ \\1/; s/  +/,/g' | awk -F, 'NF == %u && /^(B )?[0-9MDCLXVI]+,/'",
        header, file, g_strv_length(names));
}
