/* The composer of marks, behind the cache: many words share one accented letter. */
#ifndef BIB_COMPOSER_H
#define BIB_COMPOSER_H

#include "layout/cache.h"
#include "layout/marks/compose.h"

/* What bib_compose makes of a unit, which lives in the cache; NULL if it is left to the shaper. */
const bib_composition *bib_compose_cached(bib_cache *cache, const bib_compose_font *font,
                                          const char *utf8, size_t length,
                                          bib_composition *scratch);

#endif
