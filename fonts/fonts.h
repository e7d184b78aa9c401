/* What the stacks share. */
#ifndef BIB_FONTS_H
#define BIB_FONTS_H

#include "system.h"

#include <pthread.h>

typedef struct {
    const bib_cache_class *kind;
    void *cache;
} bib_idle_cache;

struct bib_fonts {
    pthread_mutex_t lock; /* over all of this, and over each stack's fallbacks */
    bib_system_fonts system;
    GHashTable *faces;  /* by index and path */
    GHashTable *stacks; /* by the name asked for */
    BIB_ARRAY(bib_idle_cache) idle;
};

/* The rest is called with the lock held. */

/* The one face for `file`, or NULL if it is damaged. */
const bib_face *bib_fonts_open(bib_fonts *fonts, bib_font_file file, bib_error **error);

bib_stack *bib_stack_new(bib_fonts *fonts, const char *name, bib_error **error);
void bib_stack_free(bib_stack *stack);

#endif
