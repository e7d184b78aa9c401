/* From one chosen break to the next: a line's segments, their order, and where they stand. */
#include "layout/lines/justify.h"
#include "layout/lines/reveal.h"
#include "layout/lines/runs.h"
#include "layout/lines/spacing.h"

/* The first of a piece's glyphs that stands for `position` or what follows it. */
static uint32_t glyph_at(const bib_piece *piece, uint32_t position)
{
    uint32_t low = 0;

    for (uint32_t high = piece->shape->glyph_count; low < high;) {
        uint32_t middle = low + (high - low) / 2;

        if (piece->start + piece->shape->brief[middle].start < position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bib_segment whole(const bib_piece *piece)
{
    return (bib_segment){piece, 0, piece->shape->glyph_count, 0, piece->advance, piece->embedding};
}

static void gather(bib_typesetter *typesetter, const bib_break *from, const bib_break *to)
{
    const bib_piece *limit = typesetter->pieces.items + typesetter->pieces.count;

    typesetter->segments.count = 0;
    for (const bib_piece *piece = typesetter->pieces.items + from->piece;
         piece < limit && piece->start < to->next.position && piece->shape; piece++) {
        bib_segment *segment = bib_array_push(&typesetter->segments);

        *segment = whole(piece);
        if (piece->start >= to->end.position) {
            /* The last spaces stay, for those who copy the text, but take no room. */
            segment->width = 0;
            segment->embedding = typesetter->out->right_to_left;
        } else if (piece->end > to->end.position) {
            segment->end_glyph = glyph_at(piece, to->end.position);
            segment->width = (float)(to->end.pen - piece->pen);
        }
        if (piece->start < from->next.position) {
            segment->first_glyph = glyph_at(piece, from->next.position);
            segment->from = (float)(from->next.pen - piece->pen);
            segment->width -= segment->from;
        }
    }
}

/* `hyphen` must last as long as the line's segments. */
static void add_hyphen(bib_typesetter *typesetter, const bib_break *to, bib_piece *hyphen)
{
    *hyphen = *bib_array_last(&typesetter->segments)->piece;
    hyphen->shape = bib_shape_like(typesetter, hyphen, "-", 1);
    hyphen->advance = to->hyphen;
    hyphen->offset = 0;
    hyphen->start = hyphen->end =
        bib_text_cluster_at(&typesetter->out->text, to->end.position - 1).start;
    *bib_array_push(&typesetter->segments) = whole(hyphen);
}

static void reverse(bib_segment *first, bib_segment *end)
{
    for (; first < --end; first++) {
        bib_segment other = *first;

        *first = *end;
        *end = other;
    }
}

/* Rule L2 of the bidirectional algorithm. */
static void order_visually(bib_segment *segments, size_t count)
{
    uint8_t highest = 0;

    for (size_t i = 0; i < count; i++)
        highest = MAX(highest, segments[i].embedding);
    for (uint8_t level = highest; level > 0; level--)
        for (size_t start = 0, end; start < count; start = end + 1) {
            for (end = start; end < count && segments[end].embedding >= level;)
                end++;
            if (end > start)
                reverse(segments + start, segments + end);
        }
}

double bib_align_share(bib_align align, bool right_to_left)
{
    if (align == BIB_ALIGN_START || align == BIB_ALIGN_JUSTIFY)
        return right_to_left;
    return align == BIB_ALIGN_CENTRE ? 0.5 : align == BIB_ALIGN_RIGHT;
}

static double indent_from(const bib_typesetter *typesetter, size_t index)
{
    return index ? typesetter->paragraph->hang : typesetter->paragraph->indent;
}

static void add_segments(bib_typesetter *typesetter, double left)
{
    bib_layout *out = typesetter->out;

    if (typesetter->embeddings.count)
        order_visually(typesetter->segments.items, typesetter->segments.count);
    bib_array_last(&out->lines)->left = (float)left;
    for (size_t i = 0; i < typesetter->segments.count; i++) {
        const bib_segment *segment = &typesetter->segments.items[i];
        size_t first_glyph = out->glyphs.count;

        bib_add_segment(out, segment, left);
        if (typesetter->paragraph->reveal)
            bib_reveal_segment(typesetter, segment, left, first_glyph);
        left += segment->width;
    }
    bib_array_last(&out->lines)->right = (float)left;
    if (typesetter->paragraph->reveal)
        bib_reveal_baseline(typesetter);
}

static void set_line(bib_typesetter *typesetter, size_t start, size_t end, double width)
{
    const bib_break *from = &typesetter->breaks.items[start];
    const bib_break *to = &typesetter->breaks.items[end];
    bib_align align = typesetter->paragraph->align;
    bool leftward = typesetter->out->right_to_left;
    double indent = indent_from(typesetter, start);
    double room = width - indent - bib_natural_width(from, to);
    bib_line *line = bib_begin_line(typesetter);
    bib_piece hyphen;

    line->text_start = from->next.position;
    line->text_end = to->next.position;
    gather(typesetter, from, to);
    if (to->kind == BIB_BREAK_HYPHEN)
        add_hyphen(typesetter, to, &hyphen);
    if (align == BIB_ALIGN_JUSTIFY && (room < 0 || to->kind != BIB_BREAK_FORCED) &&
        typesetter->segments.count && bib_justify(typesetter, room))
        room = 0;
    add_segments(typesetter, (leftward ? 0 : indent) + room * bib_align_share(align, leftward));
    bib_settle_line(typesetter);
}

/* Without a measure, every break is a line's end, and the lines align on the longest. */
static double longest_line(const bib_typesetter *typesetter)
{
    const bib_break *breaks = typesetter->breaks.items;
    double longest = 0;

    for (size_t i = 0; i + 1 < typesetter->breaks.count; i++)
        longest = MAX(longest,
                      indent_from(typesetter, i) + bib_natural_width(&breaks[i], &breaks[i + 1]));
    return longest;
}

void bib_set_lines(bib_typesetter *typesetter)
{
    bib_layout *out = typesetter->out;
    const uint32_t *chosen = typesetter->chosen.items;
    double width =
        typesetter->paragraph->width > 0 ? typesetter->paragraph->width : longest_line(typesetter);

    typesetter->depth = 0;
    for (size_t i = 1; i < typesetter->chosen.count; i++) {
        set_line(typesetter, chosen[i - 1], chosen[i], width);
        out->ink = bib_box_union(out->ink, bib_array_last(&out->lines)->ink);
        out->width = MAX(out->width, bib_array_last(&out->lines)->right);
    }

    bib_line *last = bib_array_last(&out->lines);
    out->height = last->bottom = MAX(last->bottom, out->ink.bottom);
}
