/* How likely a run of characters is in a catalogue, whatever bytes they were read from.
 *
 * Costs are roughly bits of surprise, for the characters past ASCII and for their neighbours. They
 * are estimates from the spelling of the languages. */
#ifndef BIB_LIKELIHOOD_H
#define BIB_LIKELIHOOD_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int cost;
    unsigned characters; /* past ASCII */
    unsigned letters;    /* of those */

    /* Each of these four counts what the next ones do too. */
    unsigned doubts;   /* rare characters */
    unsigned strains;  /* characters that sit badly with their neighbours */
    unsigned oddities; /* what sound text hardly ever has */
    unsigned faults;   /* what a decoder would report */

    unsigned slips; /* the oddities that are marks out of place, as typists leave them too */
} bib_score;

static inline void bib_score_add(bib_score *sum, bib_score part)
{
    sum->cost += part.cost;
    sum->characters += part.characters;
    sum->letters += part.letters;
    sum->doubts += part.doubts;
    sum->strains += part.strains;
    sum->oddities += part.oddities;
    sum->faults += part.faults;
    sum->slips += part.slips;
}

typedef struct {
    gunichar code_point, lower;
    uint8_t cost;
    uint8_t script;
    uint16_t properties;
} bib_profile;

/* What was worked out about characters. All zeros is empty. */
typedef struct {
    bib_profile known[512];
} bib_profiles;

/* Scores a word as it is read. */
typedef struct {
    bib_profiles *profiles;
    bib_profile before, last;
    bib_score score;
} bib_scorer;

void bib_score_character(bib_scorer *scorer, gunichar code_point);
/* A base and the marks that were coded before it, the innermost last. */
void bib_score_marked(bib_scorer *scorer, gunichar base, const gunichar *marks, size_t count);
/* Bytes that mean nothing. */
void bib_score_fault(bib_scorer *scorer, int cost);
/* A mark or half of a tie with nothing to stand on. */
void bib_score_stray_mark(bib_scorer *scorer);
bib_score bib_score_end(bib_scorer *scorer);

enum { BIB_FAULT_COST = 24 };

#endif
