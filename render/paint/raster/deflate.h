/* Compression in pieces that can be joined in any order, by ISA-L or else by zlib. */
#ifndef BIB_DEFLATE_H
#define BIB_DEFLATE_H

#include <glib.h>
#include <stdint.h>

typedef struct bib_deflater bib_deflater;

bib_deflater *bib_deflater_new(void);
void bib_deflater_free(bib_deflater *deflater);

/* Appends deflate blocks that refer to nothing before them, end on a byte and are not final.
 * Returns the Adler-32 sum of `bytes`. */
uint32_t bib_deflate_piece(bib_deflater *deflater, const uint8_t *bytes, size_t length,
                           GString *out);

uint32_t bib_crc32(const void *bytes, size_t length);

#endif
