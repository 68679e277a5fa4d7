/* Writes a set of files so that a failure or an interrupt leaves the old ones whole. Each goes to
 * a temporary file beside it, and all are renamed at the end. Standard output, devices and pipes
 * are written directly. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Batch Batch;

Batch *batch_new(void);

/* Removes whatever was not committed. */
void batch_free(Batch *batch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Batch, batch_free)

bool batch_write(Batch *batch, const char *path, const GString *bytes, GError **error);
bool batch_commit(Batch *batch, GError **error);

/* One file, written and committed. */
bool write_file(const char *path, const GString *bytes, GError **error);

/* "-", or something that exists and is neither a file nor a folder. */
bool path_is_stream(const char *path);

bool same_file(const char *a, const char *b);
