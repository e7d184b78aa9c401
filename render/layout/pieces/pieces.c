/* Cutting a paragraph into pieces, and shaping each. */
#include "bounds.h"
#include "layout/characters.h"
#include "layout/lines/reveal.h"
#include "layout/typesetter.h"

#include <string.h>

/* A word is shaped in parts from this length on. Only a chain of ties gets as far as the limit. */
enum { LONG_WORD = BIB_MAX_SHAPE_BYTES / 4, LONGEST_WORD = BIB_MAX_SHAPE_BYTES / 2 };

typedef struct {
    bib_typesetter *typesetter;
    const bib_reporter *reporter;
    bib_piece word; /* the one being gathered; empty if there is none */
    bool maths;
    const bib_shape *spaces[BIB_VARIANT_COUNT];
} cutter;

static const bib_shape *shape(bib_typesetter *typesetter, const bib_piece *piece, bool maths,
                              const char *utf8, size_t length)
{
    bib_shape_style style = {
        .stack = typesetter->paragraph->stack,
        .emphasis = piece->emphasis,
        .forms = typesetter->language.forms,
        .right_to_left = piece->embedding & 1,
        .no_ligatures = typesetter->paragraph->reveal,
        .maths = maths,
    };

    return bib_shape_word(typesetter->shaper, &style, utf8, length);
}

const bib_shape *bib_shape_like(bib_typesetter *typesetter, const bib_piece *piece,
                                const char *utf8, size_t length)
{
    return shape(typesetter, piece, false, utf8, length);
}

/* Of a cluster with a box in it, the character that the box stands for. */
static gunichar find_culprit(const cutter *cut, const char *start, const char *end)
{
    const bib_stack *stack = cut->typesetter->paragraph->stack;

    for (const char *at = start; at < end; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);

        if (!bib_is_invisible(c) && !bib_stack_find(stack, cut->word.emphasis & BIB_BOLD_ITALIC, c))
            return c;
    }
    return g_utf8_get_char(g_utf8_prev_char(end));
}

static void report_missing(const cutter *cut)
{
    const bib_typesetter *typesetter = cut->typesetter;
    const bib_piece *word = &cut->word;
    const char *text = typesetter->text + word->start;
    uint32_t reported = 0;

    for (uint32_t i = 0; i < word->shape->glyph_count; i++) {
        const bib_shaped_glyph *glyph = &word->shape->glyphs[i];

        if (!glyph->is_missing || glyph->end <= reported)
            continue;

        gunichar c = find_culprit(cut, text + glyph->start, text + glyph->end);
        bib_report(cut->reporter, BIB_CODE_MISSING_GLYPH,
                   bib_text_cluster_at(&typesetter->out->text, word->start + glyph->start).offset,
                   "no font has %sU+%04X; a box stands for it",
                   g_unichar_iscntrl(c) ? "the control character " : "", c);
        reported = glyph->end;
    }
}

static void end_word(cutter *cut)
{
    bib_typesetter *typesetter = cut->typesetter;
    bib_piece *word = &cut->word;

    if (word->end == word->start)
        return;
    word->shape = shape(typesetter, word, cut->maths, typesetter->text + word->start,
                        word->end - word->start);
    if (word->shape->has_missing)
        report_missing(cut);
    *bib_array_push(&typesetter->pieces) = *word;
    word->start = word->end;
    cut->maths = false;
}

static bool continues_word(const cutter *cut, const bib_piece *next)
{
    const bib_piece *word = &cut->word;
    const char *text = cut->typesetter->text;
    uint32_t length = next->end - word->start;

    if (word->end == word->start || length > LONGEST_WORD)
        return false;
    return (length <= LONG_WORD && next->emphasis == word->emphasis && next->level == word->level &&
            next->embedding == word->embedding && next->is_hidden == word->is_hidden) ||
           bib_follows_tie(text + word->start, text + word->end);
}

static void add_to_word(cutter *cut, const bib_piece *next)
{
    if (continues_word(cut, next)) {
        cut->word.end = next->end;
    } else {
        end_word(cut);
        cut->word = *next;
    }
}

static void add_apart(cutter *cut, bib_piece *piece, bib_piece_kind kind,
                      const bib_shape *its_shape)
{
    end_word(cut);
    piece->kind = (uint8_t)kind;
    piece->shape = its_shape;
    *bib_array_push(&cut->typesetter->pieces) = *piece;
}

static void add_space(cutter *cut, bib_piece *piece, bib_piece_kind kind)
{
    uint8_t variant = piece->emphasis & BIB_BOLD_ITALIC;

    if (!cut->spaces[variant])
        cut->spaces[variant] =
            bib_shape_like(cut->typesetter, &(bib_piece){.emphasis = variant}, " ", 1);
    add_apart(cut, piece, kind, cut->spaces[variant]);
}

static void add_line_end(cutter *cut, bib_piece *piece)
{
    const char *at = cut->typesetter->text + piece->start;

    if (piece->start && at[-1] == '\r' && at[0] == '\n')
        bib_array_last(&cut->typesetter->pieces)->end++;
    else
        add_apart(cut, piece, BIB_PIECE_LINE_END, NULL);
}

static bool add_label(cutter *cut, bib_piece *piece, gunichar c)
{
    char buffer[BIB_LABEL_SIZE];
    const char *label = cut->typesetter->paragraph->reveal ? bib_label_for(c, buffer) : NULL;

    if (label)
        add_apart(cut, piece, BIB_PIECE_LABEL,
                  bib_shape_like(cut->typesetter, &(bib_piece){0}, label, strlen(label)));
    return label != NULL;
}

static void add_cluster(cutter *cut, bib_piece *piece)
{
    const char *start = cut->typesetter->text + piece->start;
    gunichar c = g_utf8_get_char(start);
    bool is_bare = g_utf8_next_char(start) == cut->typesetter->text + piece->end;

    if (is_bare && (c == ' ' || c == '\t')) {
        add_space(cut, piece, c == ' ' ? BIB_PIECE_SPACE : BIB_PIECE_TAB);
    } else if (is_bare && bib_is_line_end(c)) {
        add_line_end(cut, piece);
    } else if (!is_bare || !add_label(cut, piece, c)) {
        piece->level = (int8_t)CLAMP(piece->level + bib_script_form_of(c).level, -BIB_MAX_LEVEL,
                                     BIB_MAX_LEVEL);
        add_to_word(cut, piece);
    }
}

/* Where the visible ASCII characters from `start` on end, if they have one direction. */
static uint32_t end_of_graphics(const bib_typesetter *typesetter, uint32_t start, uint32_t limit)
{
    const uint8_t *embeddings = typesetter->embeddings.count ? typesetter->embeddings.items : NULL;
    uint32_t end = start;

    limit = MIN(limit, start + LONG_WORD);
    while (end < limit && (guchar)(typesetter->text[end] - '!') <= '~' - '!' &&
           (!embeddings || embeddings[end] == embeddings[start]))
        end++;
    return end;
}

static void add_span(cutter *cut, const bib_span *span)
{
    const bib_typesetter *typesetter = cut->typesetter;
    const bib_paragraph *paragraph = typesetter->paragraph;
    unsigned hidden =
        BIB_ROLE_INTERPOLATION | (paragraph->drop_annotations ? BIB_ROLE_ANNOTATION : 0);
    uint32_t limit = span->start + span->length;

    for (uint32_t start = span->start; start < limit;) {
        uint32_t end =
            span->kind == BIB_SPAN_ASCII ? end_of_graphics(typesetter, start, limit) : start;
        bib_piece piece = {
            .start = start,
            .end = end,
            .emphasis = (uint8_t)(span->emphasis | paragraph->emphasis),
            .embedding = typesetter->embeddings.count ? typesetter->embeddings.items[start] : 0,
            .level = span->level,
            .is_hidden = span->roles & hidden,
        };

        if (end > start) {
            add_to_word(cut, &piece);
        } else {
            const char *text = typesetter->text;
            const char *most = text + MIN(limit, start + LONG_WORD);

            piece.end = (uint32_t)(bib_cluster_end(text + start, most) - text);
            add_cluster(cut, &piece);
        }
        start = piece.end;
    }
    cut->maths |= span->flags & BIB_CLUSTER_MATHS && cut->word.end > cut->word.start;
}

void bib_make_pieces(bib_typesetter *typesetter, const bib_reporter *reporter)
{
    const bib_text *text = &typesetter->out->text;
    cutter cut = {.typesetter = typesetter, .reporter = reporter};

    typesetter->pieces.count = 0;
    for (size_t i = 0; i < text->spans.count; i++)
        add_span(&cut, &text->spans.items[i]);
    end_word(&cut);
}
