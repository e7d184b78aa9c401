/* Decoding as a stream, into a text that the caller owns. */
#ifndef BIB_DECODER_H
#define BIB_DECODER_H

#include "text/text.h"

/* Where the decoder reports, to fill in and to keep at the current place. */
bib_reporter *bib_decoder_reporter(bib_decoder *decoder);

/* Decodes bytes that stand at `offset` in the input. The result does not depend on how they are
 * cut into calls, and the offsets of two calls need not adjoin. */
void bib_decoder_feed(bib_decoder *decoder, const uint8_t *bytes, size_t length, uint64_t offset,
                      bib_text *out);

/* Ends a subfield or an input: flushes what waits, closes `out`'s levels and pairs, and returns
 * to the first sets and shifts. */
void bib_decoder_end(bib_decoder *decoder, bib_text *out);

#endif
