/* Pages of columns that fill from the top, and the type set in them. */
#ifndef BIB_SHEET_H
#define BIB_SHEET_H

#include "document/document.h"

enum { BIB_SHEET_GREY = 0x666666, BIB_SHEET_RULE = 0xB4B4B4 };

typedef struct {
    bib_document *document;
    bib_paragraph type; /* its size is the em of all measures */
    bib_size paper;
    bool as_one_picture;

    double margin, column_width, column_height;
    size_t column_count;

    const char *title, *subtitle; /* of each page */
    bib_page *page;
    BIB_ARRAY(bib_page *) kept; /* for the one picture */
    size_t page_count, column;
    double x, y; /* where the next row goes */

    bib_text text;
    bib_layout layout;
    bib_error *failure; /* the first, which bib_sheet_finish hands on */
} bib_sheet;

/* Works out the columns from `type` and `paper`. Fails if none fits. */
bool bib_sheet_measure(bib_sheet *sheet, bib_error **error);
bool bib_sheet_finish(bib_sheet *sheet, bib_error **error);
void bib_sheet_clear(bib_sheet *sheet);

void bib_sheet_new_page(bib_sheet *sheet);
void bib_sheet_new_column(bib_sheet *sheet);
bool bib_sheet_has_room(const bib_sheet *sheet, double height);

/* In em, from the sheet's present place. */
typedef struct {
    double x, baseline;
    double size;
    double width; /* to break and align the lines in; 0 for none */
    bib_align align;
    unsigned emphasis;
    bib_colour colour;
} bib_label;

/* Sets `text` without showing it yet, and returns how far its last baseline is below its first. */
double bib_sheet_set(bib_sheet *sheet, bib_label label);
void bib_sheet_show(bib_sheet *sheet, bib_label label);
void bib_sheet_print(bib_sheet *sheet, bib_label label, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* These too are in em from the present place. */
void bib_sheet_fill(bib_sheet *sheet, double x, double y, double width, double height,
                    bib_colour colour);
void bib_sheet_advance(bib_sheet *sheet, double height);

#endif
