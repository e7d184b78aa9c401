/* What can be asked of a finished layout. */
#include "layout/layout.h"

/* Where the cluster of glyph `index` ends. */
static uint32_t cluster_end(const bib_layout *layout, const bib_run *run, uint32_t index)
{
    const bib_glyph *glyphs = layout->glyphs.items + run->first_glyph;
    uint32_t step = run->right_to_left ? UINT32_MAX : 1;

    if (run->text_end == run->text_start)
        return glyphs[index].cluster + 1;
    for (uint32_t i = index; i < run->glyph_count; i += step)
        if (glyphs[i].cluster != glyphs[index].cluster)
            return glyphs[i].cluster;
    return run->text_end;
}

bib_box bib_layout_range_box(const bib_layout *layout, size_t line, uint32_t start, uint32_t end)
{
    const bib_line *it = &layout->lines.items[line];
    bib_box box = {0};

    if (start >= MIN(end, it->text_end) || end <= it->text_start)
        return box;
    for (uint32_t r = 0; r < it->run_count; r++) {
        const bib_run *run = &layout->runs.items[it->first_run + r];

        for (uint32_t i = 0; i < run->glyph_count; i++) {
            bib_cell cell = layout->cells.items[run->first_glyph + i];

            if (layout->glyphs.items[run->first_glyph + i].cluster < end &&
                cluster_end(layout, run, i) > start)
                box = bib_box_union(box, (bib_box){cell.left, it->top, cell.right, it->bottom});
        }
    }
    return box;
}

void bib_layout_clear(bib_layout *layout)
{
    bib_text_clear(&layout->text);
    bib_array_clear(&layout->lines);
    bib_array_clear(&layout->runs);
    bib_array_clear(&layout->glyphs);
    bib_array_clear(&layout->cells);
    bib_array_clear(&layout->strokes);
    bib_array_clear(&layout->steps);
    *layout = (bib_layout){0};
}

void bib_layout_free(bib_layout *layout)
{
    if (layout)
        bib_layout_clear(layout);
    g_free(layout);
}

void bib_layout_size(const bib_layout *layout, double *width, double *height)
{
    if (width)
        *width = layout->width;
    if (height)
        *height = layout->height;
}

const bib_run *bib_layout_run(const bib_layout *layout, size_t index)
{
    return index < layout->runs.count ? &layout->runs.items[index] : NULL;
}

const char *bib_run_font_file(const bib_run *run, unsigned *face_index)
{
    if (face_index)
        *face_index = run->face->index;
    return run->face->file;
}

double bib_run_size(const bib_run *run)
{
    return run->size;
}

bool bib_layout_glyph(const bib_layout *layout, const bib_run *run, size_t index, unsigned *glyph,
                      double *x, double *y, uint64_t *offset)
{
    if (index >= run->glyph_count)
        return false;

    const bib_glyph *it = &layout->glyphs.items[run->first_glyph + index];
    if (glyph)
        *glyph = it->id;
    if (x)
        *x = it->x;
    if (y)
        *y = it->y;
    if (offset)
        *offset = run->is_added_hyphen ? BIB_NO_OFFSET
                                       : bib_text_cluster_at(&layout->text, it->cluster).offset;
    return true;
}
