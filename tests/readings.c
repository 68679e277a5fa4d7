#include "readings.h"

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
        "echo %s; pdftotext -fixed 4 %s - | sed -E 's/^[ \f]+//; s/^B +/B /; "
        "s/ +(ogd|hend)/ \\1/; s/  +/,/g' | awk -F, 'NF == %u && /^(B )?[0-9MDCLXVI]+,/'",
        header, file, g_strv_length(names));
}

const char *without_year(const char *cell)
{
    return strlen(cell) == strlen("0532-04-11") ? cell + 5 : cell;
}

const char *differences(const Csv *printed, Reading read_printed, const Csv *ours,
                        Reading read_ours)
{
    g_assert_cmpuint(ours->row_count, ==, printed->row_count);
    const char *found = "";
    guint lost = 0;
    for (guint row = 0; row < printed->row_count; row++) {
        for (char **field = printed->header; *field != NULL; field++) {
            const char *theirs = read_printed(csv_cell(printed, row, *field));
            const char *mine = read_ours(csv_cell(ours, row, *field));
            lost += *theirs == '\0' && *mine != '\0';
            if (*theirs != '\0' && strcmp(theirs, mine) != 0)
                found = text_of("%s%u %s: %s for %s; ", found, row + 1, *field, theirs, mine);
        }
    }
    return text_of("%s%u lost", found, lost);
}
