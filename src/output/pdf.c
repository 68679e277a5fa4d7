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

bool write_pdf(const Job *job, GString *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append_bytes, bytes, 1, 1);
    cairo_status_t status = cairo_surface_status(surface);
    describe(surface, job);
    for (guint i = 0; i < job->page_count && status == CAIRO_STATUS_SUCCESS; i++) {
        g_autoptr(Page) page = layout_page(job->layout, job->first_page + i);
        cairo_pdf_surface_set_size(surface, page->size.width, page->size.height);
        status = paint_page(surface, page, GLYPHS_AS_TEXT);
        cairo_surface_show_page(surface);
        add_bookmark(surface, job, i);
    }
    return finish_surface(surface, status, error);
}
