/* Bare facts out of catalogue wording. Each bib_pick_ function is empty where it finds none. */
#ifndef BIB_FACTS_H
#define BIB_FACTS_H

#include "entry/entry.h"

/* The first plausible year of four digits, or 0. */
int bib_find_year(bib_slice slice);

/* `length` bytes of coded data from `position` on. */
bib_slice bib_coded_data(bib_slice slice, uint32_t position, uint32_t length);

/* Keeps a code of three letters, unless `language` has one already. */
void bib_keep_language(char language[4], bib_slice code);

/* By the type and level in a MARC leader. `text_types` are the types that books have. */
bib_entry_kind bib_kind_in_leader(const char *leader, const char *text_types);

bib_slice bib_pick_year(bib_slice slice);

/* A DOI that stands alone, or in a link to doi.org. */
bib_slice bib_pick_doi(bib_slice slice);

/* An ISBN or ISSN, without its label or what follows it. */
bib_slice bib_pick_standard_number(bib_slice slice);

/* From "Vol. 12, no. 3 (2003), p. 45-67" or "12(2003)3, S. 45-67". */
bib_slice bib_pick_volume(bib_slice slice);
bib_slice bib_pick_issue(bib_slice slice);
bib_slice bib_pick_pages(bib_slice slice);

/* From a title area that is stored as one piece. */
bib_slice bib_pick_title(bib_slice slice);

#endif
