#include "layout/options.h"

#include "failure.h"

#include <string.h>

const char *const bib_direction_names[] = {"auto", "ltr", "rtl", NULL};
const char *const bib_emphasis_names[] = {"bold", "italic", "small-caps", NULL};

bool bib_parse_align(void *member, const char *value, bib_error **error)
{
    static const char *const names[] = {"start", "left", "right", "centre", "justify", NULL};
    static const bib_setting choice[] = {{"align", BIB_SETTING_CHOICE, .choices = names}, {0}};

    return bib_settings_apply(choice, member, "align",
                              g_ascii_strcasecmp(value, "center") ? value : "centre", error);
}

/* A language's name would pass for an unknown code, and silently do nothing. */
bool bib_parse_language(void *member, const char *value, bib_error **error)
{
    size_t letters = strspn(value, G_CSET_a_2_z G_CSET_A_2_Z);

    if (letters < 2 || letters > 3 || !strchr("-_", value[letters]) ||
        strlen(value) >= BIB_LANGUAGE_SIZE)
        return bib_fail(error, BIB_STATUS_INVALID,
                        "language cannot be \"%s\": it takes a code such as de, ger or zh-Hant",
                        value);
    g_strlcpy(member, value, BIB_LANGUAGE_SIZE);
    return true;
}

bool bib_paragraph_options_apply(const bib_paragraph_options *options, bib_paragraph *paragraph,
                                 bib_error **error)
{
    if (options->width > 0 && MAX(options->indent, options->hang) >= options->width)
        return bib_fail(error, BIB_STATUS_INVALID, "the %s leaves no room in a line of %.0f pt",
                        options->indent > options->hang ? "indent" : "hang", options->width);
    if (options->hyphenate && !*options->language)
        return bib_fail(error, BIB_STATUS_INVALID, "hyphenate needs a language: en, fr or de");

    paragraph->width = options->width;
    paragraph->leading = options->leading;
    paragraph->indent = options->indent;
    paragraph->hang = options->hang;
    paragraph->align = options->align;
    paragraph->direction = options->direction;
    paragraph->emphasis = options->emphasis;
    paragraph->language = options->language;
    paragraph->hyphenate = options->hyphenate;
    return true;
}
