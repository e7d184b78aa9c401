#include "layout/language.h"

#include <glib.h>
#include <stdbool.h>

/* The first row that matches counts. */
static const struct {
    const char *codes[4];
    const char *tag;
    bib_dictionary dictionary;
} languages[] = {
    {{"en", "eng"}, NULL, BIB_DICTIONARY_ENGLISH},
    {{"fr", "fre", "fra"}, NULL, BIB_DICTIONARY_FRENCH},
    {{"de", "ger", "deu"}, NULL, BIB_DICTIONARY_GERMAN},
    {{"zh-hk", "zh-mo", "zh-hant-hk"}, .tag = "zh-HK"},
    {{"zh-hant", "zh-tw"}, .tag = "zh-Hant"},
    {{"zh", "chi", "zho"}, .tag = "zh-Hans"},
    {{"ja", "jpn"}, .tag = "ja"},
    {{"ko", "kor"}, .tag = "ko"},
    {{"az", "aze"}, .tag = "az"},
    {{"bg", "bul"}, .tag = "bg"},
    {{"fa", "per", "fas"}, .tag = "fa"},
    {{"mk", "mac", "mkd"}, .tag = "mk"},
    {{"mr", "mar"}, .tag = "mr"},
    {{"ne", "nep"}, .tag = "ne"},
    {{"ro", "rum", "ron"}, .tag = "ro"},
    {{"sd", "snd"}, .tag = "sd"},
    {{"sr", "srp", "scc"}, .tag = "sr"},
    {{"tr", "tur"}, .tag = "tr"},
    {{"ur", "urd"}, .tag = "ur"},
    {{"vi", "vie"}, .tag = "vi"},
};

/* Whether `code` is `known`, or that with further subtags. */
static bool matches(const char *code, const char *known)
{
    for (; *known; code++, known++)
        if ((*code == '_' ? '-' : g_ascii_tolower(*code)) != *known)
            return false;
    return !g_ascii_isalpha(*code);
}

bib_language bib_language_find(const char *code)
{
    for (size_t i = 0; code && i < G_N_ELEMENTS(languages); i++)
        for (const char *const *known = languages[i].codes; *known; known++)
            if (matches(code, *known))
                return (bib_language){languages[i].tag ? (uint8_t)(i + 1) : 0,
                                      languages[i].dictionary};
    return (bib_language){0};
}

const char *bib_language_tag(uint8_t forms)
{
    return forms ? languages[forms - 1].tag : NULL;
}
