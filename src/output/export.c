#include "output/export.h"

GArray *sheet_parts(Pool *pool, const Sheet *sheet)
{
    GArray *parts = pool_array(pool, sizeof(Part));
    for (guint first = 0, row = 0; row < sheet->row_count; row++) {
        if (sheet->ends[row] != ROW_BREAKS && row + 1 < sheet->row_count)
            continue;
        const Part part = {first, row + 1, sheet_caption(pool, sheet, first, row)};
        g_array_append_val(parts, part);
        first = row + 1;
    }
    return parts;
}

GArray *sheet_all_notes(Pool *pool, const Sheet *sheet)
{
    GArray *notes = pool_array(pool, sizeof(Phrase));
    const Phrase footnotes = sheet_footnotes(pool, sheet, 0, sheet->row_count);
    if (footnotes.count > 0)
        g_array_append_val(notes, footnotes);
    return g_array_append_vals(notes, sheet->notes->data, sheet->notes->len);
}

Align column_alignment(const Column *column)
{
    if (column->align != ALIGN_AUTO)
        return column->align;
    return column->series->field.type == VALUE_SEXAGESIMAL ? ALIGN_LEFT : ALIGN_RIGHT;
}

void append_phrase(GString *bytes, Phrase phrase, const Markup *markup)
{
    for (guint i = 0; i < phrase.count; i++) {
        const Span *span = &phrase.spans[i];
        const char *const *tags[] = {span->ink == INK_RUBRIC ? markup->rubric : NULL,
                                     span->stressed ? markup->stressed : NULL,
                                     span->italic ? markup->italic : NULL};
        g_autofree char *text = span_text(span);
        const bool blank = g_strcmp0(text, " ") == 0;
        for (size_t tag = 0; tag < G_N_ELEMENTS(tags); tag++) {
            if (!blank && tags[tag] != NULL && tags[tag][0] != NULL)
                g_string_append(bytes, tags[tag][0]);
        }
        markup->escape(bytes, text);
        for (size_t tag = G_N_ELEMENTS(tags); tag-- > 0;) {
            if (!blank && tags[tag] != NULL && tags[tag][1] != NULL)
                g_string_append(bytes, tags[tag][1]);
        }
    }
}

void append_element(GString *bytes, const char *open, Phrase phrase, const char *close,
                    const Markup *markup)
{
    if (phrase.count == 0)
        return;
    g_string_append(bytes, open);
    append_phrase(bytes, phrase, markup);
    g_string_append(bytes, close);
}
