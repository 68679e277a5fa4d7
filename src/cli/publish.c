#include "cli/publish.h"

#include <string.h>
#include <unistd.h>

#include "cli/settings.h"
#include "output/files.h"
#include "output/format.h"
#include "support/error.h"

enum { USUAL_DPI = 300 };

bool read_request(const Arguments *arguments, Style *style, Request *request, GError **error)
{
    const char *numerals = arguments->options[OPTION_NUMERALS];
    if (!style_load("manuscript", style, error))
        return false;
    *request = (Request){.script = style->script};
    if (numerals != NULL && !script_set_numerals(&request->script, numerals, error))
        return option_fail(OPTION_NUMERALS, error);
    return read_years(arguments, &request->years, error);
}

static bool read_paper(const Arguments *arguments, PageSetup *setup, GError **error)
{
    const char *paper = arguments->options[OPTION_PAPER];
    const bool was_landscape = setup->paper.width > setup->paper.height;
    if (paper != NULL && !parse_paper(paper, &setup->paper, error))
        return option_fail(OPTION_PAPER, error);
    /* Named paper lies as the template lays it; a size in figures is taken as given. */
    if (arguments->options[OPTION_LANDSCAPE] != NULL ||
        (was_landscape && paper != NULL && g_ascii_isalpha(*paper)))
        setup->paper = landscape_of(setup->paper);
    return true;
}

static int stem_length(const char *path)
{
    const char *extension = extension_of(path);
    return (int)(extension != NULL ? (size_t)(extension - 1 - path) : strlen(path));
}

static char *output_path(const Arguments *arguments, const Document *document, const Format *format)
{
    if (arguments->options[OPTION_OUTPUT] != NULL)
        return g_strdup(arguments->options[OPTION_OUTPUT]);
    g_autofree char *name = g_path_get_basename(document->name);
    return g_strdup_printf("%.*s.%s", stem_length(name), name, format->name);
}

/* NAME-01.svg, with as many digits as the last page needs. */
static char *numbered_path(const char *path, guint number, guint count)
{
    const int digits = MAX(2, g_snprintf(NULL, 0, "%u", count));
    const int stem = stem_length(path);
    return g_strdup_printf("%.*s-%0*u%s", stem, path, digits, number, path + stem);
}

static bool check_destination(const Arguments *arguments, const char *path, const Format *format,
                              GError **error)
{
    for (guint i = 0; i < arguments->operand_count; i++) {
        if (same_file(path, arguments->operands[i]))
            return FAIL(error, "%s is an input and would be lost; give -o another name", path);
    }
    if (format->binary && strcmp(path, "-") == 0 && isatty(STDOUT_FILENO))
        return FAIL(error, "a terminal cannot show %s; use -o FILE.%s", format->name, format->name);
    return true;
}

static bool write_job(const Arguments *arguments, Job job, const Format *format, GError **error)
{
    g_autofree char *path = output_path(arguments, job.document, format);
    const guint file_count = format->holds == HOLDS_ONE_PAGE ? job.page_count : 1;
    if (file_count > 1 && path_is_stream(path))
        return FAIL(error, "there are %u pages and %s holds one; add --page N, or use PDF",
                    file_count, format->name);
    job.page_count /= file_count;

    g_autoptr(Batch) batch = batch_new();
    for (guint i = 0; i < file_count; i++, job.first_page++) {
        g_autofree char *file =
            file_count > 1 ? numbered_path(path, i + 1, file_count) : g_strdup(path);
        g_autoptr(GString) bytes = g_string_new(NULL);
        if (!check_destination(arguments, file, format, error) ||
            !format->write(&job, bytes, error) || !batch_write(batch, file, bytes, error))
            return false;
    }
    return batch_commit(batch, error);
}

bool publish(const Arguments *arguments, const Document *document, const Style *style,
             PageSetup setup, GError **error)
{
    const char *format_name = read_format_name(arguments, "pdf", error);
    const Format *format = format_name != NULL ? format_find(format_name, error) : NULL;
    if (format == NULL || !read_paper(arguments, &setup, error))
        return false;
    g_autoptr(Layout) layout = layout_new(document, style, setup, error);
    guint page = 0;
    if (layout == NULL ||
        !option_number(arguments, OPTION_PAGE, 1, layout_page_count(layout), &page, error))
        return false;
    const Job job = {document, layout, page > 0 ? page - 1 : 0,
                     page > 0 ? 1 : layout_page_count(layout), USUAL_DPI};
    if (!write_job(arguments, job, format, error))
        return false;
    g_autofree char *warning = layout_warning(layout);
    if (warning != NULL)
        report("warning: ", warning);
    return true;
}
