#include <bibrender/base.h>
#include <glib.h>

const char *bib_version(void)
{
    return BIB_VERSION;
}

void bib_free(char *string)
{
    g_free(string);
}
