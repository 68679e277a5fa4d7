/* Reads the witnesses' numerals and dates without the program's help. */
#pragma once

#include "harness.h"

/* As `data` would print it: "B DXL" gives 540, "xx ogd." 20, and "iii id.Apr." 04-11. */
const char *plain_reading(const char *cell);

/* The lines of a PDF's text that have so many cells, as CSV under the given header. Cells are
 * parted by two spaces or more. */
const char *pdf_rows(const char *file, const char *header);

/* A date from `data` as MM-DD; anything else as it is. */
const char *without_year(const char *cell);

typedef const char *(*Reading)(const char *cell);

/* Each cell that differs, as "row field: printed for ours". Lost cells are only counted. */
const char *differences(const Csv *printed, Reading read_printed, const Csv *ours,
                        Reading read_ours);
