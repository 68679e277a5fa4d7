/* Which rows of a dataset to show. */
#pragma once

#include "dataset/dataset.h"

/* 892, DCCCXCII, AM 6400, dioc608 or this-year, as a year AD. */
bool parse_year(const char *text, int *year, GError **error);

/* A year for a dataset of years; otherwise a row's number. */
bool parse_row(const Dataset *dataset, const char *text, int *row, GError **error);

Range dataset_usual_rows(const Dataset *dataset);

/* Moves the range to the ends asked for, where 0 asks for nothing. A new start alone keeps the
 * span, as far as the dataset goes. */
bool range_move(Range *range, Range asked, const Dataset *dataset, GError **error);

/* The same, with an error that names the options. */
bool range_move_by_options(Range *range, Range asked, const Dataset *dataset, GError **error);
