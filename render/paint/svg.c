#include "paint/svg.h"

#include "escape.h"
#include "paint/items.h"

/* Outlines and positions within a run are whole numbers of these, which is short and, for most
 * fonts, exact. */
enum { UNITS_PER_EM = 2048 };

typedef struct {
    const bib_face *face;
    uint32_t glyph;
    uint32_t number; /* in its id; 0 if it has no ink */
} definition;

struct bib_svg_glyphs {
    char *id_prefix;
    char *use_start; /* of a <use>, as far as the number in the id */
    GHashTable *definitions;
    uint32_t count;
    GString *paths;
    bib_path outline;
};

static guint hash_definition(const void *key)
{
    const definition *self = key;

    return g_direct_hash(self->face) * 31 + self->glyph;
}

static gboolean is_same_definition(const void *a, const void *b)
{
    const definition *first = a;
    const definition *second = b;

    return first->face == second->face && first->glyph == second->glyph;
}

static bib_svg_glyphs *glyphs_new(const char *id_prefix, const char *attribute)
{
    bib_svg_glyphs *glyphs = g_new0(bib_svg_glyphs, 1);

    glyphs->id_prefix = g_strdup(id_prefix);
    glyphs->use_start = g_strconcat("<use ", attribute, "=\"#", id_prefix, NULL);
    glyphs->definitions = g_hash_table_new_full(hash_definition, is_same_definition, g_free, NULL);
    glyphs->paths = g_string_new(NULL);
    return glyphs;
}

bib_svg_glyphs *bib_svg_glyphs_new(const char *id_prefix)
{
    return glyphs_new(id_prefix, "href");
}

bib_svg_glyphs *bib_svg_glyphs_new_for_file(const char *id_prefix)
{
    return glyphs_new(id_prefix, "xlink:href");
}

void bib_svg_glyphs_free(bib_svg_glyphs *glyphs)
{
    if (!glyphs)
        return;
    g_free(glyphs->id_prefix);
    g_free(glyphs->use_start);
    g_hash_table_unref(glyphs->definitions);
    g_string_free(glyphs->paths, TRUE);
    bib_array_clear(&glyphs->outline);
    g_free(glyphs);
}

static uint32_t define(bib_svg_glyphs *glyphs, const bib_face *face, uint32_t glyph)
{
    definition wanted = {face, glyph, 0};
    const definition *known = g_hash_table_lookup(glyphs->definitions, &wanted);

    if (known)
        return known->number;

    bib_outline outline = bib_glyph_outline(face, glyph, UNITS_PER_EM, 0, 0, &glyphs->outline);
    if (outline.count) {
        wanted.number = ++glyphs->count;
        g_string_append_printf(glyphs->paths, "<path id=\"%s%u\" d=\"", glyphs->id_prefix,
                               wanted.number);
        bib_outline_append_data(outline, 0, glyphs->paths);
        g_string_append(glyphs->paths, "\"/>\n");
    }
    g_hash_table_add(glyphs->definitions, g_memdup2(&wanted, sizeof wanted));
    return wanted.number;
}

void bib_svg_append_defs(const bib_svg_glyphs *glyphs, GString *out)
{
    g_string_append(out, "<defs>\n");
    g_string_append_len(out, glyphs->paths->str, (gssize)glyphs->paths->len);
    g_string_append(out, "</defs>\n");
}

static void append_offset(GString *out, const char *before, double units)
{
    if (fabs(units) >= 0.5) {
        g_string_append(out, before);
        bib_append_number(out, units, 0);
    }
}

void bib_svg_append_run(bib_svg_glyphs *glyphs, const bib_run *run, const bib_glyph *all_glyphs,
                        GString *out)
{
    const bib_glyph *first = all_glyphs + run->first_glyph;
    /* As it will be written, so that its rounding does not add up along the line. */
    double scale = fmax(round(run->size / UNITS_PER_EM * 1e6), 1) / 1e6;

    g_string_append(out, "<g transform=\"translate(");
    bib_append_number(out, first->x, 3);
    g_string_append_c(out, ' ');
    bib_append_number(out, first->y, 3);
    g_string_append(out, ") scale(");
    bib_append_number(out, scale, 6);
    g_string_append(out, ")\">");
    for (const bib_glyph *glyph = first; glyph < first + run->glyph_count; glyph++) {
        uint32_t number = define(glyphs, run->face, glyph->id);

        if (!number)
            continue;
        g_string_append(out, glyphs->use_start);
        bib_append_number(out, number, 0);
        append_offset(out, "\" x=\"", (glyph->x - first->x) / scale);
        append_offset(out, "\" y=\"", (glyph->y - first->y) / scale);
        g_string_append(out, "\"/>");
    }
    g_string_append(out, "</g>\n");
}

void bib_svg_append_path(bib_outline outline, GString *out)
{
    g_string_append(out, "<path d=\"");
    bib_outline_append_data(outline, 3, out);
    g_string_append(out, "\"/>\n");
}

void bib_svg_begin_colour(bib_colour colour, GString *out)
{
    g_string_append_printf(out, "<g fill=\"#%06x\">\n", colour);
}

static void append_ink(bib_svg_glyphs *glyphs, const bib_layout *layout, bib_ink ink, GString *out)
{
    for (size_t i = 0; i < layout->runs.count; i++)
        if (layout->runs.items[i].ink == ink && layout->runs.items[i].glyph_count)
            bib_svg_append_run(glyphs, &layout->runs.items[i], layout->glyphs.items, out);
    for (size_t i = 0; i < layout->strokes.count; i++)
        if (layout->strokes.items[i].ink == ink)
            bib_svg_append_path(bib_stroke_outline(&layout->strokes.items[i], &layout->steps), out);
}

static void append_coloured_ink(bib_svg_glyphs *glyphs, const bib_layout *layout, bib_ink ink,
                                GString *out)
{
    size_t before = out->len;

    bib_svg_begin_colour(bib_ink_colour(ink, BIB_BLACK), out);
    size_t inside = out->len;
    append_ink(glyphs, layout, ink, out);
    if (out->len == inside)
        g_string_truncate(out, before);
    else
        g_string_append(out, "</g>\n");
}

void bib_svg_append_layout(bib_svg_glyphs *glyphs, const bib_layout *layout, GString *out)
{
    append_coloured_ink(glyphs, layout, BIB_INK_TINT, out);
    append_ink(glyphs, layout, BIB_INK_TEXT, out);
    append_coloured_ink(glyphs, layout, BIB_INK_AID, out);
}
