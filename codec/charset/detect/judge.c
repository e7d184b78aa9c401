/* From evidence to a verdict. A declaration stands unless another reading is both good in itself
 * and far better; a smaller lead is reported as ambiguous. */
#include "array.h"
#include "charset/bytes.h"
#include "charset/decode/stages.h"
#include "charset/detect/candidates.h"
#include "charset/detect/doubling.h"
#include "charset/detect/escapes.h"

/* Leads, in the units of a score. */
enum {
    PLAIN_LEAD = 19,   /* overrules a declaration; one stray byte seldom gives so much */
    WIDE_LEAD = 45,    /* overrules one that reads without a fault and with little strain */
    NOTABLE_LEAD = 8,  /* is worth a warning */
    CLEAR_LEAD = 4,    /* decides between two that were not declared */
    WRAPPED_LEAD = 14, /* shows that valid UTF-8 is not what it seems */
    LEAD_PER_CHARACTER = 2,
};

enum { ENOUGH_TO_MISFIT = 8, ENOUGH_STRAINS = 3, MEMORY = 4 };

typedef struct {
    const bib_encoding *declared, *actual, *rival;
    bib_fit fit;
} misfit;

struct bib_judge {
    bib_jury jury;
    bib_sample sample;
    BIB_ARRAY(uint8_t) unwrapped;

    const bib_encoding *recent;  /* the last legacy encoding that was plain */
    const bib_encoding *belied;  /* the declaration that it overruled */
    const bib_encoding *wrapped; /* the last that was plain inside UTF-8 */
    int trust; /* above 0 if the last few records bore out the claim, below if they belied it */

    BIB_ARRAY(misfit) misfits;
};

/* One record or text, and what has been found. */
typedef struct {
    bib_judge *judge;
    const uint8_t *bytes;
    size_t length;
    const bib_encoding *declared, *usual;
    bool is_text;

    const bib_encoding *actual, *rival;
    bib_fit fit;
    bib_spoiling spoiling;
    size_t at;
} trial;

typedef struct {
    size_t first; /* byte past ASCII, or the length */
    bool is_utf8;
    bool is_narrow; /* all of its characters have a byte in Windows-1252 */
} survey;

static survey take_survey(const uint8_t *bytes, size_t length)
{
    survey found = {bib_seven_bit_run(bytes, length), true, true};

    for (size_t at = found.first; found.is_utf8 && at < length;) {
        gunichar code_point = 0;
        size_t size = bib_utf8_get(bytes + at, length - at, &code_point);

        found.is_utf8 = size;
        found.is_narrow = found.is_narrow && bib_unwrap_character(code_point) >= 0;
        at += size;
        if (at < length && bytes[at] < 0x80)
            at += bib_seven_bit_run(bytes + at, length - at);
    }
    return found;
}

static const bib_encoding *find(const trial *self, const char *name)
{
    return name ? bib_decoder_find(self->judge->jury.decoder, name, NULL) : NULL;
}

static const bib_encoding *expected(const trial *self)
{
    return self->declared ? self->declared : self->usual;
}

static void conclude(trial *self, const bib_encoding *actual)
{
    bool differs = actual != expected(self) && !g_str_equal(actual->name, expected(self)->name);
    bool is_news = self->declared || (self->is_text && actual->scheme != BIB_SCHEME_UTF8);

    self->actual = actual;
    self->fit = differs && is_news ? BIB_FIT_CONTRADICTED : BIB_FIT_AGREED;
}

static void hesitate(trial *self, const bib_encoding *rival)
{
    self->fit = BIB_FIT_AMBIGUOUS;
    self->rival = rival;
}

static bool leads(bib_reading reading, bib_reading other, int lead)
{
    return bib_reads_well(reading.score) &&
           other.score.cost - reading.score.cost >=
               MAX(lead, LEAD_PER_CHARACTER * (int)reading.score.characters);
}

/* Mojibake is read as the Latin-1 that it now is, so the two are no rivals. */
static bool is_close(bib_ranking ranking)
{
    return ranking.second.encoding && bib_reads_well(ranking.second.score) &&
           ranking.second.score.cost - ranking.best.score.cost < CLEAR_LEAD &&
           !(bib_is_like_latin1(ranking.best.encoding) &&
             bib_is_like_latin1(ranking.second.encoding));
}

static void conclude_ranking(trial *self, bib_ranking ranking)
{
    conclude(self, ranking.best.encoding);
    if (is_close(ranking)) {
        hesitate(self, ranking.second.encoding);
    } else {
        self->judge->recent = self->actual;
        self->judge->belied = self->fit == BIB_FIT_AGREED ? NULL : expected(self);
    }
}

/* A declaration is not doubted for a few faults, nor for accents on odd letters. */
static bool fits_badly(const trial *self, bib_score score)
{
    if (self->declared)
        score.oddities -= score.slips;
    return score.faults && !bib_reads_well(score) &&
           (self->is_text || score.characters >= ENOUGH_TO_MISFIT);
}

/* A claim that reads without a fault gives way only to text that is beyond reproach, and only on
 * the evidence of several words; of more, where it has held so far. */
static bool overrules(const trial *self, bib_reading best, bib_reading claimed)
{
    if (claimed.score.faults)
        return leads(best, claimed, PLAIN_LEAD);
    bool is_strained = claimed.score.strains >= ENOUGH_STRAINS && self->judge->trust <= 0;
    return leads(best, claimed, is_strained ? PLAIN_LEAD : WIDE_LEAD) &&
           8 * best.score.strains <= best.score.characters && self->judge->sample.count > 1;
}

static void hold_contest(trial *self, bib_reading claimed, bib_leanings leanings)
{
    bib_judge *judge = self->judge;
    bib_ranking ranking = bib_jury_rank(&judge->jury, &judge->sample, leanings);
    bib_reading best = ranking.best;
    bool is_open = !self->declared && !self->is_text;
    bool is_habit =
        judge->trust < 0 && judge->belied == claimed.encoding && judge->recent == best.encoding;

    conclude(self, claimed.encoding);
    if (!bib_read_alike(best.encoding, claimed.encoding, &judge->sample)) {
        if (overrules(self, best, claimed) || ((is_habit || is_open) && bib_reads_well(best.score)))
            conclude_ranking(self, ranking);
        else if (leads(best, claimed, NOTABLE_LEAD) &&
                 claimed.score.strains > 2 * best.score.strains)
            hesitate(self, best.encoding);
    }
    if (!bib_reads_well(best.score) && fits_badly(self, claimed.score))
        self->fit = BIB_FIT_NONE;
}

static void seek_mixture(trial *self)
{
    bib_judge *judge = self->judge;
    bib_admixture found = bib_jury_find_admixture(&judge->jury, self->actual, &judge->sample);

    if (!found.encoding)
        return;

    /* Only a code page can be read in the midst of something else. */
    bool swaps =
        self->actual->scheme == BIB_SCHEME_PAGE && found.encoding->scheme == BIB_SCHEME_ISO2022;
    self->rival = swaps ? self->actual : found.encoding;
    conclude(self, swaps ? found.encoding : self->actual);
    self->spoiling = BIB_SPOILT_MIXED;
    self->at = (size_t)(found.first - self->bytes);
    self->at += bib_seven_bit_run(found.first, self->length - self->at);
    judge->jury.is_mixed |= found.is_sure;
}

static void judge_legacy(trial *self)
{
    bib_judge *judge = self->judge;
    bib_leanings leanings = {expected(self), self->usual, judge->recent};

    bib_sample_take(&judge->sample, self->bytes, self->length);

    bib_reading claimed = bib_jury_read(&judge->jury, leanings.expected, &judge->sample, leanings);
    if (bib_reads_plainly(claimed.score) && judge->trust >= 0)
        conclude(self, claimed.encoding);
    else
        hold_contest(self, claimed, leanings);
    judge->trust =
        CLAMP(judge->trust + (self->actual == claimed.encoding ? 1 : -2), -MEMORY, MEMORY);

    if (self->actual == &judge->jury.mojibake)
        self->spoiling = BIB_SPOILT_MOJIBAKE;
    else if (claimed.score.strains || self->actual != claimed.encoding)
        seek_mixture(self);
}

/* Returns whether the escapes decide it. Other sets are in force between them, which no score
 * follows. */
static bool judge_escapes(trial *self, bool looks_utf8)
{
    bib_escapes escapes =
        bib_count_escapes(self->bytes, self->length, self->judge->jury.decoder->options.finals);
    const bib_encoding *claimed = expected(self);
    bool is_iso2022 = claimed->scheme == BIB_SCHEME_ISO2022;
    bool shifts = escapes.weak && !escapes.unknown && is_iso2022 && !claimed->marc8;

    /* Converters leave escapes behind in UTF-8, but seldom those for the right half. */
    if ((!escapes.marc8 && !escapes.iso && !shifts) ||
        (looks_utf8 && !(escapes.right && is_iso2022)))
        return false;

    bool prefers_marc8 = is_iso2022 ? claimed->marc8 : self->usual->marc8;
    bool is_marc8 = escapes.marc8 == escapes.iso ? prefers_marc8 : escapes.marc8 > escapes.iso;
    conclude(self, is_iso2022 && is_marc8 == claimed->marc8
                       ? claimed
                       : find(self, is_marc8 ? "marc8" : "iso5426"));
    self->at = escapes.first;
    return true;
}

static void unwrap(trial *self)
{
    bib_judge *judge = self->judge;
    const char *end = (const char *)self->bytes + self->length;

    judge->unwrapped.count = 0;
    bib_array_reserve(&judge->unwrapped, self->length);
    for (const char *at = (const char *)self->bytes; at < end; at = g_utf8_next_char(at))
        judge->unwrapped.items[judge->unwrapped.count++] =
            (uint8_t)bib_unwrap_character(g_utf8_get_char(at));
    bib_sample_take(&judge->sample, judge->unwrapped.items, judge->unwrapped.count);
}

static void seek_wrapping(trial *self)
{
    bib_judge *judge = self->judge;
    bib_leanings leanings = {.usual = self->usual, .recent = judge->wrapped};

    bib_sample_take(&judge->sample, self->bytes, self->length);

    bib_reading outer = bib_jury_read(&judge->jury, self->actual, &judge->sample, leanings);
    if (bib_reads_plainly(outer.score))
        return;
    unwrap(self);

    bib_reading inner = bib_jury_rank(&judge->jury, &judge->sample, leanings).best;
    if (inner.encoding->scheme == BIB_SCHEME_UTF8 || inner.score.doubts >= outer.score.doubts ||
        inner.score.letters == 0 ||
        !leads(inner, outer, inner.encoding == judge->wrapped ? NOTABLE_LEAD : WRAPPED_LEAD))
        return;
    judge->wrapped = self->rival = inner.encoding;
    self->spoiling =
        inner.encoding == &judge->jury.mojibake ? BIB_SPOILT_MOJIBAKE : BIB_SPOILT_WRAPPED;
}

static void seek_spoilt_utf8(trial *self, survey found)
{
    unsigned doublings = bib_count_doublings(self->bytes, self->length, &self->at);

    if (doublings)
        self->spoiling = doublings == 1 ? BIB_SPOILT_TWICE : BIB_SPOILT_THRICE;
    else if (found.is_utf8 && found.is_narrow)
        seek_wrapping(self);
}

static bool can_be_scored(const bib_encoding *encoding)
{
    return encoding->keeps_ascii || encoding->scheme == BIB_SCHEME_ISO2022;
}

static void choose_encoding(trial *self, survey found)
{
    bool is_ascii = found.first == self->length;

    if (!can_be_scored(expected(self)))
        conclude(self, expected(self));
    else if (judge_escapes(self, found.is_utf8 && !is_ascii))
        return;
    else if (found.is_utf8)
        conclude(self, is_ascii && !self->is_text ? expected(self) : find(self, "utf-8"));
    else
        judge_legacy(self);
}

/* Sets that were named are not questioned, but Latin-1 may be mojibake. */
static void keep_named(trial *self, const bib_encoding *named, survey found)
{
    bib_judge *judge = self->judge;

    self->declared = named;
    if (bib_is_like_latin1(named) && !found.is_utf8) {
        judge_legacy(self);
        if (self->spoiling == BIB_SPOILT_MOJIBAKE) {
            self->fit = BIB_FIT_AGREED;
            return;
        }
        bib_decoder_forget(judge->jury.decoder);
    }
    self->spoiling = BIB_SPOILT_NOT;
    conclude(self, named);
}

static bool is_repeat(bib_judge *judge, misfit found)
{
    for (size_t i = 0; i < judge->misfits.count; i++) {
        misfit earlier = judge->misfits.items[i];

        if (earlier.declared == found.declared && earlier.actual == found.actual &&
            earlier.rival == found.rival && earlier.fit == found.fit)
            return true;
    }
    *bib_array_push(&judge->misfits) = found;
    return false;
}

/* Two legacy sets can only be read as they stand by telling their bytes apart. Invalid UTF-8 stands
 * as U+FFFD, so reading that is a repair. */
static void blend(bib_decoder *decoder, trial *self)
{
    const bib_encoding *page = self->rival->scheme == BIB_SCHEME_PAGE ? self->rival : self->actual;
    const bib_encoding *main = page == self->rival ? self->actual : self->rival;

    if (page->scheme != BIB_SCHEME_PAGE)
        return;
    if (main->scheme == BIB_SCHEME_ISO2022 && self->judge->jury.is_mixed) {
        decoder->blend = bib_jury_blend(&self->judge->jury, main, page, &self->judge->sample);
    } else if (main->scheme == BIB_SCHEME_UTF8 && decoder->options.repair) {
        bib_decoder_switch(decoder, main);
        decoder->blend = page->page;
    }
}

/* Sets the decoder to read as the trial found. Returns whether it will repair. */
static bool enforce(bib_decoder *decoder, trial *self)
{
    const bib_jury *jury = &self->judge->jury;
    bool repairs = decoder->options.repair;

    bib_decoder_switch(decoder, self->actual == &jury->mojibake ? jury->latin1 : self->actual);
    if (self->spoiling == BIB_SPOILT_TWICE || self->spoiling == BIB_SPOILT_THRICE)
        bib_repair_doubling(decoder, self->spoiling == BIB_SPOILT_TWICE ? 1 : 2);
    else if (repairs && self->spoiling == BIB_SPOILT_WRAPPED)
        bib_repair_wrapping(decoder, self->rival);
    else if (repairs && self->spoiling == BIB_SPOILT_MOJIBAKE)
        bib_repair_wrapping(decoder, &jury->mojibake);
    else if (self->spoiling == BIB_SPOILT_MIXED)
        blend(decoder, self);
    return decoder->blend || decoder->wrapped || (repairs && decoder->undoubles);
}

static bib_verdict try(bib_decoder *decoder, trial *self, const bib_encoding *named)
{
    survey found = take_survey(self->bytes, self->length);

    self->at = found.first < self->length ? found.first : 0;
    if (named)
        keep_named(self, named, found);
    else
        choose_encoding(self, found);
    if (self->actual->scheme == BIB_SCHEME_UTF8 && found.first < self->length)
        seek_spoilt_utf8(self, found);
    if (!self->spoiling && bib_find_stripped_escape(self->bytes, self->length, &self->at))
        self->spoiling = BIB_SPOILT_STRIPPED;

    const bib_encoding *doubted = self->fit == BIB_FIT_AMBIGUOUS ? self->rival : NULL;
    return (bib_verdict){
        .sets = self->actual->name,
        .declared = self->declared ? self->declared->name : NULL,
        .rival = self->rival ? self->rival->name : NULL,
        .fit = self->fit,
        .spoiling = self->spoiling,
        .at = self->at,
        .repeated =
            self->fit != BIB_FIT_AGREED &&
            is_repeat(self->judge, (misfit){self->declared, self->actual, doubted, self->fit}),
        .repaired = enforce(decoder, self),
    };
}

static trial open_trial(bib_decoder *decoder, const uint8_t *bytes, size_t length,
                        const char *usual)
{
    if (!decoder->judge) {
        decoder->judge = g_new0(bib_judge, 1);
        decoder->judge->jury.decoder = decoder;
    }

    trial self = {.judge = decoder->judge, .bytes = bytes, .length = length};
    self.usual = find(&self, usual);
    if (!self.usual)
        self.usual = find(&self, "iso5426");
    return self;
}

/* A set with no alphabet of its own cannot have been meant for G0. */
static bool is_credible(const bib_encoding *declared)
{
    return declared->scheme != BIB_SCHEME_ISO2022 || declared->sets[0] == BIB_SET_ASCII ||
           declared->sets[0] == BIB_SET_ISO5427 || declared->sets[0] == BIB_SET_ISO5428;
}

bib_verdict bib_decoder_judge(bib_decoder *decoder, const uint8_t *bytes, size_t length,
                              bib_claim claim)
{
    trial self = open_trial(decoder, bytes, length, claim.usual);
    const bib_encoding *declared = find(&self, claim.declared);

    self.declared = declared && is_credible(declared) ? declared : NULL;
    return try(decoder, &self, decoder->named);
}

bib_verdict bib_judge_text(bib_decoder *decoder, const uint8_t *bytes, size_t length,
                           const bib_encoding *known)
{
    trial self = open_trial(decoder, bytes, length, "iso5426");

    self.is_text = true;
    return try(decoder, &self, known);
}

void bib_decoder_forget(bib_decoder *decoder)
{
    bib_judge *judge = decoder->judge;

    if (judge) {
        judge->recent = judge->belied = judge->wrapped = NULL;
        judge->trust = 0;
        judge->jury.is_mixed = false;
        judge->misfits.count = 0;
    }
}

void bib_judge_free(bib_judge *judge)
{
    if (judge) {
        bib_array_clear(&judge->unwrapped);
        bib_array_clear(&judge->misfits);
    }
    g_free(judge);
}
