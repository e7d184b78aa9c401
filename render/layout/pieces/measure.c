/* The size, height and room of each piece: levels, stacks, overhangs and the tab. */
#include "layout/lines/reveal.h"
#include "layout/typesetter.h"

#include <stdlib.h>

/* In em of the full size. */
#define SMALLEST_SCALE 0.5F
#define LEAST_STEP 0.11F /* from one level's baseline to the next */
#define STACK_GAP 0.05F  /* between the ink of a subscript and a superscript */
#define LOW_INK 0.3F     /* ink up to this height fits under an overhang */

static void apply_level(const bib_stack_metrics *metrics, bib_piece *piece)
{
    float shift = piece->level > 0 ? metrics->raise : metrics->lower;
    float scale = 1;
    float distance = 0;

    for (int i = 0; i < abs(piece->level); i++) {
        distance += MAX(shift * scale, LEAST_STEP);
        scale = MAX(scale * metrics->script_scale, SMALLEST_SCALE);
    }
    piece->rise = (piece->level > 0 ? distance : -distance) * piece->size;
    piece->size *= scale;
}

/* The italic correction: room for ink that leans out over a superscript or an upright bracket. */
static float overhang(const bib_piece *piece, const bib_piece *next)
{
    bool rises = next->level > piece->level && next->level > 0;
    bool straightens =
        piece->emphasis & ~next->emphasis & BIB_ITALIC && next->level == piece->level;

    if ((!rises && !straightens) || next->kind != BIB_PIECE_WORD || piece->embedding & 1 ||
        next->shape->ink.top > -LOW_INK)
        return 0;
    return (MAX(piece->shape->ink.right - piece->shape->advance, 0) +
            (rises ? MAX(-next->shape->ink.left, 0) : 0)) *
           piece->size;
}

static void size_piece(const bib_typesetter *typesetter, bib_piece *piece, const bib_piece *next)
{
    piece->size = (float)typesetter->paragraph->size;
    if (piece->kind == BIB_PIECE_LINE_END)
        return;
    if (piece->kind == BIB_PIECE_LABEL) {
        bib_measure_label(piece);
        return;
    }
    if (piece->level)
        apply_level(typesetter->metrics, piece);
    piece->advance = piece->shape->advance * piece->size;
    if (next && piece->kind == BIB_PIECE_WORD)
        piece->advance += overhang(piece, next);
}

/* Words on one side of the baseline, with nothing between them. */
typedef struct {
    bib_piece *first, *end;
    float width;
    bib_box ink; /* from the line's baseline; only its height counts */
} script;

static script find_script(bib_piece *first, const bib_piece *limit)
{
    script found = {.first = first, .end = first};

    while (found.end < limit && found.end->kind == BIB_PIECE_WORD &&
           found.end->level * first->level > 0 && found.end->embedding == first->embedding) {
        const bib_piece *piece = found.end++;

        found.width += piece->advance;
        found.ink = bib_box_union(found.ink,
                                  bib_box_place(piece->shape->ink, piece->size, 0, -piece->rise));
    }
    return found;
}

/* Only where the two would touch do they leave their levels' usual baselines. */
static void keep_apart(script first, script second, float gap)
{
    bool rises = second.first->level > 0;
    bib_box upper = rises ? second.ink : first.ink;
    bib_box lower = rises ? first.ink : second.ink;
    float shift = MAX(upper.bottom + gap - lower.top, 0) / 2;

    for (bib_piece *piece = first.first; piece < second.end; piece++)
        piece->rise += piece->level > 0 ? shift : -shift;
}

/* Moves `second` back over `first`, into the room of the wider. With no `base` before them they
 * belong to what follows, as an isotope's numbers do, and so end together. */
static void stack(const bib_piece *base, script first, script second)
{
    float lean = base && second.first->level > 0 ? overhang(base, second.first) : 0;
    float width = MAX(first.width, lean + second.width);
    float offset = (base ? lean : width - second.width) - first.width;

    for (bib_piece *piece = first.first; piece < first.end && !base; piece++)
        piece->offset = width - first.width;
    for (bib_piece *piece = second.first; piece < second.end; piece++) {
        piece->offset = offset;
        offset += piece->advance;
        piece->advance = 0;
    }
    second.end[-1].advance = width - first.width;
    for (bib_piece *piece = first.first; piece < second.end; piece++)
        piece->is_stacked = true;
}

static void stack_scripts(bib_typesetter *typesetter)
{
    const bib_paragraph *paragraph = typesetter->paragraph;
    double room = MIN(bib_measure_from(typesetter, 0), bib_measure_from(typesetter, 1));
    bib_piece *limit = typesetter->pieces.items + typesetter->pieces.count;

    for (bib_piece *at = typesetter->pieces.items; at < limit;) {
        script first = find_script(at, limit);
        script second = find_script(first.end, limit);

        /* A stack cannot be broken, so one that is wider than the line stays a sequence. */
        if (first.end > at && second.end > first.end && second.first->embedding == at->embedding &&
            MAX(first.width, second.width) + paragraph->size <= room) {
            bool has_base = at > typesetter->pieces.items && at[-1].kind == BIB_PIECE_WORD;

            stack(has_base ? at - 1 : NULL, first, second);
            keep_apart(first, second, STACK_GAP * (float)paragraph->size);
            at = second.end;
        } else {
            at = MAX(first.end, at + 1);
        }
    }
}

void bib_measure_pieces(bib_typesetter *typesetter)
{
    const bib_paragraph *paragraph = typesetter->paragraph;
    bib_piece *pieces = typesetter->pieces.items;
    size_t count = typesetter->pieces.count;
    double tab_stop = paragraph->hang - paragraph->indent;
    double pen = 0;

    for (size_t i = 0; i < count; i++)
        size_piece(typesetter, &pieces[i], i + 1 < count ? &pieces[i + 1] : NULL);
    if (paragraph->stack_scripts && count)
        stack_scripts(typesetter);

    for (size_t i = 0; i < count; i++) {
        bib_piece *piece = &pieces[i];

        if (piece->kind == BIB_PIECE_TAB && pen < tab_stop)
            piece->advance = MAX((float)(tab_stop - pen), piece->advance);
        else if (piece->kind == BIB_PIECE_TAB)
            piece->kind = BIB_PIECE_SPACE;
        else if (piece->kind == BIB_PIECE_LINE_END)
            tab_stop = 0;
        piece->pen = pen;
        pen += piece->advance;
    }
}
