/* Users' text, which must be valid UTF-8, as nothing but text in other languages; and numbers that
 * do not follow the locale. */
#ifndef BIB_ESCAPE_H
#define BIB_ESCAPE_H

#include <glib.h>

/* A JSON string with its quotes. Control characters, C1 too, are escaped. */
void bib_append_json(GString *out, const char *utf8, size_t length);

/* XML or HTML content or attribute value. What XML forbids becomes U+FFFD. */
void bib_append_xml(GString *out, const char *utf8, size_t length);

/* With at most `decimals` (up to 6) places, and no trailing zeros. */
void bib_append_number(GString *out, double number, unsigned decimals);

#endif
