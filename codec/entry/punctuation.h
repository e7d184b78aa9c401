/* Putting ISBD's marks between pieces of text without doubling any, and taking them off again. */
#ifndef BIB_PUNCTUATION_H
#define BIB_PUNCTUATION_H

#include "text/text.h"

#define BIB_AREA_SEPARATOR ". – "

typedef enum {
    BIB_MARKS_GENERATED, /* only an ISBD mark in the data stands in for ours */
    BIB_MARKS_STORED,    /* any punctuation in the data does */
    BIB_MARKS_FORCED,    /* ours replaces the data's */
} bib_marks_policy;

/* Ends the text that `out` holds from byte `start` on with `mark`, such as " : ", before `next`
 * is appended. Adds nothing where there is no such text. */
void bib_punctuate(bib_text *out, uint32_t start, const char *mark, bib_slice next,
                   bib_marks_policy policy);

/* The byte at a position in the slice's text; 0 outside the slice. */
static inline char bib_byte_at(bib_slice slice, uint32_t position)
{
    if (position < slice.start || position >= slice.end)
        return '\0';
    return slice.text->utf8.items[position];
}

/* The first and last characters that show, or 0. */
gunichar bib_first_character(bib_slice slice);
gunichar bib_last_character(bib_slice slice);

/* Without spaces, direction marks and stray control codes at its ends. */
bib_slice bib_trim_blanks(bib_slice slice);
/* Without blanks, and the marks at its end that would lead on to another element. */
bib_slice bib_trim_marks(bib_slice slice);
/* Without the marks and dashes at its start that would follow another element. */
bib_slice bib_trim_leading_marks(bib_slice slice);
/* As bib_trim_marks, and without a full stop that ends no abbreviation. */
bib_slice bib_trim_stop(bib_slice slice);

/* The part before the first `needle`, which is ASCII or whole clusters; all if there is none. */
bib_slice bib_slice_before(bib_slice slice, const char *needle);
/* The part after it; empty if there is none. */
bib_slice bib_slice_after(bib_slice slice, const char *needle);
bool bib_slice_holds(bib_slice slice, bib_slice part);
/* Whatever the case of ASCII letters. */
bool bib_slice_starts_with(bib_slice slice, const char *prefix);
bool bib_slices_equal(bib_slice a, bib_slice b);

#endif
