#include "cli/publish.h"

static Status run(const Arguments *arguments, GError **error)
{
    Style style;
    Request request;
    g_autoptr(Template) template = template_load(arguments->operands[0], error);
    if (template == NULL || !read_request(arguments, &style, &request, error))
        return STATUS_ERROR;
    g_autoptr(Document) document = document_new(template, &request, error);
    return status_of(document != NULL &&
                     publish(arguments, document, &style, template->page, error));
}

const Command RENDER_COMMAND = {
    .name = "render",
    .operands = "TEMPLATE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "draw a built-in template, or an XML file, as PDF, SVG or PNG",
    .options = TAKES(OUTPUT) | TAKES(FORMAT) | TAKES(FROM) | TAKES(TO) | TAKES(PAGE) |
               TAKES(PAPER) | TAKES(LANDSCAPE) | TAKES(NUMERALS),
    .examples = "render dionysius\n"
                "render dionysius --from 2014 --to 2032 --numerals arabic --paper letter\n"
                "render great-cycle --page 3 -o third-cycle.png\n"
                "render byzantine-lunar-wheel -o wheel.svg",
    .run = run,
};
