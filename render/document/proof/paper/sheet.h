/* Pages that fill from the top, a row at a time. */
#ifndef BIB_PROOF_SHEET_H
#define BIB_PROOF_SHEET_H

#include "document/proof/writers.h"

enum { BIB_ROW_PIECES = 24, BIB_PROOF_GREY = 0x66625B };

typedef struct {
    double size;
    bib_colour colour;
    unsigned emphasis;
    bib_align align;
} bib_label_style;

/* A label or a specimen, placed from the top left of its row. */
typedef struct {
    bib_specimen_layout set;
    double x, y;
    bib_colour colour;
} bib_row_piece;

typedef struct {
    bib_output *output;
    const bib_proof_type *type;
    const char *footer;
    bib_size paper;
    double margin;
    double width; /* between the margins */

    bib_page *page; /* NULL between pages */
    size_t page_count;
    double y;
    bib_row_piece pieces[BIB_ROW_PIECES]; /* of the row in hand */
    size_t piece_count;
    bib_text label;
    bib_error *failure; /* after which no more is written */
} bib_proof_sheet;

void bib_proof_sheet_init(bib_proof_sheet *sheet, bib_output *output, bib_size paper,
                          const bib_proof_type *type, const char *footer);
/* Ends the last page, and releases the sheet. */
bool bib_proof_sheet_close(bib_proof_sheet *sheet, bib_error **error);

/* Each adds a piece to the row in hand, and returns how far down the row it ends. */
double bib_row_add_label(bib_proof_sheet *sheet, const char *text, bib_label_style style, double x,
                         double y, double width);
double bib_row_add_specimen(bib_proof_sheet *sheet, const bib_specimen *specimen, double scale,
                            double x, double y, double width);

/* Puts the row on the page, or on the next if it and `keep` more points do not fit. */
void bib_row_place(bib_proof_sheet *sheet, double keep);

void bib_proof_sheet_rule(bib_proof_sheet *sheet, double space);
/* For the row that is placed next. */
void bib_proof_sheet_skip(bib_proof_sheet *sheet, double space);

#endif
