/* One typesetter and one layout, for all the tests of a suite. */
#ifndef TEST_LAYOUT_FIXTURE_H
#define TEST_LAYOUT_FIXTURE_H

#include "layout/layout.h"
#include "support.h"

enum { SIZE = 10 };

extern bib_fonts *fonts;
extern bib_typesetter *typesetter;
extern bib_layout layout;
extern GString *diagnostics; /* of the last paragraph */

int open_fixture(void **unused);
int close_fixture(void **unused);

const bib_stack *stack_named(const char *name);

/* Sets into `layout`. The paragraph's stack and size default to serif and SIZE. */
void set_text(const bib_text *text, bib_paragraph paragraph);
void set_typed(const char *teleprinter, bib_paragraph paragraph);
#define set(teleprinter, ...) set_typed(teleprinter, (bib_paragraph){__VA_ARGS__})

double width_of(const char *teleprinter);

/* The layout's text with | between its lines, and ~ for an added hyphen. It lasts until the next
 * call. */
const char *lines(void);

/* The first glyph for the first place where the layout's text has `part`, and its run. */
const bib_glyph *glyph_for(const char *part);
const bib_run *run_for(const char *part);
/* How far that glyph stands above the first baseline, in em. */
double rise_of(const char *part);

#define assert_near(actual, expected) assert_float_equal(actual, expected, 0.01)

#endif
