/* Puts items in filing order. An item is one or more parts, such as a name, a title and a date,
 * which are compared in turn. Only their filing forms are kept, and those suit any locale, so the
 * locale can be chosen last. */
#ifndef BIB_FILING_H
#define BIB_FILING_H

#include "filing/collator.h"
#include "filing/form.h"

typedef struct {
    size_t words_end, ties_end;
} bib_filing_item;

/* All zeros is an empty list. */
typedef struct {
    bib_form form; /* of all items, end to end */
    BIB_ARRAY(bib_filing_item) items;
} bib_filing;

/* Adds a part to the item being made. An empty part files before all others. */
void bib_filing_add(bib_filing *filing, bib_slice part, bib_file_as manner);
/* The same for a number, such as a year. */
void bib_filing_add_number(bib_filing *filing, unsigned number);
/* Ends the item. Items are numbered from 0, in the order in which they end. */
void bib_filing_end_item(bib_filing *filing);

/* The items' numbers in filing order, equal items as they were added. Release it with g_free. */
size_t *bib_filing_sort(const bib_filing *filing, const bib_collator *collator);

/* What an item is first compared by. */
bib_words bib_filing_words(const bib_filing *filing, size_t item);

void bib_filing_clear(bib_filing *filing);

#endif
