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
    .summary = "draw or export a built-in template, or your own",
    .options = PAGE_OPTIONS | TAKES(FROM) | TAKES(TO) | TAKES(LANG) | TAKES(NUMERALS) |
               TAKES(HIGHLIGHT) | TAKES(FIGURE) | TAKES(WIDTH),
    .examples = "render dionysius\n"
                "render dionysius --from 2014 --to 2032 --numerals arabic --paper letter\n"
                "render grosseteste-concurrents --figure --width 110mm --style print -o fig3.pdf\n"
                "render byzantine-lunar-wheel --lang en --highlight 892 -o wheel.svg",
    .run = run,
};
