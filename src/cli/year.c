#include "cli/publish.h"

#include "dataset/range.h"
#include "scholar/summary.h"

static Status run(const Arguments *arguments, GError **error)
{
    g_autofree char *words = g_strjoinv(" ", arguments->operands);
    int year = 0;
    if (!parse_year(words, &year, error))
        return STATUS_ERROR;
    g_autoptr(Document) document = year_summary(year);
    return status_of(print_document(document, error));
}

const Command YEAR_COMMAND = {
    .name = "year",
    .operands = "YEAR",
    .fewest_operands = 1,
    .most_operands = 3,
    .summary = "tell everything about one year",
    .examples = "year AM 6400",
    .run = run,
};
