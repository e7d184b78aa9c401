/* Judging what encoding some bytes are really in. */
#ifndef BIB_DETECT_H
#define BIB_DETECT_H

#include "charset/decoder.h"

/* What is known before the bytes are seen. Both are spelt as for --from. */
typedef struct {
    const char *declared; /* NULL if nothing is declared; an unknown name counts as nothing */
    const char *usual;    /* the format's own legacy sets: "iso5426", "marc8" or "cp850" */
} bib_claim;

typedef enum {
    BIB_FIT_AGREED,       /* as declared, or plain where nothing was */
    BIB_FIT_CONTRADICTED, /* plainly not as declared */
    BIB_FIT_AMBIGUOUS,    /* `rival` reads about as well */
    BIB_FIT_NONE,         /* nothing that is tried reads well */
    BIB_FIT_MISNAMED,     /* the decoder was made with other sets, but it looks like UTF-8 */
} bib_fit;

/* What an earlier conversion did to the text. */
typedef enum {
    BIB_SPOILT_NOT,
    BIB_SPOILT_TWICE,    /* UTF-8 encoded again */
    BIB_SPOILT_THRICE,   /* and again */
    BIB_SPOILT_WRAPPED,  /* `rival`, taken for Latin-1 and written as UTF-8 */
    BIB_SPOILT_MOJIBAKE, /* Latin-1, taken for CP850 and converted */
    BIB_SPOILT_MIXED,    /* part of it is in `rival` */
    BIB_SPOILT_STRIPPED, /* MARC-8 whose escape bytes were removed */
} bib_spoiling;

/* The strings live as long as the decoder. */
typedef struct {
    const char *sets; /* what to read the bytes as, spelt as for --from */
    const char *declared, *rival;
    bib_fit fit;
    bib_spoiling spoiling;
    size_t at;     /* the index of the first byte that shows the misfit or the spoiling */
    bool repeated; /* an earlier record of this input had the same misfit */
    bool repaired; /* the decoder will undo the spoiling */
} bib_verdict;

/* Judges the bytes of one record (ASCII structure among them does no harm), and makes the decoder
 * read them so. A decoder that was made with sets keeps them, and only looks for spoiling.
 *
 * Earlier records settle close calls, so judge those that a selection passes over too. */
bib_verdict bib_decoder_judge(bib_decoder *decoder, const uint8_t *bytes, size_t length,
                              bib_claim claim);

/* Forgets the earlier records, for a new input. */
void bib_decoder_forget(bib_decoder *decoder);

/* Each reports nothing if there is nothing to say. `offset` is that of the byte `verdict->at`. */
void bib_report_fit(const bib_reporter *reporter, const bib_verdict *verdict, uint64_t offset);
void bib_report_spoiling(const bib_reporter *reporter, const bib_verdict *verdict, uint64_t offset);

/* "utf-8", "utf-16le", "utf-16be", "utf-32le" or "utf-32be", if the first bytes of an input show it
 * by a byte-order mark or by their zeros; or NULL. `*mark_length` is the length of the mark. */
const char *bib_detect_unicode(const uint8_t *bytes, size_t length, size_t *mark_length);

#endif
