#include "compose.h"

bool bib_compose(G_GNUC_UNUSED const bib_compose_font *font, G_GNUC_UNUSED const char *utf8,
                 G_GNUC_UNUSED size_t length, G_GNUC_UNUSED bib_composition *out)
{
    return false;
}

void bib_composition_clear(bib_composition *composition)
{
    bib_array_clear(&composition->glyphs);
    bib_array_clear(&composition->strokes);
}
