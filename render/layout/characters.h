/* The kinds of character that layout treats apart. All text here is valid UTF-8. */
#ifndef BIB_CHARACTERS_H
#define BIB_CHARACTERS_H

#include <glib.h>
#include <stdbool.h>

enum { BIB_SOFT_HYPHEN = 0xAD };

/* Where the base at `start` and its marks end. */
const char *bib_cluster_end(const char *start, const char *limit);
/* Whether the cluster before `position` is tied to the one there. */
bool bib_follows_tie(const char *text, const char *position);

/* Joiners, direction marks, variation selectors and the like, which have no ink of their own. */
bool bib_is_invisible(gunichar c);
bool bib_is_line_end(gunichar c);

/* Unicode's own superscripts and subscripts: the level, 1 or -1, and the ordinary character.
 * Any other character has level 0 and stands for itself. */
typedef struct {
    int level;
    gunichar plain;
} bib_script_form;

bib_script_form bib_script_form_of(gunichar c);

#endif
