#include "check/cluster.h"

static void add_decomposed(bib_parts *parts, gunichar c)
{
    gunichar pieces[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = {c};
    size_t count = 1;

    if (c >= 0xC0 && (c < 0xAC00 || c > 0xD7A3))
        count = g_unichar_fully_decompose(c, FALSE, pieces, G_N_ELEMENTS(pieces));
    for (size_t i = 0; i < count && parts->count < BIB_MAX_PARTS; i++)
        parts->code_points[parts->count++] = pieces[i];
}

void bib_take_apart(const bib_text *text, const bib_span *cluster, bib_parts *parts)
{
    const char *at = bib_span_bytes(text, cluster);
    const char *end = at + cluster->length;

    parts->count = 0;
    do {
        add_decomposed(parts, g_utf8_get_char(at));
        at = g_utf8_next_char(at);
    } while (at < end);
    bib_order_marks(parts);
}

void bib_order_marks(bib_parts *parts)
{
    if (parts->count > 2)
        g_unicode_canonical_ordering(parts->code_points + 1, parts->count - 1);
}
