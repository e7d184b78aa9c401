#include "document/proof/html/figures.h"

#include "check/wording.h"
#include "document/proof/html/details.h"
#include "escape.h"
#include "paint/svg.h"

#include <string.h>

#define MARGIN 3.0F
#define PIXELS_PER_POINT (96.0 / 72)

struct bib_figures {
    bib_typesetter *typesetter;
    bib_specimen_layout set;
    bib_svg_glyphs *glyphs;
    GHashTable *indexes; /* from a cluster's JSON to its place in `clusters` */
    GString *clusters;
};

bib_figures *bib_figures_new(bib_typesetter *typesetter)
{
    bib_figures *figures = g_new(bib_figures, 1);

    *figures = (bib_figures){
        .typesetter = typesetter,
        .glyphs = bib_svg_glyphs_new("g"),
        .indexes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .clusters = g_string_new(NULL),
    };
    return figures;
}

void bib_figures_free(bib_figures *figures)
{
    bib_specimen_layout_clear(&figures->set);
    bib_svg_glyphs_free(figures->glyphs);
    g_hash_table_unref(figures->indexes);
    g_string_free(figures->clusters, TRUE);
    g_free(figures);
}

static guint index_of(bib_figures *self, const bib_specimen *specimen, const bib_origin *origin)
{
    g_autoptr(GString) json = g_string_new(NULL);
    guint count = g_hash_table_size(self->indexes);
    void *index;

    bib_append_cluster_details(json, specimen, origin);
    if (g_hash_table_lookup_extended(self->indexes, json->str, NULL, &index))
        return GPOINTER_TO_UINT(index);
    g_hash_table_insert(self->indexes, g_strdup(json->str), GUINT_TO_POINTER(count));
    g_string_append_printf(self->clusters, "%s%s", count ? ",\n" : "", json->str);
    return count;
}

/* Puts the numbers in place of the pattern's number signs. */
static void append_numbers(GString *out, const char *pattern, const double *numbers)
{
    for (; *pattern; pattern++)
        if (*pattern == '#')
            bib_append_number(out, *numbers++, 1);
        else
            g_string_append_c(out, *pattern);
}

static void append_box(GString *out, const char *pattern, bib_box box)
{
    append_numbers(out, pattern,
                   (double[]){box.left, box.top, box.right - box.left, box.bottom - box.top});
}

static void append_cells(bib_figures *self, const bib_specimen *specimen, GString *out)
{
    g_string_append(out, " data-cells=\"[");
    for (size_t i = 0; i < self->set.cells.count; i++) {
        const bib_specimen_cell *cell = &self->set.cells.items[i];
        const bib_origin *origin = &specimen->origins.items[cell->origin];

        append_box(out, i ? ",[#,#,#,#," : "[#,#,#,#,", cell->box);
        append_numbers(out, origin->span.offset == BIB_NO_OFFSET ? "null" : "#",
                       (double[]){(double)origin->span.offset});
        g_string_append_printf(out, ",%u]", index_of(self, specimen, origin));
    }
    g_string_append(out, "]\"");
}

static void append_first_marked(const bib_figures *self, const bib_specimen *specimen, GString *out)
{
    for (size_t i = 0; i < self->set.cells.count; i++)
        if (bib_specimen_marks(specimen, self->set.cells.items[i].origin)) {
            g_string_append_printf(out, " data-marked=\"%zu\"", i);
            return;
        }
}

static void append_picture(bib_figures *self, const bib_specimen *specimen, bib_box frame,
                           GString *out)
{
    bib_phrase text = bib_quote(bib_text_all(&specimen->text));

    append_box(out, "<svg viewBox=\"# # # #\" role=\"img\" aria-label=\"", frame);
    bib_append_xml(out, text.text, strlen(text.text));
    g_string_append(out, "\">");
    for (size_t i = 0; i < self->set.marks.count; i++) {
        const bib_specimen_mark *mark = &self->set.marks.items[i];

        append_box(out, "<rect class=\"mark\" x=\"#\" y=\"#\" width=\"#\" height=\"#\"/>",
                   mark->tint);
        append_box(out, "<rect class=\"underline\" x=\"#\" y=\"#\" width=\"#\" height=\"#\"/>",
                   mark->bar);
    }
    bib_svg_append_layout(self->glyphs, &self->set.layout, out);
    g_string_append(out, "</svg>");
}

/* The picture waits in a template, so that a page of thousands opens at once. */
void bib_figures_append(bib_figures *figures, const bib_specimen *specimen,
                        const bib_paragraph *paragraph, const char *title, bool selects,
                        GString *out)
{
    const bib_layout *layout = &figures->set.layout;

    bib_specimen_set(specimen, figures->typesetter, *paragraph, &figures->set);

    bib_box frame = {-MARGIN, -1, layout->width + MARGIN, layout->height + MARGIN};
    double width = frame.right - frame.left;
    append_numbers(out, "<div class=\"specimen\" style=\"width:#px;aspect-ratio:#/#\"",
                   (double[]){width * PIXELS_PER_POINT, width, frame.bottom - frame.top});
    g_string_append_printf(out, " data-title=\"%s\"", title);
    if (selects)
        append_first_marked(figures, specimen, out);
    append_cells(figures, specimen, out);
    g_string_append(out, "><template>");
    append_picture(figures, specimen, frame, out);
    g_string_append(out, "</template></div>");
}

void bib_figures_append_outlines(const bib_figures *figures, GString *out)
{
    bib_svg_append_defs(figures->glyphs, out);
}

/* Nothing in it comes from a record as text, so nothing can end its script element. */
void bib_figures_append_clusters(const bib_figures *figures, GString *out)
{
    g_string_append_printf(out, "[%s]", figures->clusters->str);
}
