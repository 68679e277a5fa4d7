#include "output/format.h"

#include "support/error.h"

static const Format FORMATS[] = {
    {"pdf", HOLDS_PAGES, true, write_pdf},    {"svg", HOLDS_ONE_PAGE, false, write_svg},
    {"png", HOLDS_ONE_PAGE, true, write_png}, {"eps", HOLDS_ONE_PAGE, true, write_eps},
    {"csv", HOLDS_CELLS, false, write_csv},   {"json", HOLDS_CELLS, false, write_json},
    {"html", HOLDS_CELLS, false, write_html}, {"tex", HOLDS_CELLS, false, write_latex},
    {"tei", HOLDS_CELLS, false, write_tei},   {"txt", HOLDS_CELLS, false, write_txt},
};

const Format *format_find(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(FORMATS) + 1] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        names[i] = FORMATS[i].name;
    int index = 0;
    return choose(name, names, "format", &index, error) ? &FORMATS[index] : NULL;
}
