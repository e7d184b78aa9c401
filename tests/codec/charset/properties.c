/* What must hold for any input: the fuzz target's checks, on seeded strings of telling pieces. Any
 * bytes give valid NFC with true sources, however they are cut, and clean text survives encoding.
 */
#include "support.h"

#include "../../fuzz/fuzz.h"

enum { MODES = 11, ROUNDS = 1500, MOST_PIECES = 9 };

/* Each list is split at its spaces, and "_" is a space. */
static const char iso2022[] =
    "a e i l g = _ \n \xC1 \xC2 \xC3 \xC5 \xC8 \xC9 \xCA \xCB \xCC \xCE \xD2 \xD6 \xD8 \xF5 \xF9 "
    "\xA4 \xDDt\xDE \xDDn\xDF \x8C \x8B \x88x\x89 \x1BN\x61 \x1BN\x22 \x1BN\x25 \x1BN\x24 "
    "\x1BN\x27 \x1BN\x23 \x1BN\x34 \x1BO\x21 \x1BO\x25 \x1BO\x2E \x1BO\x53 \x1B} \x1B~ \x1B)N "
    "\x1B)P \x1B)? \x1B)M \x0E \x0F";
static const char marc8[] =
    "a e u # & x _ \n \xE2 \xE3 \xE8 \xEA \xF2 \xB8 \xBC \xC0 \xEBt\xEC \xFAn\xFB \x8D \x88x\x89 "
    "\x1B(S \x1B(N \x1B(2 \x1B(3 \x1B(B \x1B\x62 \x1Bs 2 \x1B)Q \x1B)!E \x1B$1!0!\x1B(B &#x03B1; "
    "&#x0301; &#x0026; &#x00A0; &#x008C; &#x0023; &#x1EC7;";
static const char unicode[] =
    "a e i = _ \n \r é ệ ᾅ й Å \u212B \u0301 \u0302 \u0308 \u030A \u0323 \u0338 \u0344 \u034F "
    "\u0361 \uFE20 \uFE21 \u20D7 \u1112 \u1161 \u11AB \u0958 \u09C7 \u09BE \u00A0 Ã © \xC2\x98 "
    "\xC2\x9C \xC2\x9D \xC2\x97 \xC2\x88 \xC2\x89 {nego} {mem} {dots} {arrs} {PLU} {{ }";

static void try_pieces(uint8_t mode, const char *list)
{
    g_auto(GStrv) pieces = g_strsplit(list, " ", -1);
    g_autoptr(GRand) random = g_rand_new_with_seed(mode);
    g_autoptr(GString) input = g_string_new(NULL);
    gint32 count = (gint32)g_strv_length(pieces);

    for (int round = 0; round < ROUNDS; round++) {
        g_string_append_c(g_string_truncate(input, 0), (char)mode);
        for (gint32 left = g_rand_int_range(random, 1, MOST_PIECES); left; left--) {
            const char *piece = pieces[g_rand_int_range(random, 0, count)];

            g_string_append(input, strcmp(piece, "_") ? piece : " ");
        }
        assert_int_equal(LLVMFuzzerTestOneInput((const uint8_t *)input->str, input->len), 0);
    }
}

static void test_iso2022(void **state G_GNUC_UNUSED)
{
    try_pieces(0, iso2022);
}

static void test_marc8(void **state G_GNUC_UNUSED)
{
    try_pieces(1, marc8);
}

static void test_utf8(void **state G_GNUC_UNUSED)
{
    try_pieces(2, unicode);
}

static void test_teleprinter(void **state G_GNUC_UNUSED)
{
    try_pieces(3, unicode);
}

static void test_any_bytes(void **state G_GNUC_UNUSED)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    uint8_t input[64];

    for (int round = 0; round < ROUNDS / 2; round++) {
        for (size_t i = 0; i < sizeof input; i++)
            input[i] = (uint8_t)g_rand_int(random);
        input[0] = (uint8_t)(round % MODES);
        assert_int_equal(LLVMFuzzerTestOneInput(input, 1 + (size_t)round % sizeof input), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_iso2022),   cmocka_unit_test(test_marc8),
        cmocka_unit_test(test_utf8),      cmocka_unit_test(test_teleprinter),
        cmocka_unit_test(test_any_bytes),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
