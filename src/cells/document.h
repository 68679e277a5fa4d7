/* A template filled in: every cell computed and spelled. Pages and exports are made from this. */
#pragma once

#include "cells/phrase.h"
#include "template/template.h"

/* Two values in one cell, for a view that can set one above the other. */
typedef struct {
    Phrase upper;
    Phrase lower;
    Value second;
} Pair;

typedef struct {
    Phrase phrase; /* all that it holds, on one line */
    Value value;
    const Pair *pair; /* NULL for one value */
    bool highlighted;
} Cell;

typedef struct {
    const char *name; /* in an export's header row */
    Phrase head;
    const Series *series;
    Align align; /* ALIGN_AUTO aligns on the join of lead and tail */
} Column;

/* A heading over one or more columns. */
typedef struct {
    Phrase phrase;
    guint first;
    guint span;
    bool turned;
    bool is_value; /* set at the size of the cells */
} Head;

typedef struct {
    GArray *heads;      /* from left to right, covering every column */
    bool names_columns; /* the one row that arches may cover */
} HeadRow;

typedef enum { ROW_RUNS_ON, ROW_RULED, ROW_BREAKS } RowEnd;

/* Part of a caption, which may depend on the rows that stand under it. */
typedef struct {
    const Phrase *phrases; /* one, or one for each row */
    bool by_row;
    bool from_last_row;
} CaptionPiece;

/* An arrow from one of a wheel's sectors to another. */
typedef struct {
    guint from;
    guint to;
    Ink ink;
} Link;

/* One view's cells. A wheel's rings are columns, and its sectors rows. */
typedef struct {
    const View *view;
    guint row_count;
    guint column_count;
    guint stub_count;
    Column *columns;
    Cell *cells;
    int *rows;  /* the dataset's row behind each */
    Range span; /* the first and the last that it drew on */
    RowEnd *ends;
    GArray *head_rows;
    GArray *caption; /* of CaptionPiece */
    GArray *notes;   /* of Phrase */
    Phrase hub;
    Phrase ring_names; /* for a wheel too small to bear them */
    GArray *links;
    GArray *scale;       /* of Cell: the marks on a chart's axis of numbers */
    GPtrArray *children; /* of a sheet that only arranges others */
} Sheet;

typedef struct {
    Pool *pool;
    const char *name; /* of its template */
    Phrase title;
    Phrase subtitle;
    Phrase colophon;
    Language language;
    bool figure; /* title and colophon are not shown */
    GPtrArray *sheets;
    GPtrArray *every_sheet; /* those within others too, each after its children */
    const char *warning;
} Document;

/* What the user asks for beyond the template. */
typedef struct {
    Script script;
    Range years; /* 0 at either end keeps the template's */
    const char *title;
    const char *highlight; /* a condition or a year */
    bool figure;           /* leaves out the notes */
} Request;

/* The template must outlive the document. */
Document *document_new(const Template *template, const Request *request, GError **error);
void document_free(Document *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, document_free)

/* As plain text; without a title, its template's name. */
char *document_title(const Document *document);

static inline Cell *sheet_cell(const Sheet *sheet, guint row, guint column)
{
    return &sheet->cells[row * sheet->column_count + column];
}

/* The caption for the rows from first to last, owned by the pool. */
Phrase sheet_caption(Pool *pool, const Sheet *sheet, guint first, guint last);
