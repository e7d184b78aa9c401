/* Which face sets a cluster, and in what form. */
#ifndef BIB_FACES_H
#define BIB_FACES_H

#include "stack.h"

/* A face that has every letter and mark in [start, end), or NULL if none is found. */
const bib_face *bib_face_for_letters(const bib_stack *stack, bib_variant variant, const char *start,
                                     const char *end);

/* The faces last found for some characters. All zeros is empty. */
typedef struct {
    struct bib_face_note {
        const bib_stack *stack;
        const bib_face *face;
        uint32_t code_point;
        bib_variant variant;
    } notes[1024];
} bib_face_memo;

/* What bib_stack_find gives. */
const bib_face *bib_face_for_character(bib_face_memo *memo, const bib_stack *stack,
                                       bib_variant variant, gunichar c);

/* The face for one cluster: that of its base, unless another has its marks too. NULL if no font
 * has the base. */
const bib_face *bib_face_for_cluster(bib_face_memo *memo, const bib_stack *stack,
                                     bib_variant variant, const char *start, const char *end);

#endif
