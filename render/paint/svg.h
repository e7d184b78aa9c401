/* Typeset text as SVG elements, in points, which refer to one set of glyph outlines. Text has no
 * fill of its own, and so takes that of the element around it. */
#ifndef BIB_SVG_H
#define BIB_SVG_H

#include "paint/outline.h"
#include "paint/page.h"

typedef struct bib_svg_glyphs bib_svg_glyphs;

/* Each outline's id is `id_prefix` and a number. For use inside HTML. */
bib_svg_glyphs *bib_svg_glyphs_new(const char *id_prefix);
/* The same for a file, where older readers need xlink:href. */
bib_svg_glyphs *bib_svg_glyphs_new_for_file(const char *id_prefix);
void bib_svg_glyphs_free(bib_svg_glyphs *glyphs);

/* Appends all lines, with the origin at the layout's top left. */
void bib_svg_append_layout(bib_svg_glyphs *glyphs, const bib_layout *layout, GString *out);

/* Appends the <defs> of the glyphs used so far. */
void bib_svg_append_defs(const bib_svg_glyphs *glyphs, GString *out);

/* The parts, for whole pages. */
void bib_svg_append_run(bib_svg_glyphs *glyphs, const bib_run *run, const bib_glyph *all_glyphs,
                        GString *out);
void bib_svg_append_path(bib_outline outline, GString *out);
void bib_svg_begin_colour(bib_colour colour, GString *out);

#endif
