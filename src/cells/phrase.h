/* Spelled text, with its inks, before any type is chosen. */
#pragma once

#include "support/pool.h"
#include "template/style.h"

/* Where a span stands in its cell. A column of dates aligns on the join of lead and tail. */
typedef enum { SLOT_LEAD, SLOT_TAIL, SLOT_PREFIX, SLOT_SUFFIX, SLOT_COUNT } Slot;

typedef struct {
    const char *text;
    Ink ink : 8;
    Slot slot : 8;
    bool italic;
    bool stressed; /* by an emphasis, which must show in one ink too */
    bool barred;   /* a Greek numeral */
} Span;

typedef struct {
    const Span *spans;
    guint count;
} Phrase;

/* Moves the spans into the pool, and empties the array. */
Phrase phrase_take(Pool *pool, GArray *spans);
Phrase phrase_of_text(Pool *pool, const char *text, Ink ink);

/* Without inks; a keraia stands for the bar over a Greek numeral. */
char *span_text(const Span *span);
char *phrase_text(Phrase phrase);
