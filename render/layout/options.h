/* The options of a paragraph, which a bib_style and the text document share. */
#ifndef BIB_LAYOUT_OPTIONS_H
#define BIB_LAYOUT_OPTIONS_H

#include "layout/layout.h"
#include "settings.h"

enum { BIB_LANGUAGE_SIZE = 24 };

typedef struct {
    double width, leading, indent, hang;
    bib_align align;
    bib_direction direction;
    unsigned emphasis;
    char language[BIB_LANGUAGE_SIZE];
    bool hyphenate;
} bib_paragraph_options;

/* In points. */
#define BIB_DEFAULT_SIZE 12
#define BIB_LONGEST_LENGTH 14400 /* 200 inches, the largest page of a PDF */

extern const char *const bib_direction_names[], *const bib_emphasis_names[];

bool bib_parse_align(void *member, const char *value, bib_error **error);
bool bib_parse_language(void *member, const char *value, bib_error **error);

/* Rows for a settings table, for options that lie at `at` in their struct. */
#define BIB_PARAGRAPH_SETTING(at, name, type, ...)                                                 \
    {                                                                                              \
#name, BIB_SETTING_##type, .offset = (at) + offsetof(bib_paragraph_options, name),         \
                                   __VA_ARGS__                                                     \
    }
#define BIB_PARAGRAPH_SETTINGS(at)                                                                 \
    BIB_PARAGRAPH_SETTING(at, width, LENGTH, .min = 1, .max = BIB_LONGEST_LENGTH),                 \
        BIB_PARAGRAPH_SETTING(at, leading, LENGTH, .min = 1, .max = 2000),                         \
        BIB_PARAGRAPH_SETTING(at, indent, LENGTH, .max = BIB_LONGEST_LENGTH),                      \
        BIB_PARAGRAPH_SETTING(at, hang, LENGTH, .max = BIB_LONGEST_LENGTH),                        \
        BIB_PARAGRAPH_SETTING(at, align, CUSTOM, .parse = bib_parse_align),                        \
        BIB_PARAGRAPH_SETTING(at, direction, CHOICE, .choices = bib_direction_names),              \
        BIB_PARAGRAPH_SETTING(at, emphasis, CHOICES, .choices = bib_emphasis_names),               \
        BIB_PARAGRAPH_SETTING(at, language, CUSTOM, .parse = bib_parse_language),                  \
        BIB_PARAGRAPH_SETTING(at, hyphenate, FLAG, .parse = NULL)

/* Fills in `paragraph`, which borrows the language. Fails if the options do not go together. */
bool bib_paragraph_options_apply(const bib_paragraph_options *options, bib_paragraph *paragraph,
                                 bib_error **error);

#endif
