/* Compares two pictures, and if they differ draws where.
 *
 *   compare EXPECTED.png ACTUAL DIFFERENCE.png TOLERANCE BLUR [REDUCTION]
 *
 * They differ if a channel of a pixel is off by more than TOLERANCE, of 255, once both are blurred
 * over BLUR pixels each way. ACTUAL is a PNG or, with REDUCTION, a PPM that many times as large.
 * The status is 0 if they agree, 1 if they differ and 2 if they cannot be read. */
#include <cairo.h>
#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { CHANNELS = 3 };

typedef struct {
    int width, height;
    uint8_t *samples;
} picture;

static picture picture_new(int width, int height)
{
    return (picture){width, height, g_malloc0_n((size_t)width * (size_t)height + 1, CHANNELS)};
}

static uint8_t *pixel(const picture *image, int x, int y)
{
    return image->samples + ((size_t)y * (size_t)image->width + (size_t)x) * CHANNELS;
}

static uint32_t *surface_row(cairo_surface_t *surface, int y)
{
    return (uint32_t *)(cairo_image_surface_get_data(surface) +
                        (ptrdiff_t)y * cairo_image_surface_get_stride(surface));
}

/* What is transparent becomes white. */
static picture read_png(const char *path)
{
    cairo_surface_t *surface = cairo_image_surface_create_from_png(path);
    picture image = picture_new(cairo_image_surface_get_width(surface),
                                cairo_image_surface_get_height(surface));

    for (int y = 0; y < image.height; y++) {
        const uint32_t *row = surface_row(surface, y);

        for (int x = 0; x < image.width; x++)
            for (int k = 0; k < CHANNELS; k++)
                pixel(&image, x, y)[k] = (uint8_t)((row[x] >> (16 - 8 * k)) + 255 - (row[x] >> 24));
    }
    cairo_surface_destroy(surface);
    return image;
}

/* Sets row `y` to the average of the next `factor` rows of a picture that many times as large. */
static bool read_reduced_row(FILE *file, size_t length, int factor, picture *image, int y)
{
    g_autofree uint8_t *row = g_malloc(length);
    g_autofree int *sums = g_new0(int, length);

    for (int down = 0; down < factor; down++) {
        if (fread(row, 1, length, file) != length)
            return false;
        for (size_t i = 0; i < length; i++)
            sums[i] += row[i];
    }
    for (int x = 0; x < image->width; x++)
        for (int k = 0; k < CHANNELS; k++) {
            int sum = 0;

            for (int across = 0; across < factor; across++)
                sum += sums[(x * factor + across) * CHANNELS + k];
            pixel(image, x, y)[k] = (uint8_t)(sum / (factor * factor));
        }
    return true;
}

static picture read_ppm(const char *path, int reduction)
{
    FILE *file = fopen(path, "rb");
    int width = 0;
    int height = 0;

    if (!file)
        return picture_new(0, 0);
    if (fscanf(file, "P6 %d %d 255%*c", &width, &height) != 2)
        width = height = 0;

    picture image = picture_new(width / reduction, height / reduction);
    for (int y = 0; image.width && y < image.height; y++)
        if (!read_reduced_row(file, (size_t)width * CHANNELS, reduction, &image, y))
            image.width = 0;
    fclose(file);
    return image;
}

static int difference_at(const picture *a, const picture *b, int x, int y, int blur)
{
    int sums[CHANNELS] = {0};

    for (int row = y - blur; row <= y + blur; row++)
        for (int column = x - blur; column <= x + blur; column++)
            for (int k = 0; k < CHANNELS; k++)
                sums[k] += pixel(a, column, row)[k] - pixel(b, column, row)[k];
    return MAX(abs(sums[0]), MAX(abs(sums[1]), abs(sums[2]))) / ((2 * blur + 1) * (2 * blur + 1));
}

/* Draws the expected picture pale, and red where the other differs. Renderers round the size of a
 * page each in their own way, so one that needs blur is not judged by its last pixels. */
static bool compare(const picture *expected, const picture *actual, int tolerance, int blur,
                    const char *path)
{
    int width = MIN(expected->width, actual->width);
    int height = MIN(expected->height, actual->height);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    int count = 0;
    int worst = 0;

    for (int y = 0; y < height; y++) {
        uint32_t *row = surface_row(surface, y);

        for (int x = 0; x < width; x++) {
            bool inside = x >= blur && y >= blur && x < width - 2 * blur && y < height - 2 * blur;
            int difference = inside ? difference_at(expected, actual, x, y, blur) : 0;

            count += difference > tolerance;
            worst = MAX(worst, difference);
            row[x] = difference > tolerance ? 0xFF0000
                                            : 0x010101U * (192U + pixel(expected, x, y)[1] / 4);
        }
    }

    bool same_size = abs(expected->width - actual->width) <= blur &&
                     abs(expected->height - actual->height) <= blur;
    if (!same_size)
        printf("it is %d x %d pixels, not %d x %d; ", actual->width, actual->height,
               expected->width, expected->height);
    printf("%d pixels are off by more than %d, the worst by %d\n", count, tolerance, worst);
    cairo_surface_mark_dirty(surface);
    if (count || !same_size)
        cairo_surface_write_to_png(surface, path);
    cairo_surface_destroy(surface);
    return !count && same_size;
}

int main(int argc, char **argv)
{
    if (argc < 6)
        return 2;

    picture expected = read_png(argv[1]);
    picture actual = argc > 6 ? read_ppm(argv[2], atoi(argv[6])) : read_png(argv[2]);
    int status = 2;

    if (expected.width && actual.width)
        status = !compare(&expected, &actual, atoi(argv[4]), atoi(argv[5]), argv[3]);
    else
        fprintf(stderr, "cannot read %s\n", argv[expected.width ? 2 : 1]);
    g_free(expected.samples);
    g_free(actual.samples);
    return status;
}
