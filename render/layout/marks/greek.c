/* Breathings, accents and the iota, as ISO 5428 has them. */
#include "letter.h"

static const float gap_between = 0.035F;
static const float gap_before = 0.028F;

/* Marks that are arranged among themselves, and then placed as one. */
typedef struct {
    BIB_ARRAY(bib_figure) figures;
    bib_box box;
} group;

typedef enum { RANK_BREATHING, RANK_ACCENT, RANK_CIRCUMFLEX, RANK_COUNT } rank;

static rank rank_of(const bib_mark *mark)
{
    if (mark->code_point == BIB_SMOOTH_BREATHING || mark->code_point == BIB_ROUGH_BREATHING)
        return RANK_BREATHING;
    return mark->code_point == BIB_PERISPOMENI ? RANK_CIRCUMFLEX : RANK_ACCENT;
}

/* A circumflex goes over all the others, which stand in a row. */
static void join(group *marks, bib_figure next, bool over)
{
    bib_point middle = bib_box_centre(marks->box), own = bib_box_centre(next.box);

    if (over)
        bib_figure_move(&next, middle.x - own.x, marks->box.top - gap_between - next.box.bottom);
    else
        bib_figure_move(&next, marks->box.right + gap_between - next.box.left, middle.y - own.y);
    marks->box = bib_box_union(marks->box, next.box);
    *bib_array_push(&marks->figures) = next;
}

/* Where the group's top left corner goes. */
static bib_point find_corner(const bib_letter *letter, bib_box marks)
{
    float width = bib_box_width(marks), height = bib_box_height(marks);

    if (bib_letter_is_greek_capital(letter))
        return (bib_point){letter->ink.left - gap_before - width,
                           letter->body.top - fmaxf(0.02F, height - 0.24F)};
    return (bib_point){bib_box_centre(letter->body).x - width / 2,
                       letter->ink.top - bib_letter_gap_above(letter) - height};
}

void bib_letter_add_greek(bib_letter *letter)
{
    group marks = {0};

    for (rank next = RANK_BREATHING; next < RANK_COUNT; next++)
        for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_GREEK, &mark);)
            if (rank_of(mark) == next)
                join(&marks, bib_letter_glyph(letter, mark), next == RANK_CIRCUMFLEX);

    bib_point corner = find_corner(letter, marks.box);

    for (size_t i = 0; i < marks.figures.count; i++) {
        bib_figure_move(&marks.figures.items[i], corner.x - marks.box.left,
                        corner.y - marks.box.top);
        bib_letter_add(letter, marks.figures.items[i]);
    }
    bib_array_clear(&marks.figures);
}

static void add_iota_after(bib_letter *letter)
{
    bib_figure iota = bib_letter_glyph(letter, &(bib_mark){.code_point = 0x03B9});
    float x = fmaxf(letter->right, letter->ink.right + gap_between - iota.box.left);

    if (iota.face)
        letter->right = x + bib_face_advance(iota.face, iota.glyph);
    bib_figure_move(&iota, x, 0);
    bib_letter_add(letter, iota);
}

/* Eta has its iota beneath the left stem, beside the descender. */
static void add_iota_below(bib_letter *letter, const bib_mark *mark)
{
    bib_figure iota = bib_letter_glyph(letter, mark);
    bib_box left_half = {-INFINITY, -0.05F, bib_box_centre(letter->body).x, INFINITY};
    bib_box stem = bib_figure_within(&letter->figures.items[0], left_half);

    if (letter->cluster->base == 0x03B7 && !letter->font->small_caps &&
        letter->ink.bottom <= letter->body.bottom + 0.02F && stem.left < stem.right)
        bib_letter_add_centred(letter, iota,
                               (bib_point){bib_box_centre(stem).x + 0.01F,
                                           stem.bottom + 0.06F + bib_box_height(iota.box) / 2});
    else
        bib_letter_add_below(letter, iota, bib_box_centre(letter->body).x);
}

void bib_letter_add_iota(bib_letter *letter)
{
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_IOTA, &mark);) {
        if (bib_letter_is_greek_capital(letter))
            add_iota_after(letter);
        else
            add_iota_below(letter, mark);
    }
}
