#include "sheet.h"

#include "failure.h"

/* In em. */
static const double least_column_width = 26, least_column_height = 36;
static const double gutter = 2.5, head_height = 5, leading = 1.15;

bool bib_sheet_measure(bib_sheet *sheet, bib_error **error)
{
    double em = sheet->type.size;

    sheet->margin = MIN(sheet->paper.width, sheet->paper.height) / 15;

    double width = (sheet->paper.width - 2 * sheet->margin) / em;

    sheet->column_height = (sheet->paper.height - 2 * sheet->margin) / em - head_height;
    sheet->column_count = (size_t)((width + gutter) / (least_column_width + gutter));
    if (!sheet->column_count || sheet->column_height < least_column_height)
        return bib_fail(error, BIB_STATUS_INVALID,
                        "the code table does not fit the paper; choose a larger paper or a "
                        "smaller size");
    sheet->column_width = (width + gutter) / (double)sheet->column_count - gutter;
    return true;
}

static void end_page(bib_sheet *sheet)
{
    if (sheet->page && !sheet->as_one_picture)
        bib_output_end_page(sheet->document->output, (bib_page_name){.part = sheet->page_count - 1},
                            &sheet->failure);
    sheet->page = NULL;
}

static void start_column(bib_sheet *sheet, size_t column)
{
    sheet->column = column;
    sheet->x = sheet->margin + (double)column * (sheet->column_width + gutter) * sheet->type.size;
    sheet->y = sheet->margin + head_height * sheet->type.size;
}

void bib_sheet_new_page(bib_sheet *sheet)
{
    end_page(sheet);
    if (sheet->as_one_picture) {
        sheet->page = *bib_array_push(&sheet->kept) = bib_page_new();
        bib_page_reset(sheet->page, sheet->paper, BIB_WHITE);
    } else {
        sheet->page = bib_output_begin_page(sheet->document->output, sheet->paper, BIB_WHITE);
    }
    sheet->page_count++;
    sheet->x = sheet->y = sheet->margin;
    bib_page_begin_tag(sheet->page, "H1");
    bib_sheet_print(sheet, (bib_label){.baseline = 1.4, .size = 1.7, .emphasis = BIB_EMPHASIS_BOLD},
                    "%s", sheet->title);
    bib_page_end_tag(sheet->page, "H1");
    bib_sheet_print(sheet, (bib_label){.baseline = 3.1, .size = 1.1}, "%s", sheet->subtitle);
    start_column(sheet, 0);
}

void bib_sheet_new_column(bib_sheet *sheet)
{
    if (sheet->column + 1 < sheet->column_count)
        start_column(sheet, sheet->column + 1);
    else
        bib_sheet_new_page(sheet);
}

bool bib_sheet_has_room(const bib_sheet *sheet, double height)
{
    return sheet->y + height * sheet->type.size <= sheet->paper.height - sheet->margin;
}

/* The pages lie open two by two. */
static void paint_as_one(bib_sheet *sheet)
{
    bib_output *output = sheet->document->output;
    bib_size paper = sheet->paper;
    size_t across = MIN(sheet->kept.count, 2), down = (sheet->kept.count + 1) / 2;
    bib_page *picture = bib_output_begin_page(
        output, (bib_size){paper.width * (double)across, paper.height * (double)down}, BIB_WHITE);

    for (size_t i = 0; i < sheet->kept.count; i++) {
        size_t row = i / 2, column = i % 2;

        bib_page_add_page(picture, sheet->kept.items[i], paper.width * (double)column,
                          paper.height * (double)row);
    }
    bib_output_end_page(output, (bib_page_name){0}, &sheet->failure);
}

bool bib_sheet_finish(bib_sheet *sheet, bib_error **error)
{
    end_page(sheet);
    if (sheet->as_one_picture)
        paint_as_one(sheet);
    return bib_error_pass(error, g_steal_pointer(&sheet->failure));
}

void bib_sheet_clear(bib_sheet *sheet)
{
    for (size_t i = 0; i < sheet->kept.count; i++)
        bib_page_free(sheet->kept.items[i]);
    bib_array_clear(&sheet->kept);
    bib_text_clear(&sheet->text);
    bib_layout_clear(&sheet->layout);
}

double bib_sheet_set(bib_sheet *sheet, bib_label label)
{
    bib_paragraph paragraph = sheet->type;
    const bib_layout *layout = &sheet->layout;

    paragraph.size *= label.size;
    paragraph.leading = paragraph.size * leading;
    paragraph.width = label.width * sheet->type.size;
    paragraph.align = label.align;
    paragraph.emphasis = label.emphasis;
    bib_typeset(sheet->document->typesetter, bib_text_all(&sheet->text), &paragraph,
                &sheet->document->reporter, &sheet->layout, &sheet->failure);
    bib_text_reset(&sheet->text);
    return (bib_array_last(&layout->lines)->baseline - layout->lines.items[0].baseline) /
           sheet->type.size;
}

void bib_sheet_show(bib_sheet *sheet, bib_label label)
{
    const bib_layout *layout = &sheet->layout;
    double em = sheet->type.size;

    bib_page_add_lines(sheet->page, layout, 0, layout->lines.count, sheet->x + label.x * em,
                       sheet->y + label.baseline * em - layout->lines.items[0].baseline,
                       label.colour);
}

void bib_sheet_print(bib_sheet *sheet, bib_label label, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    bib_text_append_string(&sheet->text, words);
    bib_sheet_set(sheet, label);
    bib_sheet_show(sheet, label);
}

void bib_sheet_fill(bib_sheet *sheet, double x, double y, double width, double height,
                    bib_colour colour)
{
    bib_box box = {(float)x, (float)y, (float)(x + width), (float)(y + height)};

    bib_page_add_box(sheet->page,
                     bib_box_place(box, (float)sheet->type.size, (float)sheet->x, (float)sheet->y),
                     colour);
}

void bib_sheet_advance(bib_sheet *sheet, double height)
{
    sheet->y += height * sheet->type.size;
}
