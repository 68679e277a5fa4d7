/* Sets a phrase on one line, straight or round a circle. */
#pragma once

#include "cells/phrase.h"
#include "layout/page.h"

/* What every part of a layout works with. */
typedef struct {
    Pool *pool;
    Shaper *shaper;
    const Style *style;
} Press;

/* Display type may have old-style figures, which would not match those in a table. */
typedef enum { SET_PLAIN, SET_DISPLAY, SET_CAPITALS } Setting;

typedef struct {
    double size;
    Setting setting;
} Type;

/* From the baseline up to the middle of a line of mixed letters, in ems. */
#define LINE_MIDDLE 0.285
/* From line to line of a heading or a note, in ems. */
#define LINE_PITCH 1.26

/* A share of a size, but never less than can be read. */
double smaller_size(double size, double scale);

/* The size of a cell's prefixes and suffixes. */
double mark_size(double size);

/* Spaced capitals, where the style sets titles so. */
Setting title_setting(const Style *style);

/* In ems. */
double span_width(const Press *press, const Span *span, Setting setting);
double phrase_width(const Press *press, Phrase phrase, Type type);

/* `origin` is the start of the baseline. */
void draw_phrase(Page *page, const Press *press, Phrase phrase, Type type, Point origin,
                 double angle);
void draw_centred(Page *page, const Press *press, Phrase phrase, Type type, Point middle,
                  double angle);

/* Centred at `angle` on the circle, reading clockwise; or, if `inverted`, anticlockwise with its
 * feet outwards, which is upright at the bottom. */
void draw_on_arc(Page *page, const Press *press, Phrase phrase, Type type, Point centre,
                 double radius, double angle, bool inverted);
