#include "charset/decode/stages.h"

bib_verdict bib_decoder_judge(bib_decoder *decoder, const uint8_t *bytes, size_t length,
                              bib_claim claim)
{
    if (decoder->named)
        bib_decoder_switch(decoder, decoder->named);
    else if (g_utf8_validate_len((const char *)bytes, length, NULL) && !memchr(bytes, 27, length))
        bib_decoder_use(decoder, "utf-8", NULL);
    else
        bib_decoder_use(decoder, claim.usual, NULL);
    return (bib_verdict){.sets = decoder->encoding->name};
}

bib_verdict bib_judge_text(bib_decoder *decoder, const uint8_t *bytes, size_t length)
{
    return bib_decoder_judge(decoder, bytes, length, (bib_claim){NULL, "iso5426"});
}

void bib_decoder_forget(bib_decoder *decoder)
{
    g_clear_pointer(&decoder->judge, bib_judge_free);
}

void bib_judge_free(bib_judge *judge)
{
    g_free(judge);
}
