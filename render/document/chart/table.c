/* The code table, in columns and rows as the standards print it. */
#include "parts.h"

enum { FIRST_COLUMN = 2, COLUMNS = 6, ROWS = 16 };
enum { UNUSED_COLOUR = 0xE4E4E4, DOTTED_CIRCLE = 0x25CC };

static const double stub_width = 2, head_height = 1.8, rule = 0.05;

void bib_chart_add_cluster(bib_sheet *sheet, bib_set set, uint32_t base, const char *marks)
{
    g_autoptr(GString) parts =
        g_string_append(g_string_append_unichar(g_string_new(NULL), base), marks);
    g_autofree char *cluster = g_utf8_normalize(parts->str, -1, G_NORMALIZE_NFC);
    bib_span *span = bib_text_append_cluster(&sheet->text, cluster, strlen(cluster), BIB_GENERATED);

    if (set == BIB_SET_ISO6862_1 || set == BIB_SET_ISO6862_2)
        span->flags |= BIB_CLUSTER_MATHS;
}

void bib_chart_show_character(bib_sheet *sheet, bib_set set, const bib_character *character,
                              bib_label label)
{
    char mark[8] = "";

    if (character->nonspacing)
        g_unichar_to_utf8(character->code_point, mark);
    bib_chart_add_cluster(sheet, set, *mark ? DOTTED_CIRCLE : character->code_point, mark);
    label.align = BIB_ALIGN_CENTRE;
    bib_sheet_set(sheet, label);
    bib_sheet_show(sheet, label);
}

static void add_row(bib_sheet *sheet, bib_set set, unsigned row, bib_size cell)
{
    double size = cell.height / 2;

    bib_sheet_print(sheet,
                    (bib_label){0, cell.height / 2 + 0.3, 1, stub_width - 0.6, BIB_ALIGN_RIGHT,
                                .colour = BIB_SHEET_GREY},
                    "%u", row);
    for (unsigned column = 0; column < COLUMNS; column++) {
        const bib_character *character =
            bib_set_character(set, (FIRST_COLUMN + column) * ROWS + row);
        double x = stub_width + column * cell.width;

        if (character)
            bib_chart_show_character(
                sheet, set, character,
                (bib_label){x, cell.height / 2 + size * 0.3, size, .width = cell.width});
        else
            bib_sheet_fill(sheet, x, 0, cell.width, cell.height, UNUSED_COLOUR);
    }
    bib_sheet_advance(sheet, cell.height);
}

/* Upward from the table's foot. */
static void add_grid(bib_sheet *sheet, bib_size cell)
{
    double width = COLUMNS * cell.width, height = ROWS * cell.height;

    for (unsigned column = 0; column <= COLUMNS; column++)
        bib_sheet_fill(sheet, stub_width + column * cell.width - rule / 2, -height, rule, height,
                       BIB_SHEET_GREY);
    for (unsigned row = 0; row <= ROWS; row++)
        bib_sheet_fill(sheet, stub_width - rule / 2, row * -cell.height - rule / 2, width + rule,
                       rule, BIB_SHEET_GREY);
}

void bib_chart_table(bib_sheet *sheet, bib_set set)
{
    bib_size cell = {(sheet->column_width - stub_width) / COLUMNS, 0};

    cell.height = MIN((sheet->column_height - head_height) / ROWS, cell.width);
    for (unsigned column = 0; column < COLUMNS; column++)
        bib_sheet_print(sheet,
                        (bib_label){stub_width + column * cell.width, 1.1, 1, cell.width,
                                    BIB_ALIGN_CENTRE, .colour = BIB_SHEET_GREY},
                        "%u", FIRST_COLUMN + column);
    bib_sheet_advance(sheet, head_height);
    for (unsigned row = 0; row < ROWS; row++)
        add_row(sheet, set, row, cell);
    add_grid(sheet, cell);
}
