/* An excerpt of a field that outlives its record, with the bytes of every cluster. */
#ifndef BIB_SPECIMEN_H
#define BIB_SPECIMEN_H

#include "check/site.h"
#include "layout/layout.h"

/* A cluster as its record had it. */
typedef struct {
    bib_span span;       /* whose `start` is in the specimen's text */
    uint32_t first_byte; /* in the specimen's bytes */
    uint32_t byte_count;
} bib_origin;

/* All zeros is none. */
typedef struct {
    /* In place of an offset each cluster has its index in `origins`, which a layout keeps. */
    bib_text text;
    BIB_ARRAY(bib_origin) origins;
    BIB_ARRAY(uint8_t) bytes;
    uint32_t first_marked, marked_count; /* none are marked where text is missing */
    bool is_marked;                      /* or else it is shown plain */
    bool reveal;                         /* its point would not show otherwise */
    char *encoding;                      /* NULL if there is no specimen */
} bib_specimen;

typedef enum {
    BIB_EXCERPT_CLUSTER, /* the site alone */
    BIB_EXCERPT_WORD,
    BIB_EXCERPT_LINE, /* with the text around it, and subfield codes */
} bib_excerpt;

/* Leaves none if the site is not in a field. */
void bib_specimen_take(bib_specimen *specimen, bib_site site, bib_excerpt excerpt);
void bib_specimen_clear(bib_specimen *specimen);

static inline bool bib_specimen_exists(const bib_specimen *specimen)
{
    return specimen->encoding != NULL;
}

static inline bool bib_specimen_marks(const bib_specimen *specimen, uint32_t origin)
{
    return origin >= specimen->first_marked &&
           origin - specimen->first_marked < specimen->marked_count;
}

typedef struct {
    bib_box box;
    uint32_t origin;
} bib_specimen_cell;

/* What sets marked clusters off: a tint behind them, and a bar that shows without colour. Where
 * text is missing, the two make a caret. */
typedef struct {
    bib_box tint, bar;
} bib_specimen_mark;

/* A specimen in type. All zeros is empty, and setting another into it reuses its storage. */
typedef struct {
    bib_layout layout;
    BIB_ARRAY(bib_specimen_cell) cells;
    BIB_ARRAY(bib_specimen_mark) marks;
} bib_specimen_layout;

void bib_specimen_set(const bib_specimen *specimen, bib_typesetter *typesetter,
                      bib_paragraph paragraph, bib_specimen_layout *set);
void bib_specimen_layout_clear(bib_specimen_layout *set);

#endif
