#include "paint/raster/masks.h"

#include <string.h>

enum {
    LARGE_TYPE = 32, /* pixels to the em */
    LARGEST_SIZE = 256,
    SLOT_BITS = 14,
    SLOT_COUNT = 1 << SLOT_BITS,
    MOST_MASKS = SLOT_COUNT / 2,
    MOST_BYTES = 6 * 1024 * 1024,
    QUARTERS = 4,
};

typedef struct {
    const bib_face *face;
    float size;
    uint32_t glyph_and_phase;
} mask_key;

typedef struct {
    mask_key key;
    bib_area area; /* from the pixel that holds the origin */
    size_t offset; /* in `coverage` */
} kept_mask;

typedef BIB_ARRAY(uint8_t) byte_array;

struct bib_masks {
    uint16_t slots[SLOT_COUNT]; /* an index in `kept` plus one, by open addressing */
    BIB_ARRAY(kept_mask) kept;
    byte_array coverage;
    byte_array passing; /* the last mask that was not kept */
    bib_path path;
};

bib_masks *bib_masks_new(void)
{
    return g_new0(bib_masks, 1);
}

void bib_masks_free(bib_masks *masks)
{
    bib_array_clear(&masks->kept);
    bib_array_clear(&masks->coverage);
    bib_array_clear(&masks->passing);
    bib_array_clear(&masks->path);
    g_free(masks);
}

bool bib_masks_keep(double size)
{
    return size <= LARGEST_SIZE;
}

/* Far beyond any image, and far within an int. */
static float tame(float pixels)
{
    return CLAMP(pixels, -1e7F, 1e7F);
}

bib_area bib_area_around(bib_box box)
{
    return (bib_area){(int)floorf(tame(box.left)), (int)floorf(tame(box.top)),
                      (int)ceilf(tame(box.right)), (int)ceilf(tame(box.bottom))};
}

static size_t stride_of(bib_area area)
{
    return (size_t)(area.right - area.left + BIB_MASK_LANES - 1) / BIB_MASK_LANES * BIB_MASK_LANES;
}

/* Appends the coverage of `area` to `store`. */
static void fill(bib_outline outline, bib_area area, byte_array *store)
{
    size_t stride = stride_of(area);
    size_t size = bib_area_is_empty(area) ? 0 : stride * (size_t)(area.bottom - area.top);

    bib_array_reserve(store, size);
    if (!size)
        return;

    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        memset(store->items + store->count, 0, size), CAIRO_FORMAT_A8, area.right - area.left,
        area.bottom - area.top, (int)stride);
    cairo_t *cr = cairo_create(surface);

    outline.x -= area.left;
    outline.y -= area.top;
    bib_outline_trace(outline, cr);
    cairo_fill(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    store->count += size;
}

bib_mask bib_masks_fill(bib_masks *masks, bib_outline outline, bib_area clip)
{
    bib_area area = bib_area_intersect(bib_area_around(bib_outline_bounds(outline)), clip);

    masks->passing.count = 0;
    fill(outline, area, &masks->passing);
    return (bib_mask){area, stride_of(area), masks->passing.items};
}

/* The slot that holds `key`, or the empty one where it belongs. */
static uint16_t *find_slot(bib_masks *masks, mask_key key)
{
    uint64_t mixed =
        (uintptr_t)key.face ^ (uint64_t)(key.size * 64) << 40 ^ (uint64_t)key.glyph_and_phase << 16;

    for (size_t i = mixed * 0x9E3779B97F4A7C15 >> (64 - SLOT_BITS);; i = (i + 1) % SLOT_COUNT) {
        if (!masks->slots[i])
            return &masks->slots[i];

        const mask_key *held = &masks->kept.items[masks->slots[i] - 1].key;
        if (held->glyph_and_phase == key.glyph_and_phase && held->face == key.face &&
            held->size == key.size)
            return &masks->slots[i];
    }
}

/* Sixteen greys are all that the eye can tell at the edges of large type, and compress better. */
static void coarsen(uint8_t *coverage, const uint8_t *end)
{
    for (; coverage < end; coverage++)
        *coverage = (uint8_t)((*coverage + 8) / 17 * 17);
}

/* A full cache starts afresh: what is in use is soon back, and nothing has to be counted. */
static const kept_mask *keep(bib_masks *masks, mask_key key, bib_outline outline)
{
    if (masks->kept.count == MOST_MASKS || masks->coverage.count >= MOST_BYTES) {
        memset(masks->slots, 0, sizeof masks->slots);
        masks->kept.count = masks->coverage.count = 0;
    }

    bib_area reach = {-8 * LARGEST_SIZE, -8 * LARGEST_SIZE, 8 * LARGEST_SIZE, 8 * LARGEST_SIZE};
    bib_area area = bib_area_intersect(bib_area_around(bib_outline_bounds(outline)), reach);
    uint16_t *slot = find_slot(masks, key);

    *bib_array_push(&masks->kept) = (kept_mask){key, area, masks->coverage.count};
    *slot = (uint16_t)masks->kept.count;
    fill(outline, area, &masks->coverage);
    if (key.size >= LARGE_TYPE)
        coarsen(masks->coverage.items + bib_array_last(&masks->kept)->offset,
                masks->coverage.items + masks->coverage.count);
    return bib_array_last(&masks->kept);
}

/* Rounds to quarters of a pixel in small type, and else to no more than 1/64 em. */
static int to_quarters(float pixels, float size)
{
    int step = size < LARGE_TYPE ? 1 : 2;

    return (int)lrintf(tame(pixels) * (float)(QUARTERS / step)) * step;
}

bib_mask bib_masks_glyph(bib_masks *masks, const bib_face *face, uint32_t glyph, float size,
                         float x, float y)
{
    int across = to_quarters(x, size);
    int down = to_quarters(y, size);
    int phase_x = across & (QUARTERS - 1);
    int phase_y = down & (QUARTERS - 1);
    mask_key key = {face, size, glyph << 4 | (uint32_t)(phase_y * QUARTERS + phase_x)};
    size_t slot = *find_slot(masks, key);
    const kept_mask *mask =
        slot ? &masks->kept.items[slot - 1]
             : keep(masks, key,
                    bib_glyph_outline(face, glyph, size, (double)phase_x / QUARTERS,
                                      (double)phase_y / QUARTERS, &masks->path));
    int column = (across - phase_x) / QUARTERS;
    int row = (down - phase_y) / QUARTERS;

    return (bib_mask){{mask->area.left + column, mask->area.top + row, mask->area.right + column,
                       mask->area.bottom + row},
                      stride_of(mask->area),
                      masks->coverage.items + mask->offset};
}
