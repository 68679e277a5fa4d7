#include "output/format.h"

#include "output/paint.h"
#include "support/error.h"
#include "support/limits.h"

bool write_png(const Job *job, GString *bytes, GError **error)
{
    enum { LONGEST_SIDE = 32767 }; /* cairo's */
    g_autoptr(Page) page = layout_page(job->layout, job->first_page);
    const double scale = job->dpi / POINTS_PER_INCH;
    const double width = round(page->size.width * scale);
    const double height = round(page->size.height * scale);
    if (width * height > MOST_PIXELS || MAX(width, height) > LONGEST_SIDE)
        return FAIL(error, "a PNG of %.0f by %.0f pixels is too large; use smaller paper, or PDF",
                    width, height);

    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
    cairo_t *paper = cairo_create(surface);
    cairo_set_source_rgb(paper, 1, 1, 1);
    cairo_paint(paper);
    cairo_destroy(paper);

    /* As text, cairo 1.16 would move each glyph to a whole pixel. */
    cairo_surface_set_device_scale(surface, scale, scale);
    cairo_status_t status = paint_page(surface, page, GLYPHS_AS_OUTLINES);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    return finish_surface(surface, status, error);
}
