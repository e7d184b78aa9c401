#include "names.h"

#include "casing.h"
#include "parts.h"

size_t bib_count_names(const bib_entry *entry, bib_name_role role)
{
    size_t count = 0;

    for (size_t i = 0; i < entry->names.count; i++)
        count += entry->names.items[i].role == role;
    return count;
}

bib_name_role bib_leading_role(const bib_entry *entry)
{
    return bib_count_names(entry, BIB_NAME_AUTHOR) ? BIB_NAME_AUTHOR : BIB_NAME_EDITOR;
}

static bib_slice shown(bib_formatter *formatter, const bib_entry *entry, bib_range range)
{
    bib_text_reset(&formatter->shown);
    bib_append_shown(formatter, &formatter->shown, bib_entry_slice(entry, range));
    return bib_text_all(&formatter->shown);
}

static void append_given(bib_formatter *formatter, bib_text *out, bib_slice given)
{
    if (formatter->style->names.initials)
        bib_append_initials(out, given);
    else
        bib_text_append_slice(out, given);
}

static void append_name(bib_formatter *formatter, bib_text *out, const bib_entry *entry,
                        const bib_name *name, bool inverted)
{
    bool has_given = name->given.end > name->given.start;

    if (has_given && !inverted) {
        append_given(formatter, out, shown(formatter, entry, name->given));
        bib_text_append_string(out, " ");
    }
    bib_append_recased(out, shown(formatter, entry, name->family),
                       formatter->style->names.capitals ? BIB_CASE_CAPITALS : BIB_CASE_KEPT);
    if (has_given && inverted) {
        bib_text_append_string(out, ", ");
        append_given(formatter, out, shown(formatter, entry, name->given));
    }
}

static void append_conjunction(const bib_formatter *formatter, bib_text *out, bool comma)
{
    const bib_name_style *style = &formatter->style->names;

    bib_text_append_string(out, comma && style->serial_comma ? ", " : " ");
    bib_text_append_string(out, bib_style_phrase(formatter, style->conjunction));
    bib_text_append_string(out, " ");
}

size_t bib_append_names(bib_formatter *formatter, bib_text *out, const bib_entry *entry,
                        bib_name_role role)
{
    const bib_name_style *style = &formatter->style->names;
    size_t count = bib_count_names(entry, role);
    bool leading = role == bib_leading_role(entry);
    bool cut = style->most && count > style->most;
    size_t number = 0;

    for (size_t i = 0; i < entry->names.count; i++) {
        const bib_name *name = &entry->names.items[i];

        if (name->role != role)
            continue;

        bool last = ++number == count;
        if (cut && number > style->kept && !(last && style->keeps_last))
            continue;
        if (last && cut)
            bib_text_append_string(out, ", … ");
        else if (last && number > 1)
            append_conjunction(formatter, out, leading || count > 2);
        else if (number > 1)
            bib_text_append_string(out, ", ");
        append_name(formatter, out, entry, name, leading && (number == 1 || style->inverts_all));
    }
    if (cut && !style->keeps_last)
        bib_text_append_string(out, leading || style->kept > 1 ? ", et al." : " et al.");
    return count;
}
