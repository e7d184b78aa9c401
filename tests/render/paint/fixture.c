#include "fixture.h"

bib_fonts *fonts;

int open_fonts(void **state)
{
    (void)state;
    fonts = bib_fonts_new();
    return 0;
}

int close_fonts(void **state)
{
    (void)state;
    bib_fonts_free(fonts);
    return 0;
}

void typeset(const char *teleprinter, double size, double width, bib_layout *layout)
{
    g_autoptr(bib_text) text = typed(teleprinter);
    bib_paragraph paragraph = {bib_fonts_stack(fonts, NULL, NULL), size, .width = width};
    bib_typesetter *typesetter = bib_typesetter_borrow(fonts);

    assert_true(bib_typeset(typesetter, bib_text_all(text), &paragraph, NULL, layout, NULL));
    bib_typesetter_return(fonts, typesetter);
}

bib_output *begun(bib_output *output, const char *name, const char *value)
{
    assert_non_null(output);
    assert_true(!name || bib_output_set(output, name, value, NULL));
    assert_true(bib_output_begin(output, fonts, UINT_MAX, "a test", NULL));
    return output;
}

bool add_page(bib_output *output, bib_page_name name, bib_error **error)
{
    bib_page *page = bib_output_begin_page(output, (bib_size){40, 20}, BIB_WHITE);
    float left = (float)(name.record % 30);
    float top = (float)name.part;

    bib_page_add_box(page, (bib_box){left, top, left + 5, top + 5}, BIB_BLACK);
    return bib_output_end_page(output, name, error);
}
