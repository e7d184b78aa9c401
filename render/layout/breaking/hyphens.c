/* Which words may take a hyphen, and where. */
#include "ascii.h"
#include "layout/characters.h"
#include "layout/typesetter.h"

enum { LONGEST_CONTEXT = 256 };

/* A sign of an address, a number, or a word that brings its own soft hyphens. */
static bool forbids_hyphens(const char *at, const char *limit)
{
    if (g_ascii_isdigit(*at) || *at == '@' || *at == '_')
        return true;
    return at + 1 < limit && ((*at == '.' && g_ascii_islower(at[1])) ||
                              (*at == '\xC2' && (guchar)at[1] == BIB_SOFT_HYPHEN));
}

/* Judges all that stands with `letters` between spaces. */
static bool may_hyphenate(const bib_typesetter *typesetter, const char *letters)
{
    const char *limit = typesetter->text + typesetter->length;
    const char *start = letters;

    while (start > typesetter->text && (guchar)start[-1] > ' ' && letters - start < LONGEST_CONTEXT)
        start--;
    for (const char *at = start; at < limit && (guchar)*at > ' '; at++)
        if (at - start == LONGEST_CONTEXT || forbids_hyphens(at, limit))
            return false;
    return true;
}

/* A letter of either case and the small ones after it, so that an acronym stays whole. */
static const char *end_of_letters(const char *start, const char *limit)
{
    const char *end = start;

    for (; end < limit; end = g_utf8_next_char(end)) {
        gunichar c = bib_character_at(end);

        if (c - 'a' > 'z' - 'a' && !(end == start ? g_unichar_isalpha(c) : g_unichar_islower(c)))
            break;
    }
    return end;
}

static void hyphenate(bib_typesetter *typesetter, const char *start, const char *end)
{
    uint64_t points =
        bib_hyphenate(&typesetter->hyphenator, &typesetter->cache, typesetter->language.dictionary,
                      start, (uint32_t)(end - start));

    for (const char *at = start; points; points >>= 1, at = g_utf8_next_char(at))
        if (points & 1)
            typesetter->chances.items[at - typesetter->text] = BIB_BREAK_HYPHEN;
}

void bib_find_hyphens(bib_typesetter *typesetter, uint32_t start, uint32_t end)
{
    const char *limit = typesetter->text + end;

    for (const char *at = typesetter->text + start;
         typesetter->language.dictionary && at < limit;) {
        const char *next = end_of_letters(at, limit);

        if (next - at >= BIB_LEAST_HYPHENATED_LETTERS && may_hyphenate(typesetter, at))
            hyphenate(typesetter, at, next);
        at = next > at ? next : g_utf8_next_char(at);
    }
}
