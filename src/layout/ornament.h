/* Frames and ornament, all of it made with rule and compass. */
#pragma once

#include "layout/page.h"
#include "template/template.h"

/* The width of a frame's inner line, and of the rules that divide a table. */
double thin_rule(const Style *style);

double frame_thickness(FrameKind frame, const Style *style);
void draw_frame(Page *page, Box outside, FrameKind frame);

/* `size` is that of the table's type, to which the arches are proportioned. */
double arch_thickness(double size);
double arcade_least_height(double rise, double size);

/* How far below an arch's crown something so wide fits, with padding at each side. */
double arch_depth(double span, double rise, double padding, double width);

/* An arch over each column. The edges are measured from any origin. */
void draw_arcade(Page *page, Box box, const double *edges, guint count, double rise, double size);

/* A ring of about so many teeth between two circles, with a gap for a cross at `start`. */
void draw_toothed_rim(Page *page, Point centre, double outer, double inner, guint sectors,
                      double start);

void draw_emblem(Page *page, Emblem emblem, Point centre, double radius);
