#include "template/expression.h"

#include <libxml/xpath.h>
#include <libxml/xpathInternals.h>
#include <math.h>
#include <string.h>

#include "support/error.h"
#include "support/limits.h"

enum { MOST_OPERATIONS = 10000, LARGEST_RESULT = 999999999 };

/* $easter is a day number; $easter.day, $easter.month and $easter.year are its parts. */
typedef enum { PART_DAY, PART_MONTH, PART_YEAR, PART_WHOLE } Part;
static const char *const PART_NAMES[] = {"day", "month", "year", NULL};

static const char *const OPERATORS[] = {"and", "or", "div", "mod", NULL};
static const char *const FUNCTIONS[] = {"mod1",
                                        "floor",
                                        "ceiling",
                                        "round",
                                        "not",
                                        "true",
                                        "false",
                                        "boolean",
                                        "number",
                                        "string",
                                        "concat",
                                        "substring",
                                        "translate",
                                        "contains",
                                        "starts-with",
                                        "string-length",
                                        "substring-before",
                                        "substring-after",
                                        "normalize-space",
                                        NULL};

typedef struct {
    const char *name;
    Field field;
    Part part;
} Variable;

struct Expression {
    const char *text;
    GArray *variables;
    xmlXPathCompExpr *compiled;
    int row;
};

static bool add_variable(Pool *pool, Expression *expression, const char *name,
                         const Dataset *dataset, GError **error)
{
    if (strchr(name, '-') != NULL)
        return FAIL(error, "'$%s' is read as one name; put spaces round a minus, and _ in a name",
                    name);
    g_auto(GStrv) parts = g_strsplit(name, ".", 2);
    Variable variable = {.name = pool_text(pool, name), .part = PART_WHOLE};
    if (!dataset_find_field(dataset, parts[0] != NULL ? parts[0] : "", &variable.field, error))
        return false;
    if (parts[1] != NULL) {
        int part = 0;
        if (!type_is_date(variable.field.type))
            return FAIL(error, "'%s' is not a date and has no parts; write $%s", parts[0],
                        parts[0]);
        if (!choose(parts[1], PART_NAMES, "part of a date", &part, error))
            return false;
        variable.part = (Part)part;
    }
    g_array_append_val(expression->variables, variable);
    return true;
}

static bool check_bare_name(const char *name, bool called, GError **error)
{
    if (g_strv_contains(OPERATORS, name) || (called && g_strv_contains(FUNCTIONS, name)))
        return true;
    if (called) {
        g_autofree char *cure = suggest(name, FUNCTIONS);
        return FAIL(error, "there is no function '%s'; %s", name, cure);
    }
    if (g_strv_contains(FUNCTIONS, name))
        return FAIL(error, "'%s' is a function; write %s()", name, name);
    return FAIL(error, "'%s' stands alone; write $%s for a field, or put text in single quotes",
                name, name);
}

/* XPath takes a bare name or a slash for a path into a document, and would find nothing there
 * without complaint. So names are checked here, before any row is computed. */
static bool bind_names(Pool *pool, Expression *expression, const Dataset *dataset, GError **error)
{
    static const char NAME_LETTERS[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-.";
    for (const char *at = expression->text; *at != '\0';) {
        const bool variable = *at == '$';
        if (*at == '\'' || *at == '"') {
            const char *end = strchr(at + 1, *at);
            at = end != NULL ? end + 1 : at + strlen(at);
        } else if (variable || g_ascii_isalpha(*at)) {
            at += variable;
            g_autofree char *name = g_strndup(at, strspn(at, NAME_LETTERS));
            at += strlen(name);
            if (variable ? !add_variable(pool, expression, name, dataset, error)
                         : !check_bare_name(name, at[strspn(at, " ")] == '(', error))
                return false;
        } else if (g_ascii_isdigit(*at)) {
            at += strspn(at, G_CSET_DIGITS ".");
        } else if (strchr(" ()+-*=!<>,", *at++) == NULL) {
            return FAIL(error,
                        "cannot read \"%s\"; the operators are + - * div mod = != < > and or",
                        expression->text);
        }
    }
    return true;
}

/* No value is an empty node set: every comparison with it is false, and arithmetic gives none. */
static xmlXPathObject *variable_object(const Variable *variable, int row)
{
    const Value value = field_value(&variable->field, row);
    if (value.type == VALUE_NONE)
        return xmlXPathNewNodeSet(NULL);
    if (variable->part != PART_WHOLE) {
        const Date date = value_date(value);
        return xmlXPathNewFloat((const int[]){date.day, date.month, date.year}[variable->part]);
    }
    if (value.type == VALUE_BOOLEAN)
        return xmlXPathNewBoolean(value.number);
    if (value.type != VALUE_LETTERS && value.type != VALUE_TERM)
        return xmlXPathNewFloat(value_as_double(value));
    g_autoptr(GString) text = g_string_new(NULL);
    append_plain_value(text, value);
    return xmlXPathNewCString(text->str);
}

static xmlXPathObject *look_up(void *data, const xmlChar *name, const xmlChar *uri G_GNUC_UNUSED)
{
    const Expression *expression = data;
    for (guint i = 0; i < expression->variables->len; i++) {
        const Variable *variable = &g_array_index(expression->variables, Variable, i);
        if (strcmp(variable->name, (const char *)name) == 0)
            return variable_object(variable, expression->row);
    }
    return NULL;
}

static void xpath_mod1(xmlXPathParserContext *parser, int argument_count)
{
    if (argument_count != 2) {
        xmlXPathErr(parser, XPATH_INVALID_ARITY);
        return;
    }
    const double n = xmlXPathPopNumber(parser);
    const double a = xmlXPathPopNumber(parser);
    valuePush(parser, xmlXPathNewFloat(a - n * floor((a - 1) / n)));
}

/* Failure shows in the result; without this libxml2 would also print it. */
static void ignore_error(void *data G_GNUC_UNUSED, xmlError *fault G_GNUC_UNUSED)
{
}

/* One context serves every expression, since each would hold its own table of functions. */
static xmlXPathContext *context_for(Expression *expression)
{
    static xmlXPathContext *context;
    if (context == NULL) {
        context = xmlXPathNewContext(NULL);
        context->error = (xmlStructuredErrorFunc)ignore_error;
        context->opLimit = MOST_OPERATIONS;
        xmlXPathRegisterFunc(context, (const xmlChar *)"mod1", xpath_mod1);
    }
    context->opCount = 0;
    xmlXPathRegisterVariableLookup(context, look_up, expression);
    return context;
}

Expression *expression_compile(Pool *pool, const char *text, const Dataset *dataset, GError **error)
{
    if (strlen(text) > MOST_EXPRESSION_BYTES) {
        set_error(error, "the expression is too long; the limit is %d characters",
                  MOST_EXPRESSION_BYTES);
        return NULL;
    }
    Expression *expression = POOL_NEW(pool, Expression, 1);
    expression->text = pool_text(pool, text);
    expression->variables = pool_array(pool, sizeof(Variable));
    if (!bind_names(pool, expression, dataset, error))
        return NULL;

    expression->compiled =
        pool_keep(pool, xmlXPathCtxtCompile(context_for(expression), (const xmlChar *)text),
                  (GDestroyNotify)xmlXPathFreeCompExpr);
    if (expression->compiled == NULL) {
        set_error(error,
                  "cannot read \"%s\"; write it like \"$golden_number = 19\" or "
                  "\"($epact + 8) mod 30\"",
                  text);
        return NULL;
    }
    return expression;
}

gsize expression_length(const Expression *expression)
{
    return strlen(expression->text);
}

ValueType expression_date_type(const Expression *expression)
{
    for (guint i = 0; i < expression->variables->len; i++) {
        const Variable *variable = &g_array_index(expression->variables, Variable, i);
        if (type_is_date(variable->field.type) && variable->part == PART_WHOLE)
            return variable->field.type;
    }
    return VALUE_NONE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlXPathObject, xmlXPathFreeObject)

static xmlXPathObject *evaluate(Expression *expression, int row, GError **error)
{
    expression->row = row;

    xmlXPathObject *result = xmlXPathCompiledEval(expression->compiled, context_for(expression));
    if (result == NULL)
        set_error(error, "cannot work out \"%s\"; check what each function is given",
                  expression->text);
    return result;
}

bool expression_value(Expression *expression, int row, Value *value, GError **error)
{
    g_autoptr(xmlXPathObject) result = evaluate(expression, row, error);
    if (result == NULL)
        return false;
    *value = (Value){VALUE_NONE, 0, NULL};
    if (result->type == XPATH_BOOLEAN) {
        *value = (Value){VALUE_BOOLEAN, result->boolval, NULL};
    } else if (result->type == XPATH_STRING && *result->stringval != '\0') {
        *value = (Value){VALUE_TEXT, 0, g_intern_string((const char *)result->stringval)};
    } else if (result->type == XPATH_NUMBER && !isnan(result->floatval)) {
        const double number = result->floatval;
        if (fabs(number) > LARGEST_RESULT)
            return FAIL(error, "\"%s\" is too large at row %d; does it divide by zero?",
                        expression->text, row);
        if (number != floor(number))
            return FAIL(error, "\"%s\" gives %g at row %d; put it in floor() or round()",
                        expression->text, number, row);
        *value = (Value){VALUE_INTEGER, (int)number, NULL};
    }
    return true;
}

bool expression_holds(Expression *expression, int row, bool *holds, GError **error)
{
    g_autoptr(xmlXPathObject) result = evaluate(expression, row, error);
    *holds = result != NULL && xmlXPathCastToBoolean(result) != 0;
    return result != NULL;
}
