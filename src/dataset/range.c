#include "dataset/range.h"

#include <string.h>

#include "reckoning/byzantine.h"
#include "reckoning/western.h"
#include "support/error.h"

static const struct {
    const char *prefix;
    int to_ad;
} ERAS[] = {{"ad", 0}, {"am", -BYZANTINE_EPOCH}, {"dioc", DIOCLETIAN_EPOCH}, {"", 0}};

/* SOURCE_DATE_EPOCH is the reproducible-builds convention: seconds since 1970, in UTC. */
static bool this_year(int *year, GError **error)
{
    const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
    gint64 seconds = g_get_real_time() / G_USEC_PER_SEC;
    const gint64 end_of_9999 = 253402300799;
    if (epoch != NULL && *epoch != '\0' &&
        !g_ascii_string_to_signed(epoch, 10, 0, end_of_9999, &seconds, NULL))
        return FAIL(error,
                    "SOURCE_DATE_EPOCH cannot be '%s'; set it to seconds since 1970, or unset it",
                    epoch);
    g_autoptr(GDateTime) now = g_date_time_new_from_unix_utc(seconds);
    *year = g_date_time_get_year(now);
    return true;
}

bool parse_year(const char *text, int *year, GError **error)
{
    if (strcmp(text, "this-year") == 0)
        return this_year(year, error);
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
