/* What sections and indexes take from an entry. */
#ifndef BIB_TERMS_H
#define BIB_TERMS_H

#include "book.h"

/* Empty if the entry has none. */
bib_slice bib_class_of(const bib_entry *entry);

/* A person's surname, or a body or subject without its additions. */
bib_slice bib_short_name(bib_slice heading);

/* Posts entry `number` once: under its year, main class or first subject. */
void bib_post_section(bib_index *index, bib_sections sections, const bib_entry *entry,
                      size_t number);

/* The elements that an index is made from, as for bib_entry_pack. */
uint64_t bib_index_elements(bib_index_kind kind);

void bib_post_terms(bib_index *index, bib_index_kind kind, const bib_entry *entry, size_t number);

#endif
