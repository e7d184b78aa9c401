#include "record/containers/container.h"

#include "bounds.h"
#include "printable.h"

#include <inttypes.h>

enum { LONGEST_QUOTE = 20, MEBIBYTE = 1024 * 1024 };

bib_found bib_skip_junk(bib_draft *draft, size_t position, bib_stream_test resumes)
{
    bib_stream *stream = draft->stream;
    g_autoptr(GString) quote = g_string_new(NULL);
    size_t quoted = position;

    while (quoted < LONGEST_QUOTE && bib_stream_has(stream, quoted + 1) && !resumes(stream, quoted))
        quoted++;
    bib_append_printable(quote, (const char *)stream->bytes, MIN(quoted, LONGEST_QUOTE));
    bib_stream_skip(stream, position);
    bib_stream_skip_to(stream, resumes);

    uint64_t length = bib_stream_offset(stream, 0) - draft->offset;
    bib_draft_damage(draft, BIB_CODE_JUNK, 0, "skipped %" PRIu64 " %s of no record: \"%s%s\"",
                     length, length == 1 ? "byte" : "bytes", quote->str,
                     length > LONGEST_QUOTE ? "…" : "");
    bib_array_last(&draft->damage)->offset = draft->offset;
    return BIB_FOUND_JUNK;
}

static bib_found skip_record(bib_draft *draft, size_t position, bib_stream_test resumes)
{
    bib_stream_skip(draft->stream, position);
    bib_stream_skip_to(draft->stream, resumes);
    return BIB_FOUND_LOST;
}

bib_found bib_skip_long_record(bib_draft *draft, size_t position, bib_stream_test resumes)
{
    bib_draft_reset(draft, 0);
    bib_draft_damage(draft, BIB_CODE_RECORD_LIMIT, 0,
                     "the record is past the limit of %d MiB, and is skipped",
                     BIB_MAX_RECORD_BYTES / MEBIBYTE);
    return skip_record(draft, position, resumes);
}

bib_found bib_skip_deep_record(bib_draft *draft, size_t position, bib_stream_test resumes)
{
    bib_draft_reset(draft, 0);
    bib_draft_damage(draft, BIB_CODE_RECORD_LIMIT, position,
                     "the nesting is past the limit of %d levels, and the record is skipped",
                     BIB_MAX_NESTING);
    return skip_record(draft, position, resumes);
}

bib_found bib_lose_record(bib_draft *draft)
{
    size_t extent = draft->extent;

    bib_draft_reset(draft, 0);
    draft->extent = extent;
    bib_draft_damage(draft, BIB_CODE_LOST_RECORD, 0,
                     "no field can be read in the record's %u bytes",
                     bib_draft_source(draft, 0, extent).length);
    return BIB_FOUND_LOST;
}
