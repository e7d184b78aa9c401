/* The book's design: margins, measures, type sizes and spacing, all derived from the paper. */
#ifndef BIB_DESIGN_H
#define BIB_DESIGN_H

#include "../block.h"
#include "layout/layout.h"
#include "settings.h"

enum { BIB_MAX_COLUMNS = 4 };

typedef struct {
    bib_size paper;
    int64_t columns;
    double width; /* of the text; 0 to suit the paper */
} bib_page_options;

typedef struct {
    bib_paragraph paragraph;
    size_t columns;
    double inset; /* from the column's edge to the text */
    double label_gap;
    double folio_end;                   /* from the inset */
    double before, before_group, after; /* where two spaces meet, the larger stands */
    const char *tag;
    unsigned bookmark_depth;
    bool keeps_next, keeps_previous;
    bool names_part; /* it names the running heads that follow, and its own page has none */
} bib_block_design;

typedef struct {
    bib_size paper;
    double inner, outer, width; /* the margins, and the text between them */
    double top, bottom;         /* of the text, from the top of the page */
    double sink;                /* how much lower a part's title stands */
    double column_gap;
    double head_baseline, foot_baseline;
    bib_paragraph head;
    bib_block_design blocks[BIB_BLOCK_KIND_COUNT];
} bib_design;

/* The type size that suits the options. */
double bib_design_size(const bib_page_options *options);

/* `type` is the font and size of the entries. Fails if the paper has no room for them. */
bool bib_design_init(bib_design *design, const bib_page_options *options, const bib_paragraph *type,
                     bib_error **error);

/* Makes room for the highest entry number, and sets long contents in columns. */
void bib_design_fit(bib_design *design, size_t entries, size_t sections);

double bib_design_column_width(const bib_design *design, size_t columns);

/* Where the text begins on page `number`. Odd pages are on the right. */
double bib_design_left(const bib_design *design, size_t number);

#endif
