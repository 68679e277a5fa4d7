/* Sheets, and the plain kind that has a row for each row of the data. */
#include "cells/scribe.h"

#include "support/error.h"
#include "support/limits.h"

bool sheet_allocate(Scribe *scribe, Sheet *sheet, guint row_count, guint column_count)
{
    scribe->cell_count += (gsize)row_count * column_count;
    if (scribe->cell_count > MOST_CELLS) {
        set_error(scribe->error, "too many cells; the limit is %d, so ask for fewer years",
                  MOST_CELLS);
        return scribe_fail(scribe, sheet->view->line);
    }
    sheet->row_count = row_count;
    sheet->column_count = column_count;
    sheet->columns = POOL_NEW(scribe->pool, Column, column_count);
    sheet->cells = POOL_NEW(scribe->pool, Cell, (gsize)row_count * column_count);
    sheet->rows = POOL_NEW(scribe->pool, int, row_count);
    sheet->ends = POOL_NEW(scribe->pool, RowEnd, row_count);
    sheet->head_rows = pool_array(scribe->pool, sizeof(HeadRow));
    return true;
}

GArray *sheet_add_head_row(Scribe *scribe, Sheet *sheet, bool names_columns)
{
    const HeadRow row = {pool_array(scribe->pool, sizeof(Head)), names_columns};
    g_array_append_val(sheet->head_rows, row);
    return row.heads;
}

void sheet_finish_column(Scribe *scribe, Sheet *sheet, guint column, const Series *series)
{
    ValueType type = VALUE_NONE;
    for (guint row = 0; row < sheet->row_count && type == VALUE_NONE; row++)
        type = sheet_cell(sheet, row, column)->value.type;
    Column *finished = &sheet->columns[column];
    finished->series = series;
    finished->align = series_align(scribe, series, type);
    if (finished->name == NULL)
        finished->name = series->name;
    if (finished->name == NULL)
        finished->name = pool_keep(scribe->pool, phrase_text(finished->head), g_free);
}

static void add_group_heads(Scribe *scribe, Sheet *sheet)
{
    bool grouped = false;
    for (guint column = 0; column < sheet->column_count; column++)
        grouped = grouped || sheet->columns[column].series->group != NULL;
    if (!grouped)
        return;
    GArray *heads = sheet_add_head_row(scribe, sheet, false);
    for (guint column = 0; column < sheet->column_count; column++) {
        const Wording *group = sheet->columns[column].series->group;
        if (column > 0 && group == sheet->columns[column - 1].series->group) {
            g_array_index(heads, Head, heads->len - 1).span++;
        } else {
            const Head head = {write_heading(scribe, group), column, .span = 1};
            g_array_append_val(heads, head);
        }
    }
}

void sheet_name_columns(Scribe *scribe, Sheet *sheet, const Series *const *series)
{
    for (guint column = 0; column < sheet->column_count; column++) {
        sheet->columns[column].head = write_series_head(scribe, series[column]);
        sheet_finish_column(scribe, sheet, column, series[column]);
    }
    add_group_heads(scribe, sheet);
    GArray *heads = sheet_add_head_row(scribe, sheet, true);
    for (guint column = 0; column < sheet->column_count; column++) {
        const Head head = {sheet->columns[column].head, column, 1,
                           .turned = series[column]->turned};
        g_array_append_val(heads, head);
    }
}

bool fill_columns(Scribe *scribe, Sheet *sheet, const GArray *rows)
{
    const GPtrArray *series = sheet->view->series;
    if (!sheet_allocate(scribe, sheet, rows->len, series->len))
        return false;
    for (guint row = 0; row < rows->len; row++) {
        sheet->rows[row] = g_array_index(rows, int, row);
        for (guint column = 0; column < series->len; column++) {
            if (!write_cell(scribe, series->pdata[column], sheet->rows[row],
                            sheet_cell(sheet, row, column)))
                return false;
        }
        if (!highlight_cells(scribe, sheet->rows[row], sheet_cell(sheet, row, 0), series->len))
            return false;
    }
    sheet_name_columns(scribe, sheet, (const Series *const *)series->pdata);
    return true;
}

Phrase sheet_caption(Pool *pool, const Sheet *sheet, guint first, guint last)
{
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(Span));
    for (guint i = 0; i < sheet->caption->len; i++) {
        const CaptionPiece *piece = &g_array_index(sheet->caption, CaptionPiece, i);
        const Phrase phrase = piece->phrases[!piece->by_row         ? 0
                                             : piece->from_last_row ? last
                                                                    : first];
        g_array_append_vals(spans, phrase.spans, phrase.count);
    }
    return phrase_take(pool, spans);
}
