/* A verdict in words. */
#include "charset/detect.h"

void bib_report_fit(const bib_reporter *reporter, const bib_verdict *verdict, uint64_t offset)
{
    const char *sets = verdict->sets;

    if (verdict->fit == BIB_FIT_CONTRADICTED && verdict->declared)
        bib_report(reporter, BIB_CODE_FALSE_DECLARATION, offset,
                   "the declared character set is %s, but the bytes are %s and are read so; "
                   "--from overrides this",
                   verdict->declared, sets);
    else if (verdict->fit == BIB_FIT_CONTRADICTED)
        bib_report(reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
                   "neither UTF-8 nor ISO 5426; read as the likely encoding, %s, which --from %s "
                   "confirms",
                   sets, sets);
    else if (verdict->fit == BIB_FIT_AMBIGUOUS)
        bib_report(
            reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
            "ambiguous encoding: read as %s, but may be %s; --from %s or --from %s settles it",
            sets, verdict->rival, sets, verdict->rival);
    else if (verdict->fit == BIB_FIT_NONE)
        bib_report(
            reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
            "read as %s, which the bytes fit badly; if they are in a code page, name it with "
            "--from",
            sets);
}

void bib_report_spoiling(const bib_reporter *reporter, const bib_verdict *verdict, uint64_t offset)
{
    const char *remedy = verdict->repaired ? "repaired" : "--repair undoes it";

    switch (verdict->spoiling) {
    case BIB_SPOILT_NOT:
        break;
    case BIB_SPOILT_TWICE:
        bib_report(reporter, BIB_CODE_ENCODED_TWICE, offset, "UTF-8 that was encoded twice; %s",
                   remedy);
        break;
    case BIB_SPOILT_THRICE:
        bib_report(reporter, BIB_CODE_ENCODED_TWICE, offset,
                   "UTF-8 that was encoded twice, and then a third time; %s", remedy);
        break;
    case BIB_SPOILT_WRAPPED:
        bib_report(reporter, BIB_CODE_ENCODED_TWICE, offset,
                   "text encoded twice: %s that was taken for Latin-1 and written as UTF-8; %s",
                   g_str_equal(verdict->rival, "marc8") ? "MARC-8" : verdict->rival, remedy);
        break;
    case BIB_SPOILT_MOJIBAKE:
        bib_report(reporter, BIB_CODE_MOJIBAKE, offset,
                   "mojibake: Latin-1 that was converted as if it were CP850; %s", remedy);
        break;
    case BIB_SPOILT_MIXED:
        bib_report(reporter, BIB_CODE_MIXED_ENCODINGS, offset,
                   "two encodings are mixed: read as %s, but some of the text is in %s",
                   verdict->sets, verdict->rival);
        break;
    case BIB_SPOILT_STRIPPED:
        bib_report(reporter, BIB_CODE_STRIPPED_ESCAPES, offset,
                   "MARC-8 whose escape bytes were stripped, so that other scripts show as ASCII");
        break;
    }
}
