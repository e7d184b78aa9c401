/* Decodes a line of catalogue text, and draws it into a Cairo surface of the program's own.
 *
 *   cc paragraph.c -o paragraph $(pkg-config --cflags --libs bibrender)
 *   ./paragraph out.png
 */
#include <bibrender/bibrender.h>
#include <stdio.h>

enum { MARGIN = 8 };

/* An accent stands before its letter. \216 and \217 take one character from the Greek and from the
 * mathematics; \214 and \213 go up and down a level; \210 and \211 enclose what does not file. */
static const char bytes[] = "\210La \211th\302eorie du champ \217.E\2142\213 = \216\x7D";

static void print_diagnostic(const bib_diagnostic *diagnostic, void *unused)
{
    char *line = bib_diagnostic_format(diagnostic);

    (void)unused;
    fprintf(stderr, "%s\n", line);
    bib_free(line);
}

static bool draw(const bib_layout *layout, const char *path)
{
    double width;
    double height;

    bib_layout_size(layout, &width, &height);
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)width + 2 * MARGIN, (int)height + 2 * MARGIN);
    cairo_t *cr = cairo_create(image);

    cairo_set_source_rgb(cr, 0.1, 0.2, 0.5);
    cairo_translate(cr, MARGIN, MARGIN);
    bib_layout_draw(layout, cr);
    cairo_destroy(cr);

    cairo_status_t status = cairo_surface_write_to_png(image, path);
    if (status)
        fprintf(stderr, "%s: %s\n", path, cairo_status_to_string(status));
    cairo_surface_destroy(image);
    return !status;
}

int main(int argc, char **argv)
{
    bib_decoder *decoder = bib_decoder_new("ascii,iso5426,iso5428,iso6862-1", NULL);
    bib_decoder_set_diagnostic_func(decoder, print_diagnostic, NULL);

    bib_text *text = bib_decode(decoder, bytes, sizeof bytes - 1);
    char *filed = bib_text_view(text, BIB_VIEW_FILING);
    printf("Files under: %s\n", filed);

    bib_error *error = NULL;
    bib_fonts *fonts = bib_fonts_new();
    bib_style *style = bib_style_new();
    bib_style_set(style, "size", "36", NULL);

    bib_layout *layout = bib_layout_new(fonts, text, style, &error);
    bool drawn = layout && draw(layout, argc > 1 ? argv[1] : "paragraph.png");
    if (error)
        fprintf(stderr, "%s\n", bib_error_message(error));

    bib_error_free(error);
    bib_layout_free(layout);
    bib_style_free(style);
    bib_fonts_free(fonts);
    bib_free(filed);
    bib_text_free(text);
    bib_decoder_free(decoder);
    return drawn ? 0 : 2;
}
