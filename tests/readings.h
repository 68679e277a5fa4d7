/* Reads the witnesses' numerals and dates without the program's help. */
#pragma once

/* As `data` would print it: "B DXL" gives 540, "xx ogd." 20, and "iii id.Apr." 04-11. */
const char *plain_reading(const char *cell);

/* The lines of a PDF's text that have so many cells, as CSV under the given header. Cells are
 * parted by two spaces or more. */
const char *pdf_rows(const char *file, const char *header);
