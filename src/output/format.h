/* The formats that a document can be written in. */
#pragma once

#include "layout/layout.h"

/* What is to be written. */
typedef struct {
    const Document *document;
    const Layout *layout;
    guint first_page;
    guint page_count;
    double dpi;
} Job;

typedef enum { HOLDS_PAGES, HOLDS_ONE_PAGE } Holding;

typedef struct {
    const char *name; /* and extension */
    Holding holds;
    bool binary;
    bool (*write)(const Job *job, GString *bytes, GError **error);
} Format;

const Format *format_find(const char *name, GError **error);

/* The document's title as plain text, or else its template's name. */
char *job_title(const Job *job);

bool write_pdf(const Job *job, GString *bytes, GError **error);
bool write_svg(const Job *job, GString *bytes, GError **error);
bool write_png(const Job *job, GString *bytes, GError **error);
