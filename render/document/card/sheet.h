/* Cards side by side on sheets, to be cut apart. */
#ifndef BIB_CARD_SHEET_H
#define BIB_CARD_SHEET_H

#include "paint/output.h"

typedef struct {
    bib_size paper;  /* all zeros for no sheets */
    bib_size offset; /* to the right and down, for a printer that is off centre */

    /* Known once it is planned. */
    bib_size card;
    size_t columns, rows;
    double left, top;

    bib_page *page; /* the output's, while it is being filled */
    size_t filled;
} bib_sheet;

/* For BIB_SETTING_CUSTOM, each into a bib_size. */
bool bib_sheet_parse_paper(void *size, const char *value, bib_error **error);
bool bib_sheet_parse_offset(void *size, const char *value, bib_error **error);

/* Fails if the sheet does not hold a card. */
bool bib_sheet_plan(bib_sheet *sheet, bib_size card, bib_error **error);

bool bib_sheet_add(bib_sheet *sheet, bib_output *output, const bib_page *card, bib_error **error);
/* Hands over a sheet that is only partly filled, if there is one. */
bool bib_sheet_flush(bib_sheet *sheet, bib_output *output, bib_error **error);

#endif
