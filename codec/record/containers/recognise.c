/* Telling from its first bytes what a file is. */
#include "record/containers/container.h"

#include <string.h>

enum { HEAD = 64 * 1024 };

static const bib_container *const containers[] = {&bib_tape, &bib_mab2_disk, &bib_mrk, &bib_xml,
                                                  &bib_json};

/* Files that are no records, even where records lie inside them. */
static const struct {
    size_t at;
    const char *magic, *name;
} signatures[] = {
    {0, "\xFF\xFE", "UTF-32 text; save it as UTF-8"},
    {0, "%PDF", "a PDF document"},
    {0, "%!PS", "a PostScript document"},
    {0, "{\\rtf", "an RTF document"},
    {0, "\xD0\xCF\x11\xE0", "an Excel or Word document"},
    {0, "PK\x03\x04", "a zip archive or an office document; unpack an archive first"},
    {0, "BZh", "bzip2 data; unpack it first"},
    {0, "\3757zXZ", "xz data; unpack it first"},
    {0, "\x28\xB5\x2F\xFD", "Zstandard data; unpack it first"},
    {0, "\x1F\x8B\x08", "gzip data inside gzip data; unpack it first"},
    {0, "7z\xBC\xAF", "a 7-Zip archive; unpack it first"},
    {0, "Rar!", "a RAR archive; unpack it first"},
    {257, "ustar", "a tar archive; unpack it first"},
    {0, "\x89PNG", "a PNG image"},
    {0, "\xFF\xD8\xFF", "a JPEG image"},
    {0, "GIF8", "a GIF image"},
    {0, "II*", "a TIFF image"},
    {0, "\177ELF", "a program"},
    {0, "SQLite format", "an SQLite database"},
};

/* Text formats, by a pattern for their first lines. */
static const struct {
    const char *pattern, *name;
} texts[] = {
    {"\\A\\s*(<\\?xml[^>]*>\\s*)?<(?i:!doctype html|html)", "an HTML page"},
    {"\\A\\s*<(?s:.*)&lt;(\\w+:)?record", "XML with records as escaped strings; ask the server "
                                          "for recordPacking=xml"},
    {"\\A\\s*<", "XML with no MARC or MAB2 record in it"},
    {"\\A\\s*(\\[\\s*|\\{\\s*\"\\w*\"\\s*:\\s*){257}", "JSON nested past the limit of 256 levels"},
    {"\\A\\s*(\\{\\s*[\"}]|\\[\\s*[][{\"\\d])", "JSON with no MARC-in-JSON record in it"},
    {"^TY  - ", "RIS citations"},
    {"^@\\w+\\s*\\{", "BibTeX"},
    {"^\\d{9} (FMT|LDR|001)  +L ", "Aleph's sequential format; export ISO 2709 or MARCXML"},
    {"^0\\d\\d[A-Z@](/\\d+)? [$\\x1F]", "PICA+ records"},
    {"^\\d{5}.{17,19}\\R00\\d ", "records as lines of text, which cannot be read back; use JSON"},
    {"\\A[^\\n]*([,;\\t])[^\\n]*\\1[^\\n]*\\n[^\\n]*\\1[^\\n]*\\1", "a table (CSV), or plain text"},
};

static const char *find_signature(const char *bytes, size_t length)
{
    for (size_t i = 0; i < G_N_ELEMENTS(signatures); i++) {
        size_t at = signatures[i].at;
        size_t size = strlen(signatures[i].magic);

        /* Deep in a file, a word is a signature only after padding. */
        if (at + size <= length && !memcmp(bytes + at, signatures[i].magic, size) &&
            (!at || !bytes[at - 1]))
            return signatures[i].name;
    }
    return NULL;
}

const bib_container *bib_recognise(bib_stream *stream)
{
    bib_stream_has(stream, HEAD);
    if (find_signature((const char *)stream->bytes, stream->length))
        return NULL;

    for (size_t at = 0; at < MIN(stream->length, HEAD); at++)
        for (size_t i = 0; i < G_N_ELEMENTS(containers); i++)
            if (containers[i]->begins(stream, at))
                return containers[i];

    /* In XML, any amount of something else may come first. */
    return bib_stream_byte(stream, bib_stream_span(stream, 0, BIB_WHITE_SPACE)) == '<' ? &bib_xml
                                                                                       : NULL;
}

void bib_take_glance(const bib_stream *stream, bib_glance *glance)
{
    glance->length = MIN(stream->length, sizeof glance->bytes - 1);
    memcpy(glance->bytes, stream->bytes, glance->length);
    glance->bytes[glance->length] = '\0';
}

const char *bib_describe_glance(const bib_glance *glance)
{
    const char *name = find_signature(glance->bytes, glance->length);

    if (name || strspn(glance->bytes, BIB_WHITE_SPACE) == glance->length)
        return name;
    for (size_t i = 0; i < glance->length; i++)
        if ((uint8_t)glance->bytes[i] < '\t')
            return "binary data";
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        if (g_regex_match_simple(texts[i].pattern, glance->bytes, G_REGEX_RAW | G_REGEX_MULTILINE,
                                 0))
            return texts[i].name;
    return "plain text, which the commands text and convert take";
}
