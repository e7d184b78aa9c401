/* From a draft to a record: the choice of its encoding, and its text. */
#ifndef BIB_DECODING_H
#define BIB_DECODING_H

#include "charset/detect.h"
#include "record/draft.h"

typedef struct {
    bib_decoder *decoder;
    bib_decoder *helper; /* for second opinions, made on first use */
    bool reports_all;
    bool owes_fit; /* a new misfit was found, perhaps in a record that was passed over */

    /* Of the draft last judged. */
    bib_verdict verdict;
    const char *usual_sets;
    bool may_hold_signs; /* of non-sorting text */
    bool is_utf8;        /* the decoder reads UTF-8 */
    bool has_mnemonics;  /* it does not read MARC-8, yet there are mnemonics that stand for it */

    GString *id;
    BIB_ARRAY(uint8_t) masked;
    bib_text scratch;
} bib_decoding;

/* Takes `decoder`. */
void bib_decoding_init(bib_decoding *decoding, bib_decoder *decoder);
void bib_decoding_clear(bib_decoding *decoding);

/* Chooses the draft's encoding, and finds its control number. */
void bib_decoding_judge(bib_decoding *decoding, const bib_draft *draft, bib_claim claim);

/* Gives `record`, whose place and flavour are set, the fields and the text of the draft last
 * judged. The draft is left without fields. */
void bib_decoding_run(bib_decoding *decoding, bib_draft *draft, bib_record *record,
                      const bib_reporter *reporter);

#endif
