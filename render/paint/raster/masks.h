/* Coverage masks, filled by Cairo. One thread's cache of them, bounded in size.
 *
 * Cairo's own glyph drawing rounds origins to whole pixels, which moves marks off their bases, and
 * filling each outline afresh is many times slower than copying a mask. */
#ifndef BIB_MASKS_H
#define BIB_MASKS_H

#include "paint/outline.h"

/* A mask's rows are padded with zeros to a multiple of this, to be blended a vector at a time. */
enum { BIB_MASK_LANES = 16 };

/* Pixels [left, right) by [top, bottom). */
typedef struct {
    int left, top, right, bottom;
} bib_area;

typedef struct {
    bib_area area;
    size_t stride;
    const uint8_t *coverage;
} bib_mask;

typedef struct bib_masks bib_masks;

bib_masks *bib_masks_new(void);
void bib_masks_free(bib_masks *masks);

/* Whether glyphs of `size` pixels to the em are small enough to be kept. */
bool bib_masks_keep(double size);

/* The mask of a glyph whose origin is at (x, y) in pixels, to a fraction of a pixel that is fine
 * enough for its size. It lasts until the next call. */
bib_mask bib_masks_glyph(bib_masks *masks, const bib_face *face, uint32_t glyph, float size,
                         float x, float y);

/* The mask of an outline, as far as it lies in `clip`. It lasts until the next call. */
bib_mask bib_masks_fill(bib_masks *masks, bib_outline outline, bib_area clip);

/* The pixels that `box` touches. */
bib_area bib_area_around(bib_box box);

static inline bib_area bib_area_intersect(bib_area a, bib_area b)
{
    return (bib_area){MAX(a.left, b.left), MAX(a.top, b.top), MIN(a.right, b.right),
                      MIN(a.bottom, b.bottom)};
}

static inline bool bib_area_is_empty(bib_area area)
{
    return area.left >= area.right || area.top >= area.bottom;
}

#endif
