/* A verdict in words. */
#include "charset/detect.h"
#include "charset/tables.h"

static const struct {
    const char *name, *title;
} titles[] = {
    {"utf-8", "UTF-8"},         {"marc8", "MARC-8"},        {"iso-8859-1", "Latin-1"},
    {"cp1250", "Windows-1250"}, {"cp1251", "Windows-1251"}, {"cp1252", "Windows-1252"},
    {"cp1253", "Windows-1253"}, {"cp850", "CP850"},         {"cp866", "CP866"},
    {"koi8-r", "KOI8-R"},
};

static const char *title_of(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(titles); i++)
        if (g_str_equal(name, titles[i].name))
            return titles[i].title;

    bib_set set = bib_set_named(name);
    return set == BIB_SET_NONE ? name : bib_set_describe(set)->title;
}

void bib_report_fit(const bib_reporter *reporter, const bib_verdict *verdict, uint64_t offset)
{
    const char *sets = verdict->sets;

    if (verdict->fit == BIB_FIT_CONTRADICTED && verdict->declared)
        bib_report(reporter, BIB_CODE_FALSE_DECLARATION, offset,
                   "declared as %s, but the encoding is %s; read as with --from %s",
                   title_of(verdict->declared), title_of(sets), sets);
    else if (verdict->fit == BIB_FIT_CONTRADICTED)
        bib_report(reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
                   "neither UTF-8 nor ISO 5426, and most likely %s; read as with --from %s",
                   title_of(sets), sets);
    else if (verdict->fit == BIB_FIT_AMBIGUOUS)
        bib_report(
            reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
            "ambiguous encoding: read as %s, but may be %s; --from %s or --from %s settles it",
            title_of(sets), title_of(verdict->rival), sets, verdict->rival);
    else if (verdict->fit == BIB_FIT_MISNAMED)
        bib_report(reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
                   "read as %s, as --from says, but the text looks like UTF-8", title_of(sets));
    else if (verdict->fit == BIB_FIT_NONE)
        bib_report(reporter, BIB_CODE_UNCERTAIN_ENCODING, offset,
                   "read as %s, which the bytes fit badly; if they are in a code page such as "
                   "Windows-1252, name it with --from",
                   title_of(sets));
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
                   title_of(verdict->rival), remedy);
        break;
    case BIB_SPOILT_MOJIBAKE:
        bib_report(reporter, BIB_CODE_MOJIBAKE, offset,
                   "mojibake: Latin-1 that was converted as if it were CP850; %s", remedy);
        break;
    case BIB_SPOILT_MIXED:
        bib_report(reporter, BIB_CODE_MIXED_ENCODINGS, offset,
                   verdict->repaired
                       ? "two encodings are mixed, %s and %s; each byte is read in the likelier"
                       : "two encodings are mixed: read as %s, but some of the text is in %s",
                   title_of(verdict->sets), title_of(verdict->rival));
        break;
    case BIB_SPOILT_STRIPPED:
        bib_report(reporter, BIB_CODE_STRIPPED_ESCAPES, offset,
                   "MARC-8 whose escape bytes were stripped, so that other scripts show as ASCII");
        break;
    }
}
