#include "document/proof/paper/sheet.h"

#include "failure.h"

enum { RULE = 0xCFCABF, MARK_TINT = 0xFFE9A8, MARK_BAR = 0xB3261E };

void bib_proof_sheet_init(bib_proof_sheet *sheet, bib_output *output, bib_size paper,
                          const bib_proof_type *type, const char *footer)
{
    double margin = MIN(MIN(paper.width, paper.height) / 12, 50);

    *sheet = (bib_proof_sheet){output,      type, footer, paper, margin, paper.width - 2 * margin,
                               .page = NULL};
}

static void set_label(bib_proof_sheet *self, const char *text, bib_label_style style, double width,
                      bib_layout *out)
{
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    bib_paragraph paragraph = {
        .stack = self->type->labels,
        .size = style.size,
        .width = width,
        .align = style.align,
        .direction = BIB_DIRECTION_LTR,
        .emphasis = style.emphasis,
    };

    bib_text_reset(&self->label);
    bib_text_append_string(&self->label, composed);
    bib_typeset(self->type->typesetter, bib_text_all(&self->label), &paragraph, NULL, out,
                &self->failure);
}

static bib_row_piece *add_piece(bib_proof_sheet *self, double x, double y, bib_colour colour)
{
    bib_row_piece *piece = &self->pieces[self->piece_count++];

    piece->x = x;
    piece->y = y;
    piece->colour = colour;
    piece->set.marks.count = 0;
    return piece;
}

double bib_row_add_label(bib_proof_sheet *sheet, const char *text, bib_label_style style, double x,
                         double y, double width)
{
    bib_layout *layout = &add_piece(sheet, x, y, style.colour)->set.layout;

    set_label(sheet, text, style, width, layout);
    return y + layout->height;
}

double bib_row_add_specimen(bib_proof_sheet *sheet, const bib_specimen *specimen, double scale,
                            double x, double y, double width)
{
    bib_specimen_layout *set = &add_piece(sheet, x, y, BIB_BLACK)->set;
    bib_paragraph paragraph = sheet->type->specimens;

    paragraph.size *= scale;
    paragraph.width = width;
    bib_specimen_set(specimen, sheet->type->typesetter, paragraph, set);
    return y + set->layout.height;
}

/* One line, on which the title gives way to the page number. */
static void set_footer(bib_proof_sheet *self, bib_layout *out)
{
    glong length = g_utf8_strlen(self->footer, -1);

    for (glong kept = length;; kept = kept * 9 / 10) {
        g_autofree char *title = g_utf8_substring(self->footer, 0, kept);
        g_autofree char *text =
            g_strdup_printf("%s%s · %zu", title, kept < length ? "…" : "", self->page_count);

        set_label(self, text, (bib_label_style){7, BIB_PROOF_GREY, .align = BIB_ALIGN_RIGHT},
                  self->width, out);
        if (out->lines.count <= 1 || !kept)
            return;
    }
}

static void end_page(bib_proof_sheet *self)
{
    bib_layout footer = {0};

    set_footer(self, &footer);
    bib_page_add_lines(self->page, &footer, 0, footer.lines.count, self->margin,
                       self->paper.height - self->margin * 0.75, BIB_PROOF_GREY);
    bib_layout_clear(&footer);
    bib_output_end_page(self->output, (bib_page_name){.part = self->page_count - 1},
                        &self->failure);
    self->page = NULL;
}

static void make_room(bib_proof_sheet *self, double height)
{
    if (self->page && self->y + height > self->paper.height - self->margin)
        end_page(self);
    if (self->page || self->failure)
        return;
    self->page = bib_output_begin_page(self->output, self->paper, BIB_WHITE);
    self->page_count++;
    self->y = self->margin;
}

static void paint_piece(const bib_proof_sheet *self, const bib_row_piece *piece)
{
    const bib_specimen_layout *set = &piece->set;
    float x = (float)(self->margin + piece->x);
    float y = (float)(self->y + piece->y);

    for (size_t i = 0; i < set->marks.count; i++) {
        bib_page_add_box(self->page, bib_box_place(set->marks.items[i].tint, 1, x, y), MARK_TINT);
        bib_page_add_box(self->page, bib_box_place(set->marks.items[i].bar, 1, x, y), MARK_BAR);
    }
    bib_page_add_lines(self->page, &set->layout, 0, set->layout.lines.count, x, y, piece->colour);
}

void bib_row_place(bib_proof_sheet *sheet, double keep)
{
    double height = 0;

    for (size_t i = 0; i < sheet->piece_count; i++)
        height = MAX(height, sheet->pieces[i].y + sheet->pieces[i].set.layout.height);
    make_room(sheet, height + keep);
    for (size_t i = 0; sheet->page && i < sheet->piece_count; i++)
        paint_piece(sheet, &sheet->pieces[i]);
    sheet->piece_count = 0;
    sheet->y += height;
}

void bib_proof_sheet_rule(bib_proof_sheet *sheet, double space)
{
    float y = (float)(sheet->y + space);

    if (sheet->page)
        bib_page_add_box(
            sheet->page,
            (bib_box){(float)sheet->margin, y, (float)(sheet->margin + sheet->width), y + 0.5F},
            RULE);
    sheet->y += 2 * space;
}

void bib_proof_sheet_skip(bib_proof_sheet *sheet, double space)
{
    sheet->y += space;
}

bool bib_proof_sheet_close(bib_proof_sheet *sheet, bib_error **error)
{
    if (sheet->page)
        end_page(sheet);
    for (size_t i = 0; i < BIB_ROW_PIECES; i++)
        bib_specimen_layout_clear(&sheet->pieces[i].set);
    bib_text_clear(&sheet->label);
    return bib_error_pass(error, sheet->failure);
}
