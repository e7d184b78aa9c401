/* Options from a file of `name = value` lines. GKeyFile would forget which line a key came from. */
#include "document/document.h"

#include "failure.h"
#include "input.h"

#include <string.h>

/* Without its quotes, or else without a comment after it. A colour's # has no space behind it. */
static char *bare_value(char *value)
{
    char *last_quote = *g_strchug(value) == '"' ? strrchr(value + 1, '"') : NULL;
    const char *rest = last_quote ? last_quote + 1 + strspn(last_quote + 1, " \t") : NULL;

    if (rest && (!*rest || *rest == '#')) {
        *last_quote = '\0';
        return value + 1;
    }
    for (char *hash = value; (hash = strchr(hash, '#')); hash++)
        if (hash > value && g_ascii_isspace(hash[-1]) && g_ascii_isspace(hash[1])) {
            *hash = '\0';
            break;
        }
    return g_strchomp(value);
}

static bool apply_line(bib_document *document, char *line, bib_error **error)
{
    g_strstrip(line);
    /* A [group] line is allowed for those who expect one, and means nothing. */
    if (!*line || *line == '#' || *line == ';' || (*line == '[' && g_str_has_suffix(line, "]")))
        return true;

    char *value = strchr(line, '=');
    if (!value)
        return bib_fail(error, BIB_STATUS_INVALID, "\"%s\" is not of the form name = value", line);
    *value++ = '\0';
    return bib_document_set(document, g_strchomp(line), bare_value(value), error);
}

static bool apply_lines(bib_document *document, bib_decoder *decoder, bib_input *input,
                        bib_error **error)
{
    bib_error *failure = NULL;
    bib_text *text;

    for (size_t number = 1; !failure && (text = bib_decode_line(decoder, input, &failure));
         number++) {
        g_autofree char *line = bib_text_view(text, BIB_VIEW_RAW);

        bib_text_free(text);
        if (!apply_line(document, line, &failure))
            bib_error_prefix(&failure, "%s, line %zu: ", bib_input_name(input), number);
    }
    return bib_error_pass(error, failure);
}

bool bib_document_load_options(bib_document *document, const char *path, bib_error **error)
{
    bib_input *input = bib_input_new_file(path, error);
    bib_decoder *decoder = input ? bib_decoder_new(NULL, error) : NULL;
    bool loaded = decoder && apply_lines(document, decoder, input, error);

    bib_decoder_free(decoder);
    bib_input_free(input);
    return loaded;
}
