/* Keeps text as text in each format. */
#pragma once

#include <glib.h>

void append_csv_field(GString *bytes, const char *text);
void append_json_string(GString *bytes, const char *text);
