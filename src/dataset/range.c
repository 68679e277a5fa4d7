#include "dataset/range.h"

#include <string.h>

#include "reckoning/byzantine.h"
#include "reckoning/western.h"
#include "support/error.h"

static const struct {
    const char *prefix;
    int to_ad;
} ERAS[] = {{"ad", 0}, {"am", -BYZANTINE_EPOCH}, {"dioc", DIOCLETIAN_EPOCH}, {"", 0}};

bool parse_year(const char *text, int *year, GError **error)
{
    size_t era = 0;
    while (g_ascii_strncasecmp(text, ERAS[era].prefix, strlen(ERAS[era].prefix)) != 0)
        era++;
    const char *digits = text + strlen(ERAS[era].prefix);
    gint64 number = 0;
    if (!g_ascii_string_to_signed(digits + strspn(digits, " "), 10, -G_MAXINT, G_MAXINT, &number,
                                  NULL))
        return FAIL(error, "'%s' is not a year; write it as 532, am6040 or dioc248", text);
    const gint64 ad = number + ERAS[era].to_ad;
    if (number < 1 || ad < FIRST_YEAR || ad > LAST_YEAR)
        return FAIL(error, "the year %s is out of reach; use AD %d to %d", text, FIRST_YEAR,
                    LAST_YEAR);
    *year = (int)ad;
    return true;
}

bool parse_row(const Dataset *dataset, const char *text, int *row, GError **error)
{
    if (dataset->by_year)
        return parse_year(text, row, error);
    gint64 number = 0;
    if (!g_ascii_string_to_signed(text, 10, dataset->rows.from, dataset->rows.to, &number, NULL))
        return FAIL(error, "dataset '%s' has no row '%s'; use %d to %d", dataset->name, text,
                    dataset->rows.from, dataset->rows.to);
    *row = (int)number;
    return true;
}

Range dataset_usual_rows(const Dataset *dataset)
{
    return dataset->usual_rows.to != 0 ? dataset->usual_rows : dataset->rows;
}

bool range_move(Range *range, Range asked, const Dataset *dataset, GError **error)
{
    Range moved = {asked.from != 0 ? asked.from : range->from, asked.to};
    if (asked.to == 0)
        moved.to = MIN(moved.from + range->to - range->from, dataset->rows.to);
    if (moved.to < moved.from && asked.from == 0)
        return FAIL(error, "cannot end at %d, before the start at %d; give 'from' as well",
                    moved.to, moved.from);
    if (moved.to < moved.from)
        return FAIL(error, "from %d to %d runs backwards; write from %d to %d", moved.from,
                    moved.to, moved.to, moved.from);
    *range = moved;
    return true;
}
