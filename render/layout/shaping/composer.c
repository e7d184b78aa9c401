#include "layout/shaping/composer.h"

static bib_composition *store(bib_cache *cache, const bib_cache_key *key,
                              const bib_composition *unit)
{
    size_t glyphs = unit->glyphs.count * sizeof *unit->glyphs.items;
    size_t steps = unit->strokes.count * sizeof *unit->strokes.items;
    bib_composition *stored = bib_cache_add(cache, key, sizeof *stored + glyphs + steps);
    char *room = (char *)(stored + 1);

    *stored = *unit;
    stored->glyphs.items = bib_cache_pack(&room, unit->glyphs.items, glyphs);
    stored->strokes.items = bib_cache_pack(&room, unit->strokes.items, steps);
    return stored;
}

const bib_composition *bib_compose_cached(bib_cache *cache, const bib_compose_font *font,
                                          const char *utf8, size_t length, bib_composition *scratch)
{
    uint32_t style = font->variant << 2 | (uint32_t)(font->small_caps << 1 | font->maths);
    bib_cache_key key = {BIB_CACHED_COMPOSITION, font->stack, style, (uint32_t)length, utf8};
    const bib_composition *unit = bib_cache_find(cache, &key);

    if (!unit)
        unit = store(cache, &key,
                     bib_compose(font, utf8, length, scratch) ? scratch : &(bib_composition){0});
    return unit->glyphs.count ? unit : NULL;
}
