/* The document of catalog cards. */
#ifndef BIB_CARDS_H
#define BIB_CARDS_H

#include "document/card/drawer.h"
#include "document/card/galley.h"
#include "document/card/sheet.h"

typedef struct {
    bib_document document;

    bib_card_design design;
    bib_sheet sheet;
    bool fit, whole_set, sort;
    bib_locale locale;
    bib_script_choice script;
    bib_words_choice words;
    char *call_number;

    bib_entry entry;
    bib_card_list set;
    bib_drawer drawer;
    bib_wording wording;
    bib_card_galley galley;
    bib_page *loose_card; /* on its way to a sheet */
    bib_sink *text;       /* for txt */
    size_t cards_written;
} bib_cards;

extern const bib_setting bib_card_settings[];

#endif
