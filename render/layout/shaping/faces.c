#include "layout/shaping/faces.h"

#include "layout/characters.h"

enum { MOST_TRIES = 3 };

/* The first letter or mark that `face` lacks, or 0. */
static gunichar first_lacking(const bib_face *face, const char *start, const char *end)
{
    for (const char *at = start; at < end; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);

        if ((g_unichar_isalpha(c) || g_unichar_ismark(c)) && !bib_is_invisible(c) &&
            !(face && bib_face_glyph(face, c)))
            return c;
    }
    return 0;
}

const bib_face *bib_face_for_letters(const bib_stack *stack, bib_variant variant, const char *start,
                                     const char *end)
{
    const bib_face *face = NULL;

    for (int tries = 0; tries <= MOST_TRIES; tries++) {
        gunichar lacking = first_lacking(face, start, end);

        if (!lacking)
            return face;
        if (!(face = bib_stack_find(stack, variant, lacking)))
            break;
    }
    return NULL;
}

const bib_face *bib_face_for_character(bib_face_memo *memo, const bib_stack *stack,
                                       bib_variant variant, gunichar c)
{
    struct bib_face_note *note = &memo->notes[(c + 256 * variant) % G_N_ELEMENTS(memo->notes)];

    if (note->stack != stack || note->code_point != c || note->variant != variant)
        *note = (struct bib_face_note){stack, bib_stack_find(stack, variant, c), c, variant};
    return note->face;
}

const bib_face *bib_face_for_cluster(bib_face_memo *memo, const bib_stack *stack,
                                     bib_variant variant, const char *start, const char *end)
{
    gunichar base = bib_script_form_of(g_utf8_get_char(start)).plain;
    const bib_face *face =
        g_utf8_next_char(start) < end ? bib_face_for_letters(stack, variant, start, end) : NULL;

    return face && bib_face_glyph(face, base) ? face
                                              : bib_face_for_character(memo, stack, variant, base);
}
