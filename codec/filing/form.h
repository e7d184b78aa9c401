/* The filing form of a text: its filing view, spelt so that a collator follows the filing rules. */
#ifndef BIB_FORM_H
#define BIB_FORM_H

#include "text/text.h"

/* Flags, to combine with `|`. */
typedef enum {
    BIB_FILE_AS_WORDS = 0,        /* word by word, numbers by value */
    BIB_FILE_AS_NAME = 1 << 0,    /* all before the first comma counts before the rest */
    BIB_FILE_AS_LETTERS = 1 << 1, /* letter by letter */
    BIB_FILE_AS_CLASS = 1 << 2,   /* a class mark: 510.12 before 510.2, but QA9 before QA76 */
    BIB_FILE_AS_SUBJECT = 1 << 3, /* each subdivision, after a dash, counts in turn */
} bib_file_as;

typedef BIB_ARRAY(char) bib_letters;

/* All zeros is an empty form. */
typedef struct {
    bib_letters words;
    bib_letters ties;         /* what counts only between equal words: SSB…SSE, and symbols */
    bib_text view, secondary; /* scratch */
} bib_form;

/* Each appends one part, with a mark after it that files before anything else. */
void bib_form_append(bib_form *form, bib_slice part, bib_file_as manner);
void bib_form_append_number(bib_form *form, unsigned number);

void bib_form_clear(bib_form *form);

#endif
