/* Citation styles as data. A style is a list of rules, each of which sets one part of an entry. */
#ifndef BIB_STYLES_H
#define BIB_STYLES_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    BIB_PART_NONE,
    BIB_PART_HEADING,
    BIB_PART_DESCRIPTION, /* the ISBD areas, without notes and identifiers */
    BIB_PART_IDENTIFIERS,
    BIB_PART_AUTHORS,
    BIB_PART_LEADING_EDITORS, /* where there is no author */
    BIB_PART_EDITORS,         /* where there is one */
    BIB_PART_TRANSLATORS,
    BIB_PART_TITLE, /* with the subtitle */
    BIB_PART_ORIGINAL_TITLE,
    BIB_PART_EDITION,
    BIB_PART_SERIES,
    BIB_PART_SERIES_NUMBER,
    BIB_PART_PLACE,
    BIB_PART_PUBLISHER,
    BIB_PART_YEAR, /* or a serial's years */
    BIB_PART_HOST,
    BIB_PART_VOLUME,
    BIB_PART_ISSUE,
    BIB_PART_PAGES,
    BIB_PART_ISBN,
    BIB_PART_ISSN,
    BIB_PART_DOI,
    BIB_PART_URL, /* where there is no DOI */
} bib_citation_part;

/* What a rule may depend on. An entry has one of the first three. */
typedef enum {
    BIB_IS_WHOLE = 1 << 0,
    BIB_IS_ARTICLE = 1 << 1, /* in a journal */
    BIB_IS_CHAPTER = 1 << 2, /* in a book */
    BIB_HAS_NAMES = 1 << 3,  /* authors or editors */
    BIB_HAS_VOLUME = 1 << 4,
    BIB_HAS_SERIES = 1 << 5,
} bib_trait;

typedef enum {
    BIB_SET_ITALIC = 1 << 0,
    BIB_SET_SMALL_CAPS = 1 << 1,
    BIB_SET_TITLE_CASE = 1 << 2,    /* if it is in English */
    BIB_SET_SENTENCE_CASE = 1 << 3, /* a capital after a colon */
    BIB_SET_QUOTED = 1 << 4,        /* with a full stop inside the quotation marks */
    BIB_SET_BRACKETED = 1 << 5,     /* in one pair of parentheses with its neighbours */
    BIB_SET_CAPITAL = 1 << 6,       /* its form takes a capital after a full stop */
    BIB_SET_OPEN = 1 << 7,          /* no full stop after it, if it comes last */
} bib_treatment;

typedef struct {
    /* Where the part is missing, a full stop here passes to the next part that is present. */
    const char *before;
    bib_citation_part part;
    unsigned treatment;
    const char *form, *plural; /* wording in which % is the part; NULL for the part alone */
    unsigned only, unless;     /* traits, of which any one decides */
} bib_style_rule;

typedef struct {
    bool inverts_all; /* and not just the first */
    bool initials, capitals;
    const char *conjunction;
    bool serial_comma;
    size_t most, kept; /* of more than `most` names only `kept` stand, unless `most` is 0 */
    bool keeps_last;   /* "…" and the last name stand for the rest, instead of "et al." */
} bib_name_style;

typedef enum {
    BIB_RANGE_FULL,       /* 101–108 */
    BIB_RANGE_TWO_DIGITS, /* 101–08 */
    BIB_RANGE_CHICAGO,    /* 101–8, but 100–108 and 121–28 */
} bib_range_style;

typedef struct {
    const bib_style_rule *rules; /* ends with a row of zeros */
    bib_name_style names;
    const char *repeat;  /* stands for the previous entry's names; or NULL */
    const char *no_date; /* or NULL */
    bib_range_style ranges;
    bool translated; /* its words follow the locale */
    bool catalogue;  /* it begins with the catalogue's heading instead of a list of names */
    bool files_by_letter, files_by_date;
} bib_citation_style;

/* In the same order. The names end with NULL. */
extern const bib_citation_style bib_citation_styles[];
extern const char *const bib_citation_style_names[];

#endif
