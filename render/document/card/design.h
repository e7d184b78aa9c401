/* A card's measures and colours: a theme, and what the options change of it. */
#ifndef BIB_CARD_DESIGN_H
#define BIB_CARD_DESIGN_H

#include "document/document.h"

enum { BIB_INDENTION_COUNT = 3 };

typedef enum { BIB_THEME_MODERN, BIB_THEME_CLASSIC } bib_card_theme;

/* Lengths are in points from the card's left or top edge. */
typedef struct {
    bib_size paper;
    bib_card_theme theme;
    double margin;
    double top; /* of the main heading */
    double indentions[BIB_INDENTION_COUNT];
    double hole, hole_gap; /* its diameter, and its distance from the bottom edge */
    double rule_width;
    double leading, note_scale; /* as multiples of the type size */
    double min_size;
    bib_colour paper_colour, text_colour, subject_colour, rule_colour, hole_colour;
    char *heading_font;

    /* Known once it is settled. */
    bib_paragraph text;
    const bib_stack *heading_stack;
    bool emphasises; /* with bold and italic */
    double bottom;   /* of the text, above the hole and the foot */
} bib_card_design;

/* Leaves everything to the theme. */
void bib_card_design_init(bib_card_design *design);

/* Fills in what no option has set, opens the fonts, and refuses measures that leave no room. */
bool bib_card_design_settle(bib_card_design *design, bib_document *document, bib_error **error);

/* Paints the rules and the hole. */
void bib_card_design_paint(const bib_card_design *design, bib_page *page);

/* For BIB_SETTING_CUSTOM: a bib_size, where a named size lies on its side. */
bool bib_card_parse_paper(void *size, const char *value, bib_error **error);

#endif
