/* Expat stops at the first byte that XML forbids, and exports are full of them: control codes, a
 * bare "&" or "<", a legacy code page. So it parses a copy in which they are masked, byte for byte,
 * and the text is taken from the stream. */
#ifndef BIB_XML_MASK_H
#define BIB_XML_MASK_H

#include "record/stream.h"

enum { BIB_XML_MASK = '_' };

/* Copies the stream's bytes from `start` to about `end`, never past it, and to a character's end
 * unless the input ends there. Returns how many. */
size_t bib_xml_mask(bib_stream *stream, size_t start, size_t end, char *out);

#endif
