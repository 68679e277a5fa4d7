/* usage: floor TRACE OUT.pdf
 * The least that cairo can do: it draws what trace.c printed, on A4, with no XML, no shaping and
 * no layout. */
#include <cairo-pdf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void draw_arc(cairo_t *cairo, const double *n)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cairo, &matrix);
    cairo_translate(cairo, n[0], n[1]);
    cairo_scale(cairo, 1, n[3] / n[2]);
    (n[5] >= n[4] ? cairo_arc : cairo_arc_negative)(cairo, 0, 0, n[2], n[4], n[5]);
    cairo_set_matrix(cairo, &matrix);
}

static void draw(cairo_t *cairo, cairo_font_face_t *const faces[2], char *line)
{
    double n[6] = {0};
    char *rest = line + 1;
    for (int i = 0; i < 6 && *rest == ' '; i++)
        n[i] = strtod(rest, &rest);
    switch (line[0]) {
    case 't':
        cairo_move_to(cairo, n[0], n[1]);
        cairo_show_text(cairo, rest + 1);
        cairo_new_path(cairo);
        break;
    case 'F':
        cairo_set_font_face(cairo, faces[n[1] > 0]);
        cairo_set_font_size(cairo, n[0]);
        break;
    case 'c':
        cairo_set_source_rgb(cairo, n[0], n[1], n[2]);
        break;
    case 'm':
        cairo_move_to(cairo, n[0], n[1]);
        break;
    case 'l':
        cairo_line_to(cairo, n[0], n[1]);
        break;
    case 'a':
        draw_arc(cairo, n);
        break;
    case 'z':
        cairo_close_path(cairo);
        break;
    case 'f':
        cairo_fill(cairo);
        break;
    case 's':
        cairo_set_line_width(cairo, n[0]);
        cairo_stroke(cairo);
        break;
    default:
        cairo_show_page(cairo);
    }
}

int main(int argc, char **argv)
{
    FILE *trace = argc == 3 ? fopen(argv[1], "r") : NULL;
    if (trace == NULL)
        return 2;
    cairo_surface_t *surface = cairo_pdf_surface_create(argv[2], 595.276, 841.89);
    cairo_t *cairo = cairo_create(surface);
    cairo_font_face_t *const faces[] = {
        cairo_toy_font_face_create("Cardo", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL),
        cairo_toy_font_face_create("Cardo", CAIRO_FONT_SLANT_ITALIC, CAIRO_FONT_WEIGHT_NORMAL)};
    char line[1024];
    while (fgets(line, sizeof line, trace) != NULL) {
        line[strcspn(line, "\n")] = '\0';
        draw(cairo, faces, line);
    }
    fclose(trace);
    cairo_surface_finish(surface);
    return cairo_status(cairo) != CAIRO_STATUS_SUCCESS ||
           cairo_surface_status(surface) != CAIRO_STATUS_SUCCESS;
}
