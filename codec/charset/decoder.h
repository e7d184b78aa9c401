/* Decoding as a stream, into a text that the caller owns. One thread uses a decoder at a time. */
#ifndef BIB_DECODER_H
#define BIB_DECODER_H

#include "text/text.h"

/* Where the decoder reports, to fill in and to keep at the current place. */
bib_reporter *bib_decoder_reporter(bib_decoder *decoder);

/* From now on the bytes are subfields: line ends end nothing, and an NSE alone gets a generated NSB
 * at the start of its subfield. */
void bib_decoder_read_records(bib_decoder *decoder);

/* Reads what follows in `sets`, spelt as for --from, such as "utf-16le" or "cp1252". Cheap for sets
 * that were used before. Call it between subfields. */
bool bib_decoder_use(bib_decoder *decoder, const char *sets, bib_error **error);

/* Decodes bytes that stand at `offset` in the input. The result does not depend on how they are
 * cut into calls, and the offsets of two calls need not adjoin. The last cluster may be held back,
 * so leave `out` alone until bib_decoder_end. */
void bib_decoder_feed(bib_decoder *decoder, const uint8_t *bytes, size_t length, uint64_t offset,
                      bib_text *out);

/* One byte that the input spells otherwise, as a .mrk file has {acute} for MARC-8's E2. */
void bib_decoder_feed_byte(bib_decoder *decoder, uint8_t byte, bib_source source, bib_text *out);

/* One Unicode character, whatever the sets: an XML reference, a JSON escape, or a control that
 * markup stands for. A mark given this way follows its base. */
void bib_decoder_feed_character(bib_decoder *decoder, uint32_t code_point, bib_source source,
                                bib_text *out);

/* Ends a subfield or an input: flushes what waits, closes `out`'s levels and pairs, and returns
 * to the first sets and shifts. */
void bib_decoder_end(bib_decoder *decoder, bib_text *out);

/* The same as one feed and the end, but quicker. */
void bib_decoder_feed_all(bib_decoder *decoder, const uint8_t *bytes, size_t length,
                          uint64_t offset, bib_text *out);

#endif
