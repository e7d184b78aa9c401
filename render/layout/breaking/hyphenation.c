#include "layout/breaking/hyphenation.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 4 * BIB_MOST_HYPHENATED_LETTERS, LEAST_BEFORE = 2, LEAST_AFTER = 3 };

static const char *const files[] = {
    [BIB_DICTIONARY_ENGLISH] = BIB_DICTIONARY_FOLDER "hyph_en_US.dic",
    [BIB_DICTIONARY_FRENCH] = BIB_DICTIONARY_FOLDER "hyph_fr.dic",
    [BIB_DICTIONARY_GERMAN] = BIB_DICTIONARY_FOLDER "hyph_de_DE.dic",
};

static char *letters_of(const char *pattern)
{
    char *letters = g_strndup(pattern, strcspn(pattern, "/ \t\r"));
    char *end = letters;

    for (const char *at = letters; *at; at++)
        if (!g_ascii_isdigit(*at))
            *end++ = *at;
    *end = '\0';
    return letters;
}

/* A pattern replaces an earlier one with the same letters, or with none, and libhyphen leaks that.
 * So it gets only the last of each. */
static char *without_replaced(const char *text)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (size_t i = g_strv_length(lines); i-- > 0;)
        if (!g_hash_table_add(seen, letters_of(lines[i]))) {
            g_free(lines[i]);
            lines[i] = g_strdup("%");
        }
    return g_strjoinv("\n", lines);
}

static void load(bib_patterns *patterns, const char *path)
{
    static const char divider[] = "\nNEXTLEVEL";
    g_autofree char *text = NULL;

    patterns->tried = true;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return;

    /* The first line names the encoding. What stands between it and the divider is kept from
     * libhyphen, where the encoding has a byte a letter. */
    char *first_level = text + strcspn(text, "\n");
    char *second_level = g_str_has_prefix(text, "UTF-8") ? NULL : strstr(first_level, divider);

    if (second_level) {
        bib_compounds_load(&patterns->compounds, first_level, second_level);
        second_level += strlen(divider);
        memmove(first_level, second_level, strlen(second_level) + 1);
    }

    g_autofree char *syllables = without_replaced(text);
    FILE *file = fmemopen(syllables, strlen(syllables), "r");
    if (file) {
        patterns->syllables = hnj_hyphen_load_file(file);
        fclose(file);
    }
}

/* In small letters and the dictionary's encoding, which is UTF-8 or Latin-1. Returns the length, or
 * 0 for a word that the dictionary cannot know. */
static size_t spell(const HyphenDict *patterns, const char *letters, uint32_t length, char *word)
{
    size_t size = 0;
    int count = 0;

    for (const char *at = letters; at < letters + length; at = g_utf8_next_char(at)) {
        gunichar c = g_unichar_tolower(g_utf8_get_char(at));

        if (++count > BIB_MOST_HYPHENATED_LETTERS || (!patterns->utf8 && c > G_MAXUINT8))
            return 0;
        if (patterns->utf8)
            size += (size_t)g_unichar_to_utf8(c, word + size);
        else
            word[size++] = (char)c;
    }
    return size;
}

/* `syllables` is a second level. The first that libhyphen supplies only looks for hyphens. */
static uint64_t divide_syllables(HyphenDict *syllables, const char *part, size_t size)
{
    char word[MOST_BYTES + 1];
    char digits[MOST_BYTES + 5];
    char **respellings = NULL;
    int *positions = NULL;
    int *cuts = NULL;
    uint64_t points = 0;

    memcpy(word, part, size);
    word[size] = '\0';
    hnj_hyphen_hyphenate2(syllables, word, (int)size, digits, NULL, &respellings, &positions,
                          &cuts);

    /* A division that changes the spelling is passed over, so that the text stays the text. */
    size_t count = syllables->utf8 ? (size_t)g_utf8_strlen(word, -1) : size;
    for (size_t before = 1; before < count; before++)
        if (digits[before - 1] & 1 && !(respellings && respellings[before - 1]))
            points |= UINT64_C(1) << before;

    for (size_t i = 0; respellings && i < size; i++)
        free(respellings[i]);
    free(respellings);
    free(positions);
    free(cuts);
    return points;
}

/* A compound's parts may be compounds themselves. */
static uint64_t divide(const bib_patterns *patterns, const char *word, size_t size)
{
    uint64_t joints =
        patterns->syllables->utf8 ? 0 : bib_compounds_divide(&patterns->compounds, word, size);
    /* A last part of one letter is the linking s, which stays with what it follows. */
    uint64_t points = joints & ~(UINT64_C(1) << (size - 1));

    if (!joints)
        return divide_syllables(patterns->syllables->nextlevel, word, size);
    for (size_t start = 0, end = 1; end <= size; end++)
        if (end == size || joints >> end & 1) {
            points |= divide(patterns, word + start, end - start) << start;
            start = end;
        }
    return points;
}

static uint64_t look_up(const bib_patterns *patterns, const char *letters, uint32_t length)
{
    char word[MOST_BYTES];
    size_t size = spell(patterns->syllables, letters, length, word);
    long count = g_utf8_strlen(letters, length);

    if (!size || count < BIB_LEAST_HYPHENATED_LETTERS)
        return 0;
    return divide(patterns, word, size) &
           ((UINT64_C(2) << (count - LEAST_AFTER)) - (UINT64_C(1) << LEAST_BEFORE));
}

uint64_t bib_hyphenate(bib_hyphenator *hyphenator, bib_cache *cache, bib_dictionary dictionary,
                       const char *letters, uint32_t length)
{
    if (length > MOST_BYTES)
        return 0;

    bib_cache_key key = {BIB_CACHED_HYPHENS, NULL, dictionary, length, letters};
    const void *known = bib_cache_find(cache, &key);
    uint64_t points;

    if (known) {
        memcpy(&points, known, sizeof points);
        return points;
    }

    bib_patterns *patterns = &hyphenator->dictionaries[dictionary];
    if (!patterns->tried)
        load(patterns, files[dictionary]);
    points = patterns->syllables ? look_up(patterns, letters, length) : 0;
    memcpy(bib_cache_add(cache, &key, sizeof points), &points, sizeof points);
    return points;
}

void bib_hyphenator_clear(bib_hyphenator *hyphenator)
{
    for (size_t i = 0; i < BIB_DICTIONARY_COUNT; i++) {
        g_clear_pointer(&hyphenator->dictionaries[i].syllables, hnj_hyphen_free);
        bib_compounds_clear(&hyphenator->dictionaries[i].compounds);
    }
    *hyphenator = (bib_hyphenator){0};
}
