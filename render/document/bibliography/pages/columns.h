/* Dividing a row of lines into columns. */
#ifndef BIB_COLUMNS_H
#define BIB_COLUMNS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct bib_set_block bib_set_block;

typedef struct {
    bib_set_block *block;
    size_t index;            /* in the block */
    double height, baseline; /* from its top */
    double space;            /* above it, unless it comes first in a column */
    bool may_lead;           /* a column may begin with it */
    bool after_hyphen;       /* then a page had better not */
} bib_galley_line;

double bib_column_height(const bib_galley_line *lines, size_t count);

/* How many lines go in a column. If they cannot be broken within `height`: none, or if `forced`,
 * as many as fit and at least one. */
size_t bib_column_fill(const bib_galley_line *lines, size_t count, double height, bool forced);

/* One line fewer than `taken`, which leaves some, if that keeps a word whole. */
size_t bib_column_avoid_hyphen(const bib_galley_line *lines, size_t taken);

/* The least height, up to `height`, at which `columns` hold all the lines. */
double bib_columns_balance(const bib_galley_line *lines, size_t count, size_t columns,
                           double height);

/* By what factor the spaces grow for the column to end at `height`, as far as they bear it. */
double bib_column_stretch(const bib_galley_line *lines, size_t count, double height);

#endif
