/* What a bibliography holds until it is set: its entries, their order, and its indexes. */
#ifndef BIB_BOOK_H
#define BIB_BOOK_H

#include "index.h"
#include "wording/styles.h"

typedef enum { BIB_SORT_AUTHOR, BIB_SORT_TITLE, BIB_SORT_YEAR, BIB_SORT_CLASS } bib_sort;

typedef enum {
    BIB_SECTIONS_NONE,
    BIB_SECTIONS_LETTER,
    BIB_SECTIONS_YEAR,
    BIB_SECTIONS_CLASS,
    BIB_SECTIONS_SUBJECT,
} bib_sections;

typedef enum {
    BIB_INDEX_NAMES,
    BIB_INDEX_TITLES,
    BIB_INDEX_SUBJECTS,
    BIB_INDEX_KEYWORDS,
    BIB_INDEX_KIND_COUNT
} bib_index_kind;

/* All zeros are the defaults. */
typedef struct {
    unsigned style; /* in bib_citation_styles */
    bib_sort sort;
    bib_sections sections;
    unsigned indexes; /* a bit for each bib_index_kind */
    bib_locale locale;
    bool notes;
    bool drop_annotations;
    char *title, *subtitle, *compiler;
} bib_book_options;

typedef struct {
    bib_packed_entry *entry;
    const char *file, *id; /* with `record`, its place for diagnostics */
    size_t record;
} bib_book_item;

/* Start with zeros and the options. */
typedef struct {
    bib_book_options options;
    BIB_ARRAY(bib_book_item) items; /* as they came; once arranged, as they are printed */
    bib_index indexes[BIB_INDEX_KIND_COUNT];
    /* Each entry is in one group. Those that are not printed as sections still make bookmarks. */
    bib_index groups;

    bib_filing filing;
    bib_poll languages;
    GStringChunk *places;
    bib_text scratch;
} bib_book;

static inline const bib_citation_style *bib_book_style(const bib_book *book)
{
    return &bib_citation_styles[book->options.style];
}

/* What the groups go by: the sections, or else what suits the order. */
bib_sections bib_book_grouping(const bib_book *book);

/* The surname or title that decides an entry's letter. */
bib_slice bib_book_lead(const bib_book *book, const bib_entry *entry);

/* The elements of an entry that the options call for, each as its BIB_ELEMENT_BIT. */
uint64_t bib_book_elements(const bib_book *book);

void bib_book_add(bib_book *book, const bib_entry *entry, const bib_place *place);

/* Settles the locale, and sorts the entries and the indexes. */
bool bib_book_arrange(bib_book *book, bib_error **error);

/* `reporter`, which may be NULL, standing at the record of an entry. */
bib_reporter bib_book_reporter(const bib_book *book, size_t entry, const bib_reporter *reporter);

/* Releases all but the options. */
void bib_book_clear(bib_book *book);

#endif
