#include "phrases.h"

#include <string.h>

static const struct {
    const char *english, *french, *german;
} phrases[] = {
    {"Bibliography", "Bibliographie", "Bibliographie"},
    {"Contents", "Table des matières", "Inhalt"},
    {"Index of Names", "Index des noms", "Namenregister"},
    {"Index of Titles", "Index des titres", "Titelregister"},
    {"Index of Subjects", "Index des sujets", "Sachregister"},
    {"Index of Keywords", "Index des mots-clés", "Stichwortregister"},
    {"Other", "Autres", "Sonstige"},
    {"Undated", "Sans date", "Ohne Jahr"},
    {"Unclassified", "Non classés", "Ohne Notation"},
    {"No subject", "Sans sujet", "Ohne Schlagwort"},

    /* ISO 690 */
    {"and", "et", "und"},
    {"% (ed.)", "% (éd.)", "% (Hrsg.)"},
    {"% (eds.)", "% (éd.)", "% (Hrsg.)"},
    {"[no date]", "[sans date]", "[ohne Jahr]"},
    {"vol. %", "vol. %", "Bd. %"},
    {"no. %", "n° %", "Nr. %"},
    {"p. %", "p. %", "S. %"},
    {"Available from: %", "Disponible sur : %", "Verfügbar unter: %"},
};

bib_words_choice bib_words_of(const bib_locale *locale)
{
    if (bib_locale_speaks(locale, "fr"))
        return BIB_WORDS_FRENCH;
    return bib_locale_speaks(locale, "de") ? BIB_WORDS_GERMAN : BIB_WORDS_ENGLISH;
}

const char *bib_phrase(const bib_locale *locale, const char *english)
{
    bib_words_choice language = bib_words_of(locale);

    if (language != BIB_WORDS_ENGLISH)
        for (size_t i = 0; i < G_N_ELEMENTS(phrases); i++)
            if (!strcmp(phrases[i].english, english))
                return language == BIB_WORDS_FRENCH ? phrases[i].french : phrases[i].german;
    return english;
}
