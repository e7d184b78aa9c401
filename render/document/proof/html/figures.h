/* Specimens as inline SVG, with the glyph outlines and cluster details that they all share. */
#ifndef BIB_PROOF_FIGURES_H
#define BIB_PROOF_FIGURES_H

#include "document/proof/specimen.h"

typedef struct bib_figures bib_figures;

bib_figures *bib_figures_new(bib_typesetter *typesetter);
void bib_figures_free(bib_figures *figures);

/* `title` heads its clusters in the inspector. With `selects`, choosing the card that holds it
 * selects its first marked cluster. */
void bib_figures_append(bib_figures *figures, const bib_specimen *specimen,
                        const bib_paragraph *paragraph, const char *title, bool selects,
                        GString *out);

/* Each comes after the last specimen. */
void bib_figures_append_outlines(const bib_figures *figures, GString *out);
void bib_figures_append_clusters(const bib_figures *figures, GString *out);

#endif
