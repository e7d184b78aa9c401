/* Text that was taken for Latin-1 or Windows-1252, and written as UTF-8. */
#ifndef BIB_DOUBLING_H
#define BIB_DOUBLING_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* The byte that such a conversion makes `code_point` of, or -1. */
int bib_unwrap_character(gunichar code_point);

/* Whether characters whose bytes make one character of UTF-8 are likely enough in sound text, as
 * in “CAFÉ” and « café ». */
bool bib_may_be_sound(const gunichar *characters, size_t count);

/* How many times too often valid UTF-8 was encoded: 0, 1 or 2. `*at` is where that first shows. */
unsigned bib_count_doublings(const uint8_t *bytes, size_t length, size_t *at);

#endif
