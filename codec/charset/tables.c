#include "charset/tables.h"

#include "charset/sets/sets.h"

#include <stdlib.h>

#define MARC8(set, subject, final)                                                                 \
    [set] = {"marc8", "MARC-8", subject, final, bib_marc8[(set)-BIB_SET_ANSEL]}

static const bib_set_info sets[BIB_SET_COUNT] = {
    [BIB_SET_ASCII] = {"ascii", "ASCII", "basic Latin", 0x42, NULL},
    [BIB_SET_ISO5426] = {"iso5426", "ISO 5426", "extended Latin", 0x50, bib_iso5426},
    [BIB_SET_ISO5428] = {"iso5428", "ISO 5428", "Greek", 0x53, bib_iso5428},
    [BIB_SET_ISO6862_1] = {"iso6862-1", "ISO 6862 table 1", "mathematics", 0x3E, bib_iso6862_1},
    [BIB_SET_ISO6862_2] = {"iso6862-2", "ISO 6862 table 2", "mathematics", 0x3F, bib_iso6862_2},
    [BIB_SET_ISO5427] = {"iso5427", "ISO 5427", "basic Cyrillic", 0x4E, bib_iso5427},
    [BIB_SET_ISO5427_EXT] = {"iso5427-ext", "ISO 5427 extension", "extended Cyrillic", 0x51,
                             bib_iso5427_ext},
    [BIB_SET_ISO6438] = {"iso6438", "ISO 6438", "African letters", 0x4D, bib_iso6438},
    MARC8(BIB_SET_ANSEL, "extended Latin", 0x45),
    MARC8(BIB_SET_SUBSCRIPTS, "subscripts", 0x62),
    MARC8(BIB_SET_SUPERSCRIPTS, "superscripts", 0x70),
    MARC8(BIB_SET_GREEK, "Greek", 0x53),
    MARC8(BIB_SET_GREEK_SYMBOLS, "Greek symbols", 0x67),
    MARC8(BIB_SET_CYRILLIC, "basic Cyrillic", 0x4E),
    MARC8(BIB_SET_CYRILLIC_EXT, "extended Cyrillic", 0x51),
    MARC8(BIB_SET_HEBREW, "Hebrew", 0x32),
    MARC8(BIB_SET_ARABIC, "basic Arabic", 0x33),
    MARC8(BIB_SET_ARABIC_EXT, "extended Arabic", 0x34),
    [BIB_SET_EACC] = {"marc8", "MARC-8", "Chinese, Japanese and Korean", 0x31, NULL},
};

const bib_set_info *bib_set_describe(bib_set set)
{
    return &sets[set];
}

const bib_character *bib_set_character(bib_set set, unsigned position)
{
    unsigned index = position - BIB_FIRST_POSITION;

    if (set >= BIB_SET_COUNT || !sets[set].characters || index >= BIB_POSITION_COUNT)
        return NULL;
    return sets[set].characters[index].code_point ? &sets[set].characters[index] : NULL;
}

unsigned bib_set_find(bib_set set, uint32_t code_point, unsigned after)
{
    const bib_character *characters = set < BIB_SET_COUNT ? sets[set].characters : NULL;
    unsigned first = after < BIB_FIRST_POSITION ? 0 : after + 1 - BIB_FIRST_POSITION;

    for (unsigned i = first; characters && code_point && i < BIB_POSITION_COUNT; i++)
        if (characters[i].code_point == code_point || characters[i].alternative == code_point)
            return i + BIB_FIRST_POSITION;
    return 0;
}

static int compare(const void *key, const void *mapping)
{
    return (int)*(const uint32_t *)key - (int)((const bib_mapping *)mapping)->from;
}

static uint32_t map(const bib_mapping *mappings, size_t count, uint32_t from)
{
    const bib_mapping *found = bsearch(&from, mappings, count, sizeof *mappings, compare);

    return found ? found->to : 0;
}

uint32_t bib_eacc_character(uint32_t code)
{
    return map(bib_eacc_to_unicode, bib_eacc_to_unicode_count, code);
}

uint32_t bib_eacc_find(uint32_t code_point)
{
    return map(bib_unicode_to_eacc, bib_unicode_to_eacc_count, code_point);
}

bool bib_same_position(uint32_t one, uint32_t other)
{
    for (bib_set set = BIB_SET_ISO5426; set < BIB_SET_ANSEL; set++)
        for (unsigned at = 0; (at = bib_set_find(set, one, at));)
            if (bib_set_find(set, other, at - 1) == at)
                return true;
    return false;
}
