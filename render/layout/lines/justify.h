/* Bringing a line to the measure. */
#ifndef BIB_JUSTIFY_H
#define BIB_JUSTIFY_H

#include "layout/typesetter.h"

/* Shares `room`, which may be negative, among the segments in hand. Returns false, and leaves the
 * line short, if nothing in it can give so much. */
bool bib_justify(bib_typesetter *typesetter, double room);

#endif
