/* The vocabularies in data/words: month names, default headings, and the words for nothing. */
#pragma once

#include <glib.h>

typedef enum { LANGUAGE_ENGLISH, LANGUAGE_LATIN, LANGUAGE_GREEK, LANGUAGE_COUNT } Language;

/* In the order of Language, NULL-terminated. */
extern const char *const LANGUAGE_NAMES[];

/* The word, or the English one where the language has none, or NULL. It is never freed. */
const char *word(Language language, const char *list, const char *key);

/* The same for a list keyed by number, such as the months. */
const char *numbered_word(Language language, const char *list, int number);

/* A field's usual heading, or else its name in plain words. */
char *field_heading(Language language, const char *name);
