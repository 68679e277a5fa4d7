#include "output/format.h"

#include <cairo-pdf.h>

#include "output/paint.h"

static void describe(cairo_surface_t *surface, const Job *job)
{
    g_autofree char *title = document_title(job->document);
    g_autofree char *colophon = phrase_text(job->document->colophon);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_SUBJECT, colophon);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "computus");
    /* An empty date makes cairo write none, so that the same command gives the same bytes. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
}

static void add_bookmark(cairo_surface_t *surface, const Job *job, guint index)
{
    g_autofree char *label = layout_page_label(job->layout, job->first_page + index);
    g_autofree char *link = g_strdup_printf("page=%u pos=[0 0]", index + 1);
    if (job->page_count > 1 && *label != '\0')
        cairo_pdf_surface_add_outline(surface, CAIRO_PDF_OUTLINE_ROOT, label, link, 0);
}

/* A long table has the same ruling and frame on page after page. Such a stretch of paths
 * is recorded once, and cairo then writes it once and refers to it. */
typedef struct {
    const Page *page;
    guint first;
    guint end;
    cairo_surface_t *recording;
} Plate;

enum { FEWEST_PLATE_ITEMS = 4 };

/* How many paths of the one page, from `first`, stand again on the other from `other_first`. */
static guint common_run(const Page *page, guint first, const Page *other, guint other_first)
{
    guint count = 0;
    while (first + count < page->items->len && other_first + count < other->items->len &&
           page_paths_equal(page, first + count, other, other_first + count))
        count++;
    return count;
}

static guint first_path(const Page *page)
{
    guint first = 0;
    while (first < page->items->len && g_array_index(page->items, Item, first).kind == ITEM_TEXT)
        first++;
    return first;
}

/* What two pages share from their first paths on. Without enough, it has no recording. */
static Plate plate_of(const Page *page, const Page *other, cairo_status_t *status)
{
    Plate plate = {page, .first = first_path(page)};
    plate.end = plate.first + common_run(page, plate.first, other, first_path(other));
    if (plate.end - plate.first < FEWEST_PLATE_ITEMS)
        return plate;
    plate.recording = cairo_recording_surface_create(
        CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){0, 0, page->size.width, page->size.height});
    *status = paint_items(plate.recording, page, plate.first, plate.end, GLYPHS_AS_TEXT);
    return plate;
}

static cairo_status_t print_page(cairo_surface_t *surface, const Page *page, const Plate *plate)
{
    const guint first = first_path(page);
    const guint count = plate->end - plate->first;
    if (plate->recording == NULL || common_run(page, first, plate->page, plate->first) < count)
        return paint_page(surface, page, GLYPHS_AS_TEXT);
    const cairo_status_t before = paint_items(surface, page, 0, first, GLYPHS_AS_TEXT);
    cairo_t *cairo = cairo_create(surface);
    cairo_set_source_surface(cairo, plate->recording, 0, 0);
    cairo_paint(cairo);
    const cairo_status_t status = before != CAIRO_STATUS_SUCCESS ? before : cairo_status(cairo);
    cairo_destroy(cairo);
    return status != CAIRO_STATUS_SUCCESS
               ? status
               : paint_items(surface, page, first + count, page->items->len, GLYPHS_AS_TEXT);
}

bool write_pdf(const Job *job, GString *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append_bytes, bytes, 1, 1);
    cairo_status_t status = cairo_surface_status(surface);
    describe(surface, job);

    /* The first and last pages may be short, so the pattern is taken from the two after the first.
     */
    const bool is_long = job->page_count > 3;
    g_autoptr(Page) second = is_long ? layout_page(job->layout, job->first_page + 1) : NULL;
    g_autoptr(Page) third = is_long ? layout_page(job->layout, job->first_page + 2) : NULL;
    const Plate plate = is_long ? plate_of(second, third, &status) : (Plate){0};
    for (guint i = 0; i < job->page_count && status == CAIRO_STATUS_SUCCESS; i++) {
        g_autoptr(Page) page = layout_page(job->layout, job->first_page + i);
        cairo_pdf_surface_set_size(surface, page->size.width, page->size.height);
        status = print_page(surface, page, &plate);
        cairo_surface_show_page(surface);
        add_bookmark(surface, job, i);
    }
    const bool finished = finish_surface(surface, status, error);
    cairo_surface_destroy(plate.recording);
    return finished;
}
