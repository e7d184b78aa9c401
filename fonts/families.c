#include "families.h"

static const bib_family gentium = {
    .name = "Gentium Plus",
    .package = "fonts-sil-gentiumplus",
    .folder = "/usr/share/fonts/truetype/gentiumplus",
    .files = {"GentiumPlus-Regular.ttf", "GentiumPlus-Bold.ttf", "GentiumPlus-Italic.ttf",
              "GentiumPlus-BoldItalic.ttf"},
};

static const bib_family stix_math = {
    .name = "STIX Math",
    .package = "fonts-stix",
    .folder = "/usr/share/fonts/opentype/stix-word",
    .files = {"STIXMath-Regular.otf"},
    .is_maths = true,
};

static const bib_family free_serif = {
    .name = "FreeSerif",
    .package = "fonts-freefont-otf",
    .folder = "/usr/share/fonts/opentype/freefont",
    .files = {"FreeSerif.otf", "FreeSerifBold.otf", "FreeSerifItalic.otf",
              "FreeSerifBoldItalic.otf"},
};

static const bib_family dejavu_sans = {
    .name = "DejaVu Sans",
    .package = "fonts-dejavu-core",
    .folder = "/usr/share/fonts/truetype/dejavu",
    .files = {"DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
};

static const bib_family noto_sans = {
    .name = "Noto Sans",
    .package = "fonts-noto-core",
    .folder = "/usr/share/fonts/truetype/noto",
    .files = {"NotoSans-Regular.ttf", "NotoSans-Bold.ttf", "NotoSans-Italic.ttf",
              "NotoSans-BoldItalic.ttf"},
};

static const bib_family noto_sans_math = {
    .name = "Noto Sans Math",
    .package = "fonts-noto-core",
    .folder = "/usr/share/fonts/truetype/noto",
    .files = {"NotoSansMath-Regular.ttf"},
    .is_maths = true,
};

static const bib_family free_mono = {
    .name = "FreeMono",
    .package = "fonts-freefont-otf",
    .folder = "/usr/share/fonts/opentype/freefont",
    .files = {"FreeMono.otf", "FreeMonoBold.otf", "FreeMonoOblique.otf", "FreeMonoBoldOblique.otf"},
};

static const bib_family liberation_mono = {
    .name = "Liberation Mono",
    .package = "fonts-liberation2",
    .folder = "/usr/share/fonts/truetype/liberation2",
    .files = {"LiberationMono-Regular.ttf", "LiberationMono-Bold.ttf", "LiberationMono-Italic.ttf",
              "LiberationMono-BoldItalic.ttf"},
};

static const bib_stack_plan plans[] = {
    {"serif", true, {&gentium, &stix_math, &free_serif, &dejavu_sans}},
    {"sans", false, {&noto_sans, &noto_sans_math, &dejavu_sans}},
    {"typewriter", false, {&free_mono, &liberation_mono, &stix_math, &dejavu_sans}},
};

const bib_stack_plan *bib_stack_plan_find(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(plans); i++)
        if (!g_ascii_strcasecmp(name, plans[i].name))
            return &plans[i];
    return NULL;
}

const char *bib_stack_builtin_name(size_t index)
{
    return index < G_N_ELEMENTS(plans) ? plans[index].name : NULL;
}
