/* What a programmer would write with PangoLayout, given the finished wording: a paragraph a line,
 * and an empty line between records.
 *
 *   pango-peer cards|tuned-cards|book WORDING FONT OUT
 */
#include <cairo-pdf.h>
#include <isa-l.h>
#include <pango/pangocairo.h>
#include <stdio.h>
#include <string.h>

enum { DPI = 300, CARD_WIDTH = 1476, CARD_HEIGHT = 886, CARD_MARGIN = 70 };
enum { PAGE_WIDTH = 595, PAGE_HEIGHT = 842, PAGE_MARGIN = 64, HANG = 24 };
enum { ROW_BYTES = CARD_WIDTH + 1, IMAGE_BYTES = ROW_BYTES * CARD_HEIGHT };

static PangoLayout *new_layout(cairo_t *cr, const char *font, double dpi, int width)
{
    PangoLayout *layout = pango_cairo_create_layout(cr);
    PangoFontDescription *description = pango_font_description_from_string(font);

    pango_cairo_context_set_resolution(pango_layout_get_context(layout), dpi);
    pango_layout_set_font_description(layout, description);
    pango_layout_set_width(layout, width * PANGO_SCALE);
    pango_font_description_free(description);
    return layout;
}

static void show_card(cairo_t *cr, PangoLayout *layout, const char *wording)
{
    pango_layout_set_text(layout, wording, -1);
    cairo_move_to(cr, CARD_MARGIN, CARD_MARGIN);
    pango_cairo_show_layout(cr, layout);
}

static void write_cards(char **records, const char *font, const char *folder)
{
    for (size_t i = 0; records[i]; i++) {
        cairo_surface_t *image =
            cairo_image_surface_create(CAIRO_FORMAT_RGB24, CARD_WIDTH, CARD_HEIGHT);
        cairo_t *cr = cairo_create(image);
        g_autoptr(PangoLayout) layout = new_layout(cr, font, DPI, CARD_WIDTH - 2 * CARD_MARGIN);
        g_autofree char *name = g_strdup_printf("%s/%zu.png", folder, i);

        cairo_set_source_rgb(cr, 1, 1, 1);
        cairo_paint(cr);
        cairo_set_source_rgb(cr, 0, 0, 0);
        show_card(cr, layout, records[i]);
        cairo_surface_write_to_png(image, name);
        cairo_destroy(cr);
        cairo_surface_destroy(image);
    }
}

static void write_chunk(FILE *file, const char *type, const uint8_t *data, uint32_t length)
{
    uint32_t size = GUINT32_TO_BE(length);
    uint32_t crc = crc32_gzip_refl(crc32_gzip_refl(0, (const uint8_t *)type, 4), data, length);

    crc = GUINT32_TO_BE(crc);
    fwrite(&size, sizeof size, 1, file);
    fwrite(type, 4, 1, file);
    fwrite(data, 1, length, file);
    fwrite(&crc, sizeof crc, 1, file);
}

static void write_grey_png(cairo_surface_t *image, const char *name)
{
    static const uint8_t header[13] = {
        0, 0, CARD_WIDTH >> 8, CARD_WIDTH & 0xFF, 0, 0, CARD_HEIGHT >> 8, CARD_HEIGHT & 0xFF, 8};
    static uint8_t rows[IMAGE_BYTES], packed[2 * IMAGE_BYTES], tables[ISAL_DEF_LVL1_DEFAULT];
    static struct isal_zstream stream;
    size_t stride = (size_t)cairo_image_surface_get_stride(image);
    FILE *file = fopen(name, "wb");

    cairo_surface_flush(image);
    for (size_t y = 0; y < CARD_HEIGHT; y++)
        memcpy(rows + y * ROW_BYTES + 1, cairo_image_surface_get_data(image) + y * stride,
               CARD_WIDTH);

    isal_deflate_stateless_init(&stream);
    stream.level = 1;
    stream.level_buf = tables;
    stream.level_buf_size = sizeof tables;
    stream.gzip_flag = IGZIP_ZLIB;
    stream.next_in = rows;
    stream.avail_in = sizeof rows;
    stream.next_out = packed;
    stream.avail_out = sizeof packed;
    isal_deflate_stateless(&stream);

    fputs("\x89PNG\r\n\x1A\n", file);
    write_chunk(file, "IHDR", header, sizeof header);
    write_chunk(file, "IDAT", packed, stream.total_out);
    write_chunk(file, "IEND", header, 0);
    fclose(file);
}

/* One surface and one layout for all. The text is cut out of an opaque mask, which then reads as
 * black on white. */
static void write_tuned_cards(char **records, const char *font, const char *folder)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, CARD_WIDTH, CARD_HEIGHT);
    cairo_t *cr = cairo_create(image);
    g_autoptr(PangoLayout) layout = new_layout(cr, font, DPI, CARD_WIDTH - 2 * CARD_MARGIN);

    for (size_t i = 0; records[i]; i++) {
        g_autofree char *name = g_strdup_printf("%s/%zu.png", folder, i);

        cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
        cairo_paint(cr);
        cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OUT);
        show_card(cr, layout, records[i]);
        write_grey_png(image, name);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void write_book(char **records, const char *font, const char *name)
{
    cairo_surface_t *pdf = cairo_pdf_surface_create(name, PAGE_WIDTH, PAGE_HEIGHT);
    cairo_t *cr = cairo_create(pdf);
    g_autoptr(PangoLayout) layout = new_layout(cr, font, 72, PAGE_WIDTH - 2 * PAGE_MARGIN);
    int y = PAGE_MARGIN;

    pango_layout_set_justify(layout, TRUE);
    pango_layout_set_indent(layout, -HANG * PANGO_SCALE);
    for (size_t i = 0; records[i]; i++) {
        int height;

        pango_layout_set_text(layout, records[i], -1);
        pango_layout_get_pixel_size(layout, NULL, &height);
        if (y + height > PAGE_HEIGHT - PAGE_MARGIN) {
            cairo_show_page(cr);
            y = PAGE_MARGIN;
        }
        cairo_move_to(cr, PAGE_MARGIN, y);
        pango_cairo_show_layout(cr, layout);
        y += height;
    }
    cairo_destroy(cr);
    cairo_surface_destroy(pdf);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*write)(char **records, const char *font, const char *out);
    } modes[] = {{"cards", write_cards}, {"tuned-cards", write_tuned_cards}, {"book", write_book}};
    g_autofree char *wording = NULL;

    if (argc != 5 || !g_file_get_contents(argv[2], &wording, NULL, NULL))
        return 2;

    g_auto(GStrv) records = g_strsplit(g_strstrip(wording), "\n\n", -1);
    for (size_t i = 0; i < G_N_ELEMENTS(modes); i++)
        if (!strcmp(argv[1], modes[i].name)) {
            modes[i].write(records, argv[3], argv[4]);
            return 0;
        }
    return 2;
}
