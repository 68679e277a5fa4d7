/* From a template to its files: the steps that every command with a page shares. */
#pragma once

#include "cells/document.h"
#include "cli/command.h"

/* The options that publish reads, with those of read_request that suit any page. */
#define PAGE_OPTIONS \
    (TAKES(OUTPUT) | TAKES(FORMAT) | TAKES(PAGE) | TAKES(PAPER) | TAKES(LANDSCAPE) | \
     TAKES(STYLE) | TAKES(TITLE) | TAKES(FONT) | TAKES(DPI) | TAKES(SVG_TEXT))

/* The style, and what the options ask of the cells. */
bool read_request(const Arguments *arguments, Style *style, Request *request, GError **error);

/* Lays the document out and writes it where the options say, or else to NAME.pdf. */
bool publish(const Arguments *arguments, const Document *document, const Style *style,
             PageSetup setup, GError **error);
