/* File names from a pattern with {n}, {id} and {page}, no two alike. */
#ifndef BIB_NAMES_H
#define BIB_NAMES_H

#include "paint/output.h"

typedef enum {
    BIB_FIELD_NUMBER = 1 << 0,
    BIB_FIELD_ID = 1 << 1,
    BIB_FIELD_PAGE = 1 << 2,
} bib_name_field;

typedef struct {
    char *stem, *ending; /* the pattern, parted before its last dot */
    unsigned fields;     /* those that it holds */
    GHashTable *uses;
} bib_names;

/* Fails on a word in braces that is no field. */
bool bib_names_init(bib_names *names, const char *pattern, bib_error **error);
void bib_names_clear(bib_names *names);

/* Sets `path` for the file that starts with page `page`, counted from 1. */
void bib_names_next(bib_names *names, bib_page_name name, size_t page, GString *path);

#endif
