/* Reading an input through a window that slides. */
#ifndef BIB_INPUT_H
#define BIB_INPUT_H

#include <bibrender/base.h>

/* The unread bytes: at least `wanted` of them, fewer only at the end or after a failure. They
 * stay valid until the next peek. */
const uint8_t *bib_input_peek(bib_input *input, size_t wanted, size_t *available);

/* Consumes bytes that the last peek showed. */
void bib_input_skip(bib_input *input, size_t length);

/* The offset of the first unread byte. */
uint64_t bib_input_offset(const bib_input *input);

const char *bib_input_name(const bib_input *input);

/* Whether the input ended because it was read whole. If not, sets `error`. */
bool bib_input_check(const bib_input *input, bib_error **error);

#endif
