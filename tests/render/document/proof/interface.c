/* A proof through the C interface. */
#include "support.h"

#include <bibrender/bibrender.h>

#define RECORD(title) "=LDR  00000nam a2200000 a 4500\n=001  x\n=245  10$a" title "\n"

static bib_reader *reader_of(const char *records)
{
    bib_reader *reader = bib_reader_new();

    bib_reader_add_input(reader, bib_input_new_memory(records, strlen(records), "memory"));
    return reader;
}

static void findings_reach_the_caller_and_the_output(void **state)
{
    bib_fonts *fonts = bib_fonts_new();
    bib_output *output = bib_output_new_memory("json", NULL);
    bib_document *proof = bib_document_new(BIB_DOCUMENT_PROOF, fonts, output);
    bib_reader *source = reader_of(RECORD("Règle"));
    bib_reader *converted = reader_of(RECORD("Regle"));
    g_autoptr(GString) heard = g_string_new(NULL);
    size_t length;

    (void)state;
    bib_document_set_diagnostic_func(proof, note_diagnostic, heard);
    assert_true(bib_document_proof(proof, source, converted, NULL));
    bib_reader_free(source);
    bib_reader_free(converted);
    assert_true(bib_document_finish(proof, NULL));

    const char *bytes = bib_output_bytes(output, 0, &length);
    g_autofree char *json = g_strndup(bytes, length);
    assert_contains(json, "\"code\": \"mark-lost\"");
    assert_string_equal(heard->str, "mark-lost@50 ");
    assert_int_equal(bib_document_count(proof, BIB_COUNT_RECORDS), 1);
    assert_int_equal(bib_document_count(proof, BIB_COUNT_ERRORS), 1);
    bib_document_free(proof);
    bib_output_free(output);
    bib_fonts_free(fonts);
}

static void a_proof_takes_exactly_one_call(void **state)
{
    bib_fonts *fonts = bib_fonts_new();

    (void)state;
    for (int calls = 0; calls <= 2; calls += 2) {
        bib_output *output = bib_output_new_memory("txt", NULL);
        bib_document *proof = bib_document_new(BIB_DOCUMENT_PROOF, fonts, output);
        bib_reader *source = reader_of(RECORD("Title"));
        g_autoptr(bib_error) error = NULL;

        for (int i = 0; i < calls; i++)
            assert_int_equal(bib_document_proof(proof, source, NULL, &error), i == 0);
        assert_false(bib_document_finish(proof, &error));
        assert_contains(bib_error_message(error), "bib_document_proof");
        bib_reader_free(source);
        bib_document_free(proof);
        bib_output_free(output);
    }
    bib_fonts_free(fonts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(findings_reach_the_caller_and_the_output),
        cmocka_unit_test(a_proof_takes_exactly_one_call),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
