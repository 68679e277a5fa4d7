#include "notation/words.h"

#include "support/resource.h"

const char *const LANGUAGE_NAMES[] = {"en", "la", "grc", NULL};

static GKeyFile *vocabulary(Language language)
{
    static GKeyFile *loaded[LANGUAGE_COUNT];
    if (loaded[language] == NULL) {
        g_autofree char *path = g_strdup_printf("data/words/%s.ini", LANGUAGE_NAMES[language]);
        g_autoptr(GBytes) bytes = resource_bytes(path);
        loaded[language] = g_key_file_new();
        g_key_file_load_from_bytes(loaded[language], bytes, G_KEY_FILE_NONE, NULL);
    }
    return loaded[language];
}

const char *word(Language language, const char *list, const char *key)
{
    g_autofree char *text = g_key_file_get_string(vocabulary(language), list, key, NULL);
    if (text == NULL && language != LANGUAGE_ENGLISH)
        return word(LANGUAGE_ENGLISH, list, key);
    return g_intern_string(text);
}

const char *numbered_word(Language language, const char *list, int number)
{
    char key[16];
    g_snprintf(key, sizeof key, "%d", number);
    return word(language, list, key);
}

char *field_heading(Language language, const char *name)
{
    const char *usual = word(language, "headings", name);
    char *heading = g_strdelimit(g_strdup(usual != NULL ? usual : name), "_", ' ');
    if (usual == NULL)
        heading[0] = g_ascii_toupper(heading[0]);
    return heading;
}
