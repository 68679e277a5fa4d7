/* Validation against data/layout.xsd, with libxml2's findings put in a user's words. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>
#include <stdbool.h>

bool schema_validate(xmlDoc *document, const char *name, GError **error);
