/* The Library of Congress's names in braces for what a keyboard lacks, such as {acute}. */
#ifndef BIB_MNEMONICS_H
#define BIB_MNEMONICS_H

#include "record/draft.h"

/* Adds the stream's bytes [start, end) to the draft's last subfield. Braces around anything but a
 * mnemonic are text. */
void bib_add_mnemonic_data(bib_draft *draft, size_t start, size_t end);

#endif
