/* Typesets a text with one fault, for the goldens to catch: its last mark is moved to the right.
 *
 *   nudge TEXT EM --dpi N -o OUT */
#include "paint/output.h"
#include "support.h"

#include <stdlib.h>

enum { SIZE = 12 /* as a new style has it */, MARGIN = 6 };

static void move_last_mark(bib_layout *layout, float shift)
{
    if (!layout->strokes.count) {
        bib_array_last(&layout->glyphs)->x += shift;
        return;
    }

    const bib_stroke *stroke = bib_array_last(&layout->strokes);
    for (uint32_t i = 0; i < stroke->step_count; i++) {
        bib_path_step *step = &layout->steps.items[stroke->first_step + i];

        step->x1 += shift;
        step->x2 += shift;
        step->x += shift;
    }
}

static bool write_page(bib_fonts *fonts, const bib_layout *layout, const char *dpi,
                       const char *name)
{
    bib_output *output = bib_output_new_file(name, NULL, NULL);
    bib_size size = {layout->width + 2 * MARGIN, layout->height + 2 * MARGIN};

    bib_output_set(output, "dpi", dpi, NULL);
    bib_output_begin(output, fonts, BIB_FORMATS_DRAWN | BIB_FORMAT_JSON, "a text", NULL);
    bib_page_add_lines(bib_output_begin_page(output, size, BIB_WHITE), layout, 0,
                       layout->lines.count, MARGIN, MARGIN, BIB_BLACK);

    bool written =
        bib_output_end_page(output, (bib_page_name){0}, NULL) && bib_output_finish(output, NULL);
    bib_output_free(output);
    return written;
}

int main(int argc, char **argv)
{
    if (argc != 7)
        return 2;

    g_autoptr(bib_text) text = typed(argv[1]);
    bib_fonts *fonts = bib_fonts_new();
    bib_style *style = bib_style_new();

    bib_layout *layout = bib_layout_new(fonts, text, style, NULL);
    if (layout)
        move_last_mark(layout, strtof(argv[2], NULL) * SIZE);

    bool written = layout && write_page(fonts, layout, argv[4], argv[6]);
    bib_layout_free(layout);
    bib_style_free(style);
    bib_fonts_free(fonts);
    return written ? 0 : 2;
}
