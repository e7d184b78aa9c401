/* The controls whose meaning depends on others: U+0098, U+009C and an NSE that stands alone. */
#include "charset/decode/assembler.h"

static bool is_non_sorting_control(const char *utf8)
{
    return (uint8_t)utf8[0] == 0xC2 && ((uint8_t)utf8[1] == BIB_NSB || (uint8_t)utf8[1] == BIB_NSE);
}

/* Finds where the line or subfield starts that holds the NSE at `end`. Fails if there is an NSB or
 * another NSE on the way. */
static bool find_start(const bib_assembler *assembler, uint32_t end, uint32_t *start)
{
    const char *utf8 = assembler->out->utf8.items;
    uint32_t floor = assembler->reads_records ? assembler->start : 0;

    for (*start = end; *start > floor; --*start) {
        const char *before = utf8 + *start - 1;

        if (is_non_sorting_control(before))
            return false;
        if (!assembler->reads_records && (*before == '\n' || *before == '\r'))
            break;
    }
    return true;
}

static void make_non_sorting(bib_text *text, uint32_t start, uint32_t end, bool adds_nsb)
{
    static const char nsb[] = {(char)0xC2, (char)BIB_NSB};
    bib_text tail = {0};

    bib_text_append_slice(&tail, (bib_slice){text, start, bib_text_length(text)});
    bib_text_truncate(text, start);
    if (adds_nsb)
        bib_text_append_span(text, nsb,
                             (bib_span){.offset = BIB_NO_OFFSET,
                                        .length = sizeof nsb,
                                        .kind = BIB_SPAN_CONTROL,
                                        .roles = BIB_ROLE_NON_SORTING});
    for (size_t i = 0; i < tail.spans.count; i++) {
        bib_span span = tail.spans.items[i];

        if (start + span.start < end)
            span.roles |= BIB_ROLE_NON_SORTING;
        bib_text_append_span(text, bib_span_bytes(&tail, &span), span);
    }
    bib_text_clear(&tail);
}

/* Some systems mark only where non-sorting text ends. */
static void take_lone_nse(bib_assembler *assembler, bib_span nse)
{
    uint32_t start = 0;
    bool ends_prefix = find_start(assembler, nse.start, &start) && start < nse.start;

    if (ends_prefix)
        make_non_sorting(assembler->out, start, nse.start, assembler->reads_records);
    if (ends_prefix && assembler->reads_records)
        bib_report(&assembler->reporter, BIB_CODE_LONE_NSE, nse.offset,
                   "NSE with no NSB before it; the text up to it is taken as non-sorting");
    else
        bib_report(&assembler->reporter, BIB_CODE_UNMATCHED_CONTROL, nse.offset,
                   "NSE with no NSB before it");
}

/* Ends the doubt, and returns the control that it was about: the last one with a flag. */
static bib_span *take_doubtful(bib_assembler *assembler)
{
    bib_span *span = bib_array_last(&assembler->out->spans);

    while (span->kind != BIB_SPAN_CONTROL || !span->flags)
        span--;
    span->flags = 0;
    assembler->in_doubt = false;
    return span;
}

void bib_settle_doubt(bib_assembler *assembler)
{
    take_lone_nse(assembler, *take_doubtful(assembler));
}

static void begin_keyword(bib_assembler *assembler)
{
    bib_text *text = assembler->out;
    bib_span *span = take_doubtful(assembler);

    text->utf8.items[span->start + 1] = (char)BIB_KWB;
    span->roles &= (uint8_t)~BIB_ROLE_NON_SORTING;
    for (; span <= bib_array_last(&text->spans); span++)
        span->roles |= BIB_ROLE_KEYWORD;
    text->roles |= BIB_ROLE_KEYWORD;
}

void bib_write_control(bib_assembler *assembler, bib_coded_control coded)
{
    bib_text *text = assembler->out;
    bib_control control = (bib_control)coded.code_point;
    bool may_be_kwb = coded.is_unicode && control == BIB_KWB;

    if (coded.is_unicode && control == BIB_SSE && !(text->roles & BIB_ROLE_SECONDARY))
        control = BIB_NSB;
    if (may_be_kwb)
        control = BIB_NSE;
    if (control == BIB_KWE && assembler->in_doubt)
        begin_keyword(assembler);
    if (control != BIB_NSE || text->roles & BIB_ROLE_NON_SORTING) {
        bib_text_append_control(text, control, coded.source, &assembler->reporter);
        return;
    }

    if (assembler->in_doubt)
        bib_settle_doubt(assembler);
    bib_text_append_control(text, BIB_NSE, coded.source, NULL);
    if (may_be_kwb) {
        bib_array_last(&text->spans)->flags = BIB_CLUSTER_DAMAGED;
        assembler->in_doubt = true;
    } else {
        take_lone_nse(assembler, *bib_array_last(&text->spans));
    }
}
