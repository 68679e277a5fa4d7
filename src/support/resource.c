#include "support/resource.h"

#include <gio/gio.h>
#include <stdlib.h>
#include <string.h>

/* Written by glib-compile-resources; see the Makefile. */
GResource *computus_get_resource(void);

GBytes *resource_bytes(const char *path)
{
    g_autofree char *absolute = g_strconcat("/", path, NULL);
    return g_resource_lookup_data(computus_get_resource(), absolute, 0, NULL);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

GStrv resource_names(const char *folder)
{
    g_autofree char *absolute = g_strconcat("/", folder, NULL);
    GStrv names = g_resource_enumerate_children(computus_get_resource(), absolute, 0, NULL);
    for (GStrv name = names; *name != NULL; name++)
        (*name)[strcspn(*name, ".")] = '\0';
    qsort(names, g_strv_length(names), sizeof *names, compare_names);
    return names;
}
