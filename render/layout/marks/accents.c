/* The diacritics of ISO 5426, and their like. */
#include "letter.h"

static const float overlap = 0.02F;

static bib_box band(float top, float bottom)
{
    return (bib_box){-INFINITY, top, INFINITY, bottom};
}

/* Where a hook hangs from: the foot of the letter nearest to `x`, away from that foot's ends. */
static bib_point find_foot(const bib_figure *base, float x)
{
    bib_box soles = band(base->box.bottom - 0.025F, INFINITY), window = soles, foot;
    float reach = 0.015F;

    do {
        window.left = x - reach;
        window.right = x + reach;
        foot = bib_figure_within(base, window);
        reach += 0.015F;
    } while (foot.left > foot.right);
    foot.left = foot.right; /* of two feet equally near, one */
    for (float width = -1; bib_box_width(foot) > width; foot = bib_figure_within(base, window)) {
        width = bib_box_width(foot);
        window.left = foot.left - 0.015F;
        window.right = foot.right + 0.015F;
    }

    float margin = fminf(bib_box_width(foot) / 2, 0.1F);

    return (bib_point){CLAMP(x, foot.left + margin, foot.right - margin), foot.bottom};
}

static void hang(bib_letter *letter, const bib_mark *mark, float x)
{
    bib_figure hook = bib_letter_glyph(letter, mark);
    const bib_figure *base = &letter->figures.items[0];

    /* With nothing to hang from, or the place taken, it stands free. */
    if (!base->samples.count || letter->ink.bottom > letter->body.bottom + overlap) {
        bib_letter_add_below(letter, hook, bib_box_centre(letter->body).x);
        return;
    }

    bib_point foot = find_foot(base, x);
    bib_box root = bib_figure_within(&hook, band(-INFINITY, hook.box.top + overlap));

    bib_figure_move(&hook, foot.x - bib_box_centre(root).x, foot.y - 1.5F * overlap - hook.box.top);
    bib_letter_add(letter, hook);
}

/* Beside whatever reaches its height, with its top at `top`. */
static void add_beside(bib_letter *letter, bib_figure mark, float top)
{
    bib_box level = band(top - 0.04F, top + bib_box_height(mark.box) + 0.04F);
    float left = letter->body.right - bib_box_width(mark.box);

    for (size_t i = 0; i < letter->figures.count; i++)
        left = fmaxf(left, bib_figure_within(&letter->figures.items[i], level).right + 0.05F);
    bib_figure_move(&mark, left - mark.box.left, top - mark.box.top);
    bib_letter_add(letter, mark);
}

/* A horn grows from the letter's upper right. */
static void add_horn(bib_letter *letter, const bib_mark *mark)
{
    bib_figure horn = bib_letter_glyph(letter, mark);
    const bib_figure *base = &letter->figures.items[0];

    if (!base->samples.count || letter->figures.count > 1) {
        add_beside(letter, horn, letter->body.top - bib_box_height(horn.box) / 2);
        return;
    }

    bib_point shoulder = bib_figure_extreme(base, 1, -0.8F),
              root = bib_figure_extreme(&horn, -1, 0.3F);

    bib_figure_move(&horn, shoulder.x - root.x - 1.5F * overlap,
                    shoulder.y - root.y + 1.5F * overlap);
    bib_letter_add(letter, horn);
}

void bib_letter_add_attached(bib_letter *letter)
{
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_HORN, &mark);)
        add_horn(letter, mark);
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_CEDILLA, &mark);)
        hang(letter, mark, bib_box_centre(letter->body).x);
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_OGONEK, &mark);)
        hang(letter, mark, letter->body.right);
}

/* The middle of what already stands beyond the body on one side, so that a stack is straight. */
static float stack_line(const bib_letter *letter, const bib_mark *mark)
{
    bib_box beyond = mark->place == BIB_MARK_ABOVE ? band(-INFINITY, letter->body.top - 0.04F)
                                                   : band(letter->body.bottom + 0.04F, INFINITY);

    for (size_t i = letter->figures.count; i-- > 0;) {
        bib_box there = bib_figure_within(&letter->figures.items[i], beyond);
        float x = bib_box_centre(there).x;

        if (letter->figures.items[i].face && !bib_box_is_empty(there) && x > letter->body.left &&
            x < letter->body.right)
            return x;
    }
    return bib_letter_is_greek_capital(letter) ? bib_box_centre(letter->body).x
                                               : bib_letter_anchor(letter, mark);
}

void bib_letter_add_accents(bib_letter *letter)
{
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_ABOVE, &mark);)
        bib_letter_add_above(letter, bib_letter_glyph(letter, mark), stack_line(letter, mark));
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_BELOW, &mark);)
        bib_letter_add_below(letter, bib_letter_glyph(letter, mark), stack_line(letter, mark));
    for (const bib_mark *mark = NULL; bib_next_mark(letter->cluster, BIB_MARK_ABOVE_RIGHT, &mark);)
        add_beside(letter, bib_letter_glyph(letter, mark),
                   fminf(letter->body.top - 0.02F, -letter->face->x_height - 0.17F));
}
