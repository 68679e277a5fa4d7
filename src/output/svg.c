#include "output/format.h"

#include <cairo-svg.h>

#include "output/paint.h"

bool write_svg(const Job *job, GString *bytes, GError **error)
{
    g_autoptr(Page) page = layout_page(job->layout, job->first_page);
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        append_bytes, bytes, page->size.width, page->size.height);
    return finish_surface(surface, paint_page(surface, page, GLYPHS_AS_TEXT), error);
}
