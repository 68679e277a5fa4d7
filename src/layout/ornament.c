#include "layout/ornament.h"

static const double THINNEST_RULE = 0.3;

double thin_rule(const Style *style)
{
    return MAX(THINNEST_RULE, 0.55 * style->frame_width);
}

void stroke_highlight(Page *page)
{
    page_stroke(page, INK_TEXT, 1.4 * MAX(0.8, page->style->frame_width));
}

double frame_thickness(FrameKind frame, const Style *style)
{
    return frame == FRAME_DOUBLE ? 3.6 * style->frame_width : style->frame_width;
}

void draw_frame(Page *page, Box outside, FrameKind frame)
{
    const Style *style = page->style;
    const Box line = box_inset(outside, style->frame_width / 2);
    if (frame == FRAME_RULES) {
        path_rule(page, (Point){line.left, line.top}, (Point){line.right, line.top});
        path_rule(page, (Point){line.left, line.bottom}, (Point){line.right, line.bottom});
    } else if (frame != FRAME_NONE) {
        path_box(page, line);
    }
    page_stroke(page, INK_FRAME, style->frame_width);
    if (frame == FRAME_DOUBLE)
        path_box(page, box_inset(outside, frame_thickness(frame, style)));
    page_stroke(page, INK_FRAME, thin_rule(style));
}

double arch_thickness(double size)
{
    return 0.17 * size;
}

double arcade_least_height(double rise, double size)
{
    return rise + CLAMP(1.25 * rise, 1.7 * size, 2.4 * size);
}

/* An arch wider than twice its rise is elliptical; a narrower one is round, on stilts. */
static Point arch_radii(double span, double rise, double inset)
{
    return (Point){span / 2 - inset, MIN(span / 2, rise) - inset};
}

double arch_depth(double span, double rise, double padding, double width)
{
    const Point radii = arch_radii(span, rise, padding);
    const double across = MIN(1, width / 2 / radii.x);
    return padding + radii.y * (1 - sqrt(1 - across * across));
}

typedef struct {
    Box box;
    const double *edges;
    guint count;
    double rise;
    double thickness;
} Arcade;

static double pier_x(const Arcade *arcade, guint edge)
{
    return arcade->box.left + arcade->edges[edge] - arcade->edges[0];
}

static double springing(const Arcade *arcade)
{
    return arcade->box.top + arcade->thickness + arcade->rise;
}

/* Continues the path over one arch, from its left foot to its right. */
static void path_arch(Page *page, const Arcade *arcade, guint index, double inset)
{
    const double left = pier_x(arcade, index);
    const double span = pier_x(arcade, index + 1) - left;
    const Point radii = arch_radii(span, arcade->rise, inset);
    const Point centre = {left + span / 2, springing(arcade) - arcade->rise + inset + radii.y};
    path_ellipse_arc(page, centre, radii, G_PI, FULL_TURN);
    path_line(page, (Point){left + span - inset, springing(arcade)});
}

/* A shaft between a cushion capital and a base; against the frame, only half of one. */
static void draw_pier(Page *page, const Arcade *arcade, guint edge)
{
    const double t = arcade->thickness;
    const double x = pier_x(arcade, edge);
    const double left = edge > 0 ? t : 0;
    const double right = edge < arcade->count ? t : 0;
    const double ends[2][2] = {{springing(arcade), 1.7 * t}, {arcade->box.bottom, -1.2 * t}};
    for (int end = 0; end < 2; end++) {
        const double y = ends[end][0];
        const double depth = ends[end][1];
        path_rule(page, (Point){x - 1.45 * left, y}, (Point){x + 1.45 * right, y});
        path_line(page, (Point){x + 1.45 * right, y + 0.35 * depth});
        path_line(page, (Point){x + 0.6 * right, y + depth});
        path_line(page, (Point){x - 0.6 * left, y + depth});
        path_line(page, (Point){x - 1.45 * left, y + 0.35 * depth});
        path_close(page);
    }
    page_fill(page, INK_FRAME);
    path_box(page, (Box){x - 0.55 * left, springing(arcade), x + 0.55 * right, arcade->box.bottom});
    page_stroke(page, INK_FRAME, thin_rule(page->style) * 0.8);
}

static void draw_spandrels(Page *page, const Arcade *arcade)
{
    const Box box = arcade->box;
    path_move(page, (Point){box.left, box.top});
    for (guint i = 0; i < arcade->count; i++)
        path_arch(page, arcade, i, 0);
    path_line(page, (Point){box.right, box.top});
    path_close(page);
    page_fill(page, INK_BAND);

    /* Three dots make a trefoil in each. */
    const double rise = arcade->rise;
    for (guint edge = 1; edge < arcade->count; edge++) {
        const Point centre = {pier_x(arcade, edge), box.top + arcade->thickness / 2 + 0.2 * rise};
        for (int leaf = 0; leaf < 3; leaf++)
            path_circle(page, polar(centre, 0.07 * rise, G_PI_2 + leaf * FULL_TURN / 3),
                        0.044 * rise);
    }
    page_fill(page, INK_FRAME);
}

void draw_arcade(Page *page, Box box, const double *edges, guint count, double rise, double size)
{
    const Arcade arcade = {box, edges, count, rise, arch_thickness(size)};
    draw_spandrels(page, &arcade);
    for (int inner = 0; inner < 2; inner++) {
        const double inset = inner * arcade.thickness;
        for (guint i = 0; i < count; i++) {
            path_move(page, (Point){pier_x(&arcade, i) + inset, springing(&arcade)});
            path_arch(page, &arcade, i, inset);
        }
        page_stroke(page, INK_FRAME, thin_rule(page->style) * (inner ? 0.8 : 1.4));
    }
    for (guint edge = 0; edge <= count; edge++)
        draw_pier(page, &arcade, edge);
}

static void path_cross(Page *page, Point centre, double radius, double angle)
{
    for (int arm = 0; arm < 4; arm++) {
        const double along = angle + arm * G_PI_2;
        path_rule(page, centre, step(centre, along, radius, -0.45 * radius));
        path_line(page, step(centre, along, radius, 0.45 * radius));
        path_close(page);
    }
}

void draw_toothed_rim(Page *page, Point centre, double outer, double inner, guint sectors,
                      double start)
{
    const double depth = outer - inner;
    /* An odd number to a sector, so that one stands at the middle of each. */
    const guint teeth = sectors * (2 * (guint)(G_PI * outer / (1.2 * depth) / sectors) + 1);
    const double pitch = FULL_TURN / teeth;
    for (guint tooth = 1; tooth < teeth; tooth++) {
        const double angle = start + tooth * pitch;
        path_rule(page, polar(centre, inner, angle + pitch / 2),
                  polar(centre, outer - 0.22 * depth, angle));
        path_arc(page, centre, inner, angle - pitch / 2, angle + pitch / 2);
        path_close(page);
    }
    page_fill(page, INK_FRAME);
    path_cross(page, polar(centre, inner + depth / 2, start), 0.4 * depth, start);
    page_fill(page, INK_TEXT);
}

/* Six petals, each between two arcs struck from the rim with the circle's own radius. */
static void draw_rosette(Page *page, Point centre, double radius)
{
    const double sixth = FULL_TURN / 6;
    for (int petal = 0; petal < 6; petal++) {
        const double angle = TWELVE_O_CLOCK + petal * sixth;
        path_move(page, centre);
        path_arc(page, polar(centre, radius, angle + sixth), radius, angle + 4 * sixth,
                 angle + 5 * sixth);
        path_arc(page, polar(centre, radius, angle - sixth), radius, angle + sixth,
                 angle + 2 * sixth);
        path_close(page);
        path_circle(page, polar(centre, 0.66 * radius, angle + sixth / 2), 0.045 * radius);
    }
    page_fill(page, INK_FRAME);
    path_circle(page, centre, radius);
    page_stroke(page, INK_FRAME, thin_rule(page->style));
}

static void path_star(Page *page, Point centre, double outer, double inner, int points,
                      double angle)
{
    path_move(page, polar(centre, outer, angle));
    for (int i = 1; i < 2 * points; i++)
        path_line(page, polar(centre, i % 2 ? inner : outer, angle + i * G_PI / points));
    path_close(page);
}

static void draw_sun(Page *page, Point centre, double radius)
{
    enum { RAYS = 12 };
    path_star(page, centre, 0.86 * radius, 0.56 * radius, RAYS, TWELVE_O_CLOCK + G_PI / RAYS);
    page_stroke(page, INK_FRAME, thin_rule(page->style));
    path_star(page, centre, radius, 0.56 * radius, RAYS, TWELVE_O_CLOCK);
    path_circle(page, centre, 0.5 * radius);
    page_fill(page, INK_FRAME);
    draw_rosette(page, centre, 0.43 * radius);
}

/* A crescent lying on its back, with a rosette in the dark of the disc. */
static void draw_moon(Page *page, Point centre, double radius)
{
    const double hollow = 0.83 * radius;
    const Point dark = {centre.x, centre.y - (radius - hollow)};
    path_circle(page, centre, radius);
    path_circle(page, dark, hollow);
    page_fill(page, INK_FRAME);
    path_circle(page, centre, radius);
    page_stroke(page, INK_FRAME, thin_rule(page->style));
    draw_rosette(page, dark, 0.7 * hollow);
}

void draw_emblem(Page *page, Emblem emblem, Point centre, double radius)
{
    if (emblem == EMBLEM_ROSETTE)
        draw_rosette(page, centre, radius);
    else if (emblem == EMBLEM_SUN)
        draw_sun(page, centre, radius);
    else if (emblem == EMBLEM_MOON)
        draw_moon(page, centre, radius);
}

void draw_beads(Page *page, Point centre, double radius, double clear, double size)
{
    const int gaps = MAX(1, (int)((FULL_TURN - 2 * clear) * radius / (1.25 * size)));
    for (int i = 0; i <= gaps; i++)
        path_circle(
            page,
            polar(centre, radius, TWELVE_O_CLOCK + clear + i * (FULL_TURN - 2 * clear) / gaps),
            0.11 * size);
    page_fill(page, INK_FRAME);
}

void draw_phase(Page *page, Point centre, double radius, double lunation, Ink ink)
{
    const double turn = lunation - floor(lunation);
    const double dark = fabs(1 - 2 * turn);
    /* The dark limb is the left while the moon waxes. The terminator bulges towards it, or away. */
    const double limb = turn < 0.5 ? -G_PI : G_PI;
    const double bulge = dark > 0.5 ? limb : -limb;
    if (dark > 0) {
        path_move(page, polar(centre, radius, TWELVE_O_CLOCK));
        path_arc(page, centre, radius, TWELVE_O_CLOCK, TWELVE_O_CLOCK + limb);
        path_ellipse_arc(page, centre, (Point){fabs(1 - 2 * dark) * radius, radius}, G_PI_2,
                         G_PI_2 + bulge);
        path_close(page);
        page_fill(page, ink);
    }
    path_circle(page, centre, radius);
    page_stroke(page, ink, thin_rule(page->style));
}

void draw_arrow(Page *page, Point from, Point to, double size, Ink ink)
{
    const double weight = ink == INK_RUBRIC ? 3 : 1;
    const double head = (0.75 + 0.2 * weight) * size;
    const double angle = atan2(to.y - from.y, to.x - from.x);
    path_rule(page, from, step(to, angle, -0.7 * head, 0));
    page_stroke(page, ink, weight * thin_rule(page->style));
    path_rule(page, to, step(to, angle, -head, 0.26 * head));
    path_line(page, step(to, angle, -0.78 * head, 0));
    path_line(page, step(to, angle, -head, -0.26 * head));
    path_close(page);
    page_fill(page, ink);
}
