/* A page as rows of pixels, painted a band at a time so that memory does not grow with its size. */
#ifndef BIB_RASTER_H
#define BIB_RASTER_H

#include "paint/items.h"

typedef enum {
    BIB_PIXELS_GREY,
    BIB_PIXELS_RAMP, /* one ink on tinted paper: 0 is the paper, 255 the ink */
    BIB_PIXELS_RGB,
} bib_pixel_format;

/* Each row is a zero byte and then its pixels, as PNG has it. */
typedef struct {
    int width, height;
    bib_pixel_format format;
    bib_colour ink; /* of a ramp */
    size_t stride;
} bib_image;

typedef struct bib_raster bib_raster;

bib_raster *bib_raster_new(void);
void bib_raster_free(bib_raster *raster);

/* Fails past the limits of an image. */
bool bib_image_measure(bib_size size, double dpi, bib_image *image, bib_error **error);

/* Starts on a page, and completes `image`, which has been measured. */
void bib_raster_begin(bib_raster *raster, const bib_page *page, double dpi, bib_image *image);

/* How many rows from `top` on are blank, or how many are not. */
int bib_raster_blank_rows(const bib_raster *raster, int top);
int bib_raster_inked_rows(const bib_raster *raster, int top);

/* The rows, which last until the next call. */
const uint8_t *bib_raster_paint(bib_raster *raster, int top, int count);

#endif
