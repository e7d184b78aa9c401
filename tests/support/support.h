/* What the cmocka suites share. */
#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include "text/text.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(bib_text, bib_text_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(bib_error, bib_error_free)

/* A path in the checkout. Release it with g_free. */
char *source_path(const char *relative);

/* A path in the folder `shared` beside the checkout. Skips the test if it is not there, so call
 * it before anything is allocated. */
char *shared_path(const char *relative);

/* Decodes UTF-8 with teleprinter codings, such as "{NSB}The {NSE}x{PLU}2". */
bib_text *typed(const char *teleprinter);

/* Adds "code@offset " to a GString for each diagnostic. */
void note_diagnostic(const bib_diagnostic *diagnostic, void *string);

/* A bib_write_func that appends to a GString. */
bool write_to_string(const void *bytes, size_t length, void *string);

#define assert_slice_equal(slice, expected)                                                        \
    do {                                                                                           \
        bib_slice slice_ = (slice);                                                                \
        g_autofree char *copy_ = g_strndup(bib_slice_bytes(slice_), bib_slice_length(slice_));     \
        assert_string_equal(copy_, expected);                                                      \
    } while (0)

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            fail_msg("\"%s\" lacks \"%s\"", text, part);                                           \
    } while (0)

#endif
