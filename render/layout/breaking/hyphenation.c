#include "layout/breaking/hyphenation.h"

#include <stdlib.h>
#include <string.h>

#define FOLDER "/usr/share/hyphen/"

enum { MOST_BYTES = 4 * BIB_MOST_HYPHENATED_LETTERS, LEAST_BEFORE = 2, LEAST_AFTER = 3 };

static const char *const files[] = {
    [BIB_DICTIONARY_ENGLISH] = FOLDER "hyph_en_US.dic",
    [BIB_DICTIONARY_FRENCH] = FOLDER "hyph_fr.dic",
    [BIB_DICTIONARY_GERMAN] = FOLDER "hyph_de_DE.dic",
};

static HyphenDict *load(bib_hyphenator *hyphenator, bib_dictionary dictionary)
{
    if (!hyphenator->tried[dictionary])
        hyphenator->dictionaries[dictionary] = hnj_hyphen_load(files[dictionary]);
    hyphenator->tried[dictionary] = true;
    return hyphenator->dictionaries[dictionary];
}

/* In small letters and the dictionary's encoding, which is UTF-8 or Latin-1. Returns the length, or
 * 0 for a word that the dictionary cannot know. */
static int spell(const HyphenDict *patterns, const char *letters, uint32_t length, char *word)
{
    int size = 0;
    int count = 0;

    for (const char *at = letters; at < letters + length; at = g_utf8_next_char(at)) {
        gunichar c = g_unichar_tolower(g_utf8_get_char(at));

        if (++count > BIB_MOST_HYPHENATED_LETTERS || (!patterns->utf8 && c > G_MAXUINT8))
            return 0;
        if (patterns->utf8)
            size += g_unichar_to_utf8(c, word + size);
        else
            word[size++] = (char)c;
    }
    word[size] = '\0';
    return size;
}

static uint64_t look_up(HyphenDict *patterns, const char *letters, uint32_t length)
{
    char word[MOST_BYTES + 1];
    char digits[MOST_BYTES + 5];
    int size = spell(patterns, letters, length, word);
    char **respellings = NULL;
    int *positions = NULL;
    int *cuts = NULL;
    uint64_t points = 0;

    if (!size)
        return 0;
    hnj_hyphen_hyphenate2(patterns, word, size, digits, NULL, &respellings, &positions, &cuts);

    /* A division that changes the spelling is passed over, so that the text stays the text. */
    long count = g_utf8_strlen(letters, length);
    for (long before = LEAST_BEFORE; before + LEAST_AFTER <= count; before++)
        if (digits[before - 1] & 1 && !(respellings && respellings[before - 1]))
            points |= UINT64_C(1) << before;

    for (int i = 0; respellings && i < size; i++)
        free(respellings[i]);
    free(respellings);
    free(positions);
    free(cuts);
    return points;
}

uint64_t bib_hyphenate(bib_hyphenator *hyphenator, bib_cache *cache, bib_dictionary dictionary,
                       const char *letters, uint32_t length)
{
    if (length < LEAST_BEFORE + LEAST_AFTER || length > MOST_BYTES)
        return 0;

    bib_cache_key key = {hyphenator, dictionary, length, letters};
    const void *known = bib_cache_find(cache, &key);
    uint64_t points;

    if (known) {
        memcpy(&points, known, sizeof points);
        return points;
    }

    HyphenDict *patterns = load(hyphenator, dictionary);
    points = patterns ? look_up(patterns, letters, length) : 0;
    memcpy(bib_cache_add(cache, &key, sizeof points), &points, sizeof points);
    return points;
}

void bib_hyphenator_clear(bib_hyphenator *hyphenator)
{
    for (size_t i = 0; i < BIB_DICTIONARY_COUNT; i++)
        if (hyphenator->dictionaries[i])
            hnj_hyphen_free(hyphenator->dictionaries[i]);
    *hyphenator = (bib_hyphenator){0};
}
