/* The three built-in stacks. */
#ifndef BIB_FAMILIES_H
#define BIB_FAMILIES_H

#include "stack.h"

typedef struct {
    const char *name;
    const char *package; /* Debian's */
    /* Where that package puts each variant that it has. Looking there first spares most runs the
     * start of Fontconfig, which takes longer than a card does. */
    const char *folder;
    const char *files[BIB_VARIANT_COUNT];
    bool is_maths;
} bib_family;

enum { BIB_MOST_FAMILIES = 4 };

typedef struct {
    const char *name;
    bool serif; /* the kind of system font that goes with it */
    const bib_family *families[BIB_MOST_FAMILIES + 1]; /* ends with NULL */
} bib_stack_plan;

/* NULL unless `name` is that of a built-in stack. */
const bib_stack_plan *bib_stack_plan_find(const char *name);

#endif
