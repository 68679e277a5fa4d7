/* The distinct values of a field, in order: the rows or the columns of a grid, or a tally's bars.
 */
#pragma once

#include "dataset/dataset.h"
#include "support/pool.h"

typedef struct {
    int key;
    int row; /* the first of the dataset's that falls in it */
} Line;

typedef struct {
    const Field *field;
    GArray *lines;
    GHashTable *places; /* key to index */
} Axis;

/* `rows` is an array of int. The pool owns the result's parts. */
Axis axis_of(Pool *pool, const Field *field, const GArray *rows);

/* False where the row has no value. */
bool axis_place(const Axis *axis, int row, guint *place);
