#include "layout/lines/justify.h"

#include <string.h>

#define MOST_GROWTH 3 /* of one gap, in em */

/* Chinese and Japanese have no word spaces, and give between their characters instead. */
static bool starts_with_ideograph(const bib_typesetter *typesetter, const bib_segment *segment)
{
    const bib_piece *piece = segment->piece;

    if (!piece->shape->has_wide || piece->is_stacked || segment->first_glyph == segment->end_glyph)
        return false;

    gunichar c = g_utf8_get_char(typesetter->text + piece->start +
                                 piece->shape->brief[segment->first_glyph].start);
    return g_unichar_iswide(c) && g_unichar_get_script(c) != G_UNICODE_SCRIPT_HANGUL;
}

static void append_cells(bib_typesetter *typesetter, bib_segment rest)
{
    const bib_piece *piece = rest.piece;
    bool divides = piece->shape->has_wide && !piece->is_stacked;

    for (uint32_t i = rest.first_glyph + 1; divides && i < rest.end_glyph; i++) {
        if (!bib_shape_glyph(piece->shape, i).may_lead)
            continue;

        bib_segment cell = rest;
        rest.first_glyph = cell.end_glyph = i;
        rest.from = piece->shape->brief[i].pen * piece->size;
        cell.width = rest.from - cell.from;
        rest.width -= cell.width;
        *bib_array_push(&typesetter->segments) = cell;
    }
    *bib_array_push(&typesetter->segments) = rest;
}

/* Gives each cell of a word with wide characters a segment of its own. */
static void divide_wide_words(bib_typesetter *typesetter)
{
    size_t count = typesetter->segments.count;
    size_t i = 0;

    while (i < count && !typesetter->segments.items[i].piece->shape->has_wide)
        i++;
    if (i == count)
        return;
    for (i = 0; i < count; i++)
        append_cells(typesetter, typesetter->segments.items[i]);
    typesetter->segments.count -= count;
    memmove(typesetter->segments.items, typesetter->segments.items + count,
            typesetter->segments.count * sizeof(bib_segment));
}

/* A segment's part in the line's growth or shrinking. */
static double weight_of(const bib_typesetter *typesetter, const bib_segment *segment, bool grows)
{
    if (segment->piece->kind == BIB_PIECE_SPACE)
        return segment->width;
    if (grows && starts_with_ideograph(typesetter, segment) && !segment[1].piece->level)
        return segment->piece->size / 4;
    return 0;
}

bool bib_justify(bib_typesetter *typesetter, double room)
{
    divide_wide_words(typesetter);

    bib_segment *segments = typesetter->segments.items;
    size_t last = typesetter->segments.count - 1;
    size_t first;
    double total = 0;
    double heaviest = 0;

    /* Nothing gives after the last character, or before the tab. */
    while (last && segments[last].piece->kind == BIB_PIECE_SPACE)
        last--;
    for (first = last; first && segments[first - 1].piece->kind != BIB_PIECE_TAB; first--) {
        double weight = weight_of(typesetter, &segments[first - 1], room > 0);

        total += weight;
        heaviest = MAX(heaviest, weight);
    }
    if (segments[last].piece->kind == BIB_PIECE_TAB || total <= MAX(-room, 0) ||
        room * heaviest / total > MOST_GROWTH * typesetter->paragraph->size)
        return false;
    for (size_t i = first; i < last; i++)
        segments[i].width += (float)(weight_of(typesetter, &segments[i], room > 0) * room / total);
    return true;
}
