/* The words of some bytes that differ from one encoding to another, and how well each reads. */
#ifndef BIB_SAMPLE_H
#define BIB_SAMPLE_H

#include "charset/detect/likelihood.h"
#include "charset/encoding.h"

enum { BIB_SAMPLE_WORDS = 256, BIB_SCORE_BITS = 12 };

typedef struct {
    const uint8_t *bytes;
    size_t length;
    uint64_t key; /* a hash, and exact up to seven bytes */
} bib_word;

typedef struct {
    size_t count;
    bib_word words[BIB_SAMPLE_WORDS];
} bib_sample;

/* Takes the first words with a byte past ASCII, each once: a repeat is no new evidence. */
void bib_sample_take(bib_sample *sample, const uint8_t *bytes, size_t length);

typedef struct {
    const bib_encoding *encoding;
    uint64_t key;
    bib_score score;
} bib_known_score;

/* Scores that were worked out before: a word has so little context that most come again. All zeros
 * is empty. */
typedef struct {
    bib_profiles profiles;
    bib_known_score known[1 << BIB_SCORE_BITS];
} bib_scores;

/* `encoding` is UTF-8, a page, or ISO 2022 with its first sets. */
bib_score bib_score_word(bib_scores *scores, const bib_encoding *encoding, bib_word word);
bib_score bib_score_sample(bib_scores *scores, const bib_encoding *encoding,
                           const bib_sample *sample);

/* Whether two encodings make the same of every byte in the sample. */
bool bib_read_alike(const bib_encoding *one, const bib_encoding *other, const bib_sample *sample);

#endif
