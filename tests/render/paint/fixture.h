/* What the suites of render/paint share. */
#ifndef TEST_PAINT_FIXTURE_H
#define TEST_PAINT_FIXTURE_H

#include "paint/output.h"
#include "support.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(bib_output, bib_output_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(bib_layout, bib_layout_clear)

extern bib_fonts *fonts;

/* A group's set-up and tear-down. */
int open_fonts(void **state);
int close_fonts(void **state);

/* Sets teleprinter text in the serif stack. */
void typeset(const char *teleprinter, double size, double width, bib_layout *layout);

/* Sets an option, unless `name` is NULL, and begins a document. Returns `output`. */
bib_output *begun(bib_output *output, const char *name, const char *value);

/* Adds a page with a box whose place depends on the name. */
bool add_page(bib_output *output, bib_page_name name, bib_error **error);

#endif
