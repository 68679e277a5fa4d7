#include "template/schema.h"

#include <libxml/xmlschemas.h>
#include <string.h>

#include "support/error.h"
#include "support/resource.h"
#include "template/xml.h"

typedef struct {
    const char *name;
    GError *error;
} Validation;

static GBytes *schema_bytes(void)
{
    return resource_bytes("data/layout.xsd");
}

static xmlSchema *compiled_schema(void)
{
    static xmlSchema *schema;
    if (schema == NULL) {
        g_autoptr(GBytes) bytes = schema_bytes();
        xmlSchemaParserCtxt *context =
            xmlSchemaNewMemParserCtxt(g_bytes_get_data(bytes, NULL), (int)g_bytes_get_size(bytes));
        schema = xmlSchemaParse(context);
        xmlSchemaFreeParserCtxt(context);
    }
    return schema;
}

static const xmlNode *declaration(Pool *pool, const xmlNode *parent, const char *kind,
                                  const char *name)
{
    FOR_EACH_ELEMENT (child, parent) {
        if (xml_is(child, kind) && g_strcmp0(xml_attribute(pool, child, "name"), name) == 0)
            return child;
        const xmlNode *found = declaration(pool, child, kind, name);
        if (found != NULL)
            return found;
    }
    return NULL;
}

static void collect_names(Pool *pool, const xmlNode *type, const char *kind, GPtrArray *names)
{
    const xmlNode *schema = xmlDocGetRootElement(type->doc);
    FOR_EACH_ELEMENT (child, type) {
        const char *group = xml_attribute(pool, child, "ref");
        const char *base = xml_is(child, "extension") ? xml_attribute(pool, child, "base") : NULL;
        if (xml_is(child, kind))
            g_ptr_array_add(names, (char *)xml_attribute(pool, child, "name"));
        else if (group != NULL)
            collect_names(pool, declaration(pool, schema, (const char *)child->name, group), kind,
                          names);
        else if (base != NULL)
            collect_names(pool, declaration(pool, schema, "complexType", base), kind, names);
        collect_names(pool, child, kind, names);
    }
}

/* The attributes or child elements that an element may have. In the schema an element's name
 * fixes its type, and every type has a name. */
static const char *const *allowed_names(Pool *pool, const xmlNode *element, const char *kind)
{
    g_autoptr(GBytes) bytes = schema_bytes();
    g_autoptr(xmlDoc) document =
        xmlReadMemory(g_bytes_get_data(bytes, NULL), (int)g_bytes_get_size(bytes), NULL, NULL, 0);
    const xmlNode *schema = xmlDocGetRootElement(document);
    const xmlNode *declared = declaration(pool, schema, "element", (const char *)element->name);
    GPtrArray *names = pool_list(pool);
    if (declared != NULL) {
        const char *type = xml_attribute(pool, declared, "type");
        collect_names(pool, declaration(pool, schema, "complexType", type), kind, names);
    }
    g_ptr_array_add(names, NULL);
    return (const char *const *)names->pdata;
}

static char *explain_element(Pool *pool, const xmlNode *node, const char *message)
{
    const char *name = (const char *)node->name;
    if (strstr(message, "Missing child") != NULL) {
        g_autofree char *cure = suggest("", allowed_names(pool, node, "element"));
        return g_strdup_printf("<%s> is incomplete; inside it, %s", name, cure);
    }
    const char *const *names = allowed_names(pool, node->parent, "element");
    if (g_strv_contains(names, name))
        return g_strdup_printf("<%s> is out of place in <%s>; move or delete it", name,
                               node->parent->name);
    g_autofree char *cure = names[0] != NULL ? suggest(name, names) : g_strdup("delete it");
    return g_strdup_printf("<%s> cannot stand in <%s>; %s", name, node->parent->name, cure);
}

/* The values of a message that ends "... of the set {'a', 'b'}." */
static char *explain_value(const xmlError *fault, const char *attribute)
{
    const char *set = g_strrstr(fault->message, "{'") + 2;
    g_autofree char *listed = g_strndup(set, (gsize)(g_strrstr(set, "'}") - set));
    g_auto(GStrv) values = g_strsplit(listed, "', '", 0);
    g_autofree char *cure = suggest(fault->str1, (const char *const *)values);
    return g_strdup_printf("%s cannot be '%s'; %s", attribute, fault->str1, cure);
}

static char *explain(const xmlError *fault)
{
    g_autoptr(Pool) pool = pool_new();
    const xmlNode *node = fault->node;
    const char *quoted = strstr(fault->message, "attribute '");
    quoted = quoted != NULL ? quoted + strlen("attribute '") : "";
    g_autofree char *attribute = g_strndup(quoted, strcspn(quoted, "'"));

    switch (fault->code) {
    case XML_SCHEMAV_CVC_COMPLEX_TYPE_3_2_1:
    case XML_SCHEMAV_CVC_COMPLEX_TYPE_3_2_2: {
        const char *const *names = allowed_names(pool, node, "attribute");
        g_autofree char *cure = names[0] ? suggest(attribute, names) : g_strdup("delete it");
        return g_strdup_printf("<%s> has no attribute '%s'; %s", node->name, attribute, cure);
    }
    case XML_SCHEMAV_CVC_COMPLEX_TYPE_4:
        return g_strdup_printf("<%s> lacks an attribute; add %s=\"...\"", node->name, attribute);
    case XML_SCHEMAV_CVC_COMPLEX_TYPE_2_1:
    case XML_SCHEMAV_CVC_COMPLEX_TYPE_2_3:
        return g_strdup_printf("<%s> cannot hold that; delete what stands loose inside it",
                               node->name);
    case XML_SCHEMAV_ELEMENT_CONTENT:
        return explain_element(pool, node, fault->message);
    case XML_SCHEMAV_CVC_ENUMERATION_VALID:
        return explain_value(fault, attribute);
    case XML_SCHEMAV_CVC_MININCLUSIVE_VALID:
        return g_strdup_printf("%s cannot be %s; the least is %s", attribute, fault->str1,
                               fault->str2);
    case XML_SCHEMAV_CVC_MAXINCLUSIVE_VALID:
        return g_strdup_printf("%s cannot be %s; the most is %s", attribute, fault->str1,
                               fault->str2);
    case XML_SCHEMAV_CVC_DATATYPE_VALID_1_2_1:
        return g_strdup_printf("%s cannot be '%s'; write a number", attribute, fault->str1);
    default:
        return g_strchomp(g_strdup(fault->message));
    }
}

static void on_invalid(void *data, xmlError *fault)
{
    Validation *validation = data;
    if (validation->error != NULL)
        return;
    g_autofree char *message = explain(fault);
    set_error(&validation->error, "%s:%d: %s", validation->name, fault->line, message);
}

bool schema_validate(xmlDoc *document, const char *name, GError **error)
{
    Validation validation = {name, NULL};
    xmlSchemaValidCtxt *context = xmlSchemaNewValidCtxt(compiled_schema());
    xmlSchemaSetValidStructuredErrors(context, (xmlStructuredErrorFunc)on_invalid, &validation);
    const int status = xmlSchemaValidateDoc(context, document);
    xmlSchemaFreeValidCtxt(context);
    if (validation.error != NULL) {
        g_propagate_error(error, validation.error);
        return false;
    }
    return status == 0 || FAIL(error, "%s: cannot be checked against the schema", name);
}
