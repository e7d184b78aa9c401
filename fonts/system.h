/* The fonts that Fontconfig knows. We choose among them ourselves, since its own matching follows
 * the locale and each machine's preferences. One thread at a time. */
#ifndef BIB_SYSTEM_H
#define BIB_SYSTEM_H

#include "file.h"
#include "stack.h"

#include <fontconfig/fontconfig.h>

/* All zeros has not loaded Fontconfig yet. The files that it yields live as long as it does. */
typedef struct {
    FcConfig *config;
} bib_system_fonts;

/* Whether the environment gives Fontconfig a configuration that may hide or replace fonts. */
bool bib_system_fonts_are_redirected(void);

/* The face of `family` nearest to `variant`. */
bool bib_system_fonts_find_family(bib_system_fonts *system, const char *family, bib_variant variant,
                                  bib_font_file *file);

/* The best face that has `code_point`: a Noto family with or without serifs as wished, then any
 * other. */
bool bib_system_fonts_find_character(bib_system_fonts *system, uint32_t code_point, bool serif,
                                     bib_variant variant, bib_font_file *file);

void bib_system_fonts_clear(bib_system_fonts *system);

#endif
