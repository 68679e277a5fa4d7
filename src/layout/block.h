/* A sheet on its way to the page. Every view is a fixed overhead and a number of equal units, such
 * as rows or lines, so that one routine can size, break and stretch them all. */
#pragma once

#include "cells/document.h"
#include "layout/prose.h"

typedef struct Block Block;

typedef struct {
    guint first;
    guint count;
} Slice;

/* What each kind of view must do. */
typedef struct {
    const char *noun;
    /* Measures what does not depend on the size, and returns the block's `state`. */
    void *(*prepare)(const Block *block);
    double (*least_width)(const Block *block, double size);
    /* Sets the block's overhead, units and pitches, for its size and width. */
    void (*fit)(Block *block);
    void (*draw)(const Block *block, Slice slice, double pitch, Point corner, Page *page);
} BlockKind;

extern const BlockKind TABLE_BLOCK;
extern const BlockKind WHEEL_BLOCK;
extern const BlockKind TEXT_BLOCK;

struct Block {
    const BlockKind *kind;
    const Press *press;
    const Sheet *sheet;
    void *state;
    Prose *caption; /* at its longest */
    GPtrArray *notes;

    double size;
    double width;
    double overhead;
    guint unit_count;
    const RowEnd *ends; /* of each unit; NULL if they all run on */
    double pitch;       /* the least height of a unit, */
    double most_pitch;  /* and the most to which it may be stretched */
};

/* These add the caption and the notes to what the block's kind does. */
Block *block_new(const Press *press, const Sheet *sheet);
double block_least_width(const Block *block, double size);
void block_fit(Block *block, double size, double width);
void block_draw(const Block *block, Slice slice, double pitch, Point corner, Page *page);

/* The caption over a slice, as plain text. */
char *block_caption_text(const Block *block, Slice slice);

FrameKind block_frame(const Block *block);
double heading_size(const Block *block, double size);
