#include "cli/command.h"

#include <string.h>

#include "support/error.h"

const OptionSpec OPTIONS[OPTION_COUNT] = {
    [OPTION_OUTPUT] = {"output", 'o', "FILE", "where to write; - is standard output"},
    [OPTION_FORMAT] = {"format", 0, "F", "pdf, svg, png, eps, csv, json, html, tex, tei or txt"},
    [OPTION_FROM] = {"from", 0, "YEAR", "the first year: 532, DXXXII, am6040 or dioc248"},
    [OPTION_TO] = {"to", 0, "YEAR", "the last year; without it the span stays the same"},
    [OPTION_FIELDS] = {"fields", 0, "A,B", "only these fields, in this order"},
    [OPTION_PAGE] = {"page", 0, "N", "only this page"},
    [OPTION_PAPER] = {"paper", 0, "SIZE", "a3, a4, a5, letter, legal or 150x230mm"},
    [OPTION_LANDSCAPE] = {"landscape", 0, NULL, "turn the paper on its side"},
    [OPTION_NUMERALS] = {"numerals", 0, "KIND", "source, arabic, roman, roman-classical or greek"},
    [OPTION_STYLE] = {"style", 0, "STYLE", "manuscript, print, classroom or a style file"},
    [OPTION_LANG] = {"lang", 0, "LANG", "source, en, la or grc, for titles, headings and months"},
    [OPTION_TITLE] = {"title", 0, "TEXT", "your own title"},
    [OPTION_FONT] = {"font", 0, "NAME", "an installed font, in place of Cardo"},
    [OPTION_HIGHLIGHT] = {"highlight", 0, "WHAT",
                          "mark a year, or where a condition holds: '$epact = 0'"},
    [OPTION_FIGURE] = {"figure", 0, NULL, "the figure alone, cropped: no title, notes or colophon"},
    [OPTION_WIDTH] = {"width", 0, "LENGTH", "a figure of exactly this width, such as 110mm"},
    [OPTION_DPI] = {"dpi", 0, "N", "a PNG's resolution, up to 1200; usually 300"},
    [OPTION_SVG_TEXT] = {"svg-text", 0, NULL, "text in an SVG that can be edited, not outlines"},
    [OPTION_BLANK] = {"blank", 0, "WHAT", "a worksheet: leave these fields, or 30%, empty"},
    [OPTION_SEED] = {"seed", 0, "N", "another number leaves other cells empty"},
    [OPTION_KEY] = {"key", 0, NULL, "the worksheet with its answers marked"},
    [OPTION_METHOD] = {"method", 0, "NAME", "whose method to follow; usually dionysius"},
    [OPTION_LIST] = {"list", 0, NULL, "name the methods"},
    [OPTION_CALENDAR] = {"calendar", 0, "NAME", "read the date as julian or gregorian"},
};

static bool takes(const Command *command, int option)
{
    return (command->options >> option & 1) != 0;
}

static bool refuse_option(const Command *command, const char *word, GError **error)
{
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < OPTION_COUNT; i++) {
        if (takes(command, i))
            g_ptr_array_add(names, g_strconcat("--", OPTIONS[i].name, NULL));
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *cure = suggest_nearest(name, (const char *const *)names->pdata);
    if (cure == NULL)
        cure = g_strdup_printf("see 'computus %s --help'", command->name);
    return FAIL(error, "'%s' has no option '%s'; %s", command->name, name, cure);
}

/* GOption has left the command's name, the operands, and any option that it did not know. */
static bool collect_operands(Arguments *arguments, const Command *command, char **rest,
                             GError **error)
{
    g_autoptr(GStrvBuilder) operands = g_strv_builder_new();
    bool after_dashes = false;
    for (char **word = rest + 1; *word != NULL; word++) {
        if (!after_dashes && strcmp(*word, "--") == 0)
            after_dashes = true;
        else if (!after_dashes && (*word)[0] == '-' && (*word)[1] != '\0')
            return refuse_option(command, *word, error);
        else
            g_strv_builder_add(operands, *word);
    }
    arguments->operands = g_strv_builder_end(operands);
    arguments->operand_count = g_strv_length(arguments->operands);
    if (arguments->operand_count > command->most_operands)
        return FAIL(error, "'%s' is one word too many; write: computus %s%s%s",
                    arguments->operands[command->most_operands], command->name,
                    *command->operands != '\0' ? " " : "", command->operands);
    if (arguments->operand_count < command->fewest_operands)
        return FAIL(error, "'%s' needs %s, as in: computus %.*s", command->name, command->operands,
                    (int)strcspn(command->examples, "\n"), command->examples);
    return true;
}

bool arguments_parse(Arguments *arguments, const Command *command, char **words, GError **error)
{
    GOptionEntry entries[OPTION_COUNT + 1] = {{0}};
    gboolean switches[OPTION_COUNT] = {FALSE};
    for (int i = 0, count = 0; i < OPTION_COUNT; i++) {
        /* As file names, values pass through unconverted, whatever the locale. */
        const bool valued = OPTIONS[i].value != NULL;
        if (takes(command, i))
            entries[count++] = (GOptionEntry){
                .long_name = OPTIONS[i].name,
                .short_name = OPTIONS[i].letter,
                .arg = valued ? G_OPTION_ARG_FILENAME : G_OPTION_ARG_NONE,
                .arg_data = valued ? (void *)&arguments->options[i] : (void *)&switches[i]};
    }
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_main_entries(context, entries, NULL);
    g_auto(GStrv) rest = g_strdupv(words);
    if (!g_option_context_parse_strv(context, &rest, NULL))
        return FAIL(error, "%s needs a value, after a space; see 'computus %s --help'",
                    words[g_strv_length(words) - 1], command->name);
    for (int i = 0; i < OPTION_COUNT; i++) {
        if (arguments->options[i] != NULL && *arguments->options[i] == '\0')
            return FAIL(error, "--%s is empty; give it a value or leave it out", OPTIONS[i].name);
        if (switches[i])
            arguments->options[i] = g_strdup("");
    }
    return collect_operands(arguments, command, rest, error);
}

void arguments_clear(Arguments *arguments)
{
    for (int i = 0; i < OPTION_COUNT; i++)
        g_free(arguments->options[i]);
    g_strfreev(arguments->operands);
}

bool option_fail(Option option, GError **error)
{
    g_prefix_error(error, "--%s: ", OPTIONS[option].name);
    return false;
}

bool option_number(const Arguments *arguments, Option option, guint least, guint most,
                   guint *number, GError **error)
{
    const char *text = arguments->options[option];
    guint64 read = *number;
    if (text != NULL && !g_ascii_string_to_unsigned(text, 10, least, most, &read, NULL))
        return FAIL(error, "--%s cannot be '%s'; use a number from %u to %u", OPTIONS[option].name,
                    text, least, most);
    *number = (guint)read;
    return true;
}
