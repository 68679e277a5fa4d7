#include "output/escape.h"

#include <string.h>

void append_csv_field(GString *bytes, const char *text)
{
    if (strpbrk(text, ",;\"\t\r\n") == NULL) {
        g_string_append(bytes, text);
        return;
    }
    g_autoptr(GString) doubled = g_string_new(text);
    g_string_replace(doubled, "\"", "\"\"", 0);
    g_string_append_printf(bytes, "\"%s\"", doubled->str);
}

void append_json_string(GString *bytes, const char *text)
{
    g_string_append_c(bytes, '"');
    for (; *text != '\0'; text++) {
        if (*text == '"' || *text == '\\')
            g_string_append_c(bytes, '\\');
        if (g_ascii_iscntrl(*text))
            g_string_append_printf(bytes, "\\u%04x", (unsigned)*text);
        else
            g_string_append_c(bytes, *text);
    }
    g_string_append_c(bytes, '"');
}
