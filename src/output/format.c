#include "output/format.h"

#include "support/error.h"

static const Format FORMATS[] = {
    {"pdf", HOLDS_PAGES, true, write_pdf},
    {"svg", HOLDS_ONE_PAGE, false, write_svg},
    {"png", HOLDS_ONE_PAGE, true, write_png},
};

const Format *format_find(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(FORMATS) + 1] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        names[i] = FORMATS[i].name;
    int index = 0;
    return choose(name, names, "format", &index, error) ? &FORMATS[index] : NULL;
}

char *job_title(const Job *job)
{
    const Document *document = job->document;
    if (document->title.count > 0)
        return phrase_text(document->title);
    g_autofree char *name = g_path_get_basename(document->name);
    return g_utf8_make_valid(name, -1);
}
