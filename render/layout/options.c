#include "layout/options.h"

#include "failure.h"

const char *const bib_align_names[] = {"start", "left", "right", "centre", "justify", NULL};
const char *const bib_direction_names[] = {"auto", "ltr", "rtl", NULL};
const char *const bib_emphasis_names[] = {"bold", "italic", "small-caps", NULL};

bool bib_paragraph_options_apply(const bib_paragraph_options *options, bib_paragraph *paragraph,
                                 bib_error **error)
{
    if (options->width > 0 && MAX(options->indent, options->hang) >= options->width)
        return bib_fail(error, BIB_STATUS_INVALID, "the %s leaves no room in a line of %.0f pt",
                        options->indent > options->hang ? "indent" : "hang", options->width);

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
