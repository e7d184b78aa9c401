#include "design.h"

#include "failure.h"

/* Shares of the paper. The inner margin is the wider, since the binding takes some of it. */
#define TEXT_WIDTH 0.78
#define INNER_SHARE 0.56
#define TOP_MARGIN 0.098
#define BOTTOM_MARGIN 0.098

/* In em. */
#define IDEAL_COLUMN 34
#define WIDEST_COLUMN 37
#define NARROWEST_COLUMN 9
#define INDEX_COLUMN 17
#define CONTENTS_COLUMN 24
#define COLUMN_GAP 1.9
#define LEADING 1.26

enum { SMALLEST_PRINT = 8, SMALLEST_SIZE = 9, LARGEST_SIZE = 11 }; /* pt */
enum { FEWEST_LINES = 8, LINES_AROUND_CONTENTS = 18 /* the title block and the indexes */ };

static double text_width(const bib_page_options *options)
{
    return options->width > 0 ? options->width : options->paper.width * TEXT_WIDTH;
}

double bib_design_size(const bib_page_options *options)
{
    double size = text_width(options) / (double)options->columns / IDEAL_COLUMN;

    return CLAMP(round(2 * size) / 2, SMALLEST_SIZE, LARGEST_SIZE);
}

double bib_design_column_width(const bib_design *design, size_t columns)
{
    return (design->width + design->column_gap) / (double)columns - design->column_gap;
}

double bib_design_left(const bib_design *design, size_t number)
{
    return number % 2 ? design->inner : design->outer;
}

static void set_margins(bib_design *design, const bib_page_options *options, double size)
{
    double columns = (double)options->columns;
    double widest = size * (columns * WIDEST_COLUMN + (columns - 1) * COLUMN_GAP);
    bib_size paper = options->paper;

    design->paper = paper;
    design->width = options->width > 0 ? options->width : MIN(text_width(options), widest);
    design->inner = (paper.width - design->width) * INNER_SHARE;
    design->outer = paper.width - design->width - design->inner;
    design->column_gap = size * COLUMN_GAP;
    design->top = MAX(paper.height * TOP_MARGIN, 4 * size);
    design->bottom = paper.height - MAX(paper.height * BOTTOM_MARGIN, 4 * size);
    design->sink = (design->bottom - design->top) * 0.05;
    design->head_baseline = design->top - 1.9 * size;
    design->foot_baseline = design->bottom + 2.2 * size;
}

/* What differs from one kind of block to the next. Sizes and insets are in em of the entries, and
 * spaces in their lines. */
static const struct {
    double size, before, before_group, after, hang;
    const char *tag;
    unsigned emphasis;
    bib_align align;
    bool spans, names_part, keeps_next, keeps_previous;
} kinds[] = {
    [BIB_BLOCK_TITLE] = {2.2, .after = 3, .tag = "H1", .align = BIB_ALIGN_CENTRE, .spans = true,
                         .names_part = true},
    [BIB_BLOCK_SUBTITLE] = {1.35, .before = 0.5, .after = 3, .tag = "P",
                            .emphasis = BIB_EMPHASIS_ITALIC, .align = BIB_ALIGN_CENTRE,
                            .spans = true, .keeps_previous = true},
    [BIB_BLOCK_COMPILER] = {1.15, .before = 1.3, .after = 3, .tag = "P",
                            .emphasis = BIB_EMPHASIS_SMALL_CAPS, .align = BIB_ALIGN_CENTRE,
                            .spans = true, .keeps_previous = true},
    [BIB_BLOCK_CONTENTS_TITLE] = {1.3, .after = 1, .tag = "H2", .emphasis = BIB_EMPHASIS_SMALL_CAPS,
                                  .align = BIB_ALIGN_CENTRE, .spans = true, .keeps_next = true},
    [BIB_BLOCK_CONTENTS_LINE] = {1, .before = 0.1, .before_group = 1, .hang = 1, .tag = "P",
                                 .align = BIB_ALIGN_LEFT},
    [BIB_BLOCK_SECTION_TITLE] = {1.3, .before = 1.5, .after = 0.6, .tag = "H2",
                                 .emphasis = BIB_EMPHASIS_SMALL_CAPS, .align = BIB_ALIGN_CENTRE,
                                 .keeps_next = true},
    [BIB_BLOCK_ENTRY] = {1, .before = 0.4, .before_group = 1.2, .tag = "P",
                         .align = BIB_ALIGN_JUSTIFY},
    [BIB_BLOCK_ORIGINAL] = {1, .before = 0.1, .tag = "P", .align = BIB_ALIGN_START,
                            .keeps_previous = true},
    [BIB_BLOCK_NOTES] = {0.88, .before = 0.12, .tag = "P", .align = BIB_ALIGN_JUSTIFY,
                         .keeps_previous = true},
    [BIB_BLOCK_INDEX_TITLE] = {1.7, .after = 2.5, .tag = "H2", .align = BIB_ALIGN_CENTRE,
                               .spans = true, .names_part = true, .keeps_next = true},
    [BIB_BLOCK_INDEX_LINE] = {0.85, .before_group = 0.85, .hang = 1, .tag = "P",
                              .align = BIB_ALIGN_START},
    [BIB_BLOCK_KEYWORD_LINE] = {0.85, .before_group = 0.85, .hang = 1, .tag = "P",
                                .align = BIB_ALIGN_LEFT, .spans = true},
};

static bib_block_design design_block(bib_block_kind kind, const bib_paragraph *type, size_t columns)
{
    double line = type->size * LEADING;
    bib_block_design block = {
        .paragraph = *type,
        .columns = kinds[kind].spans ? 1 : columns,
        .before = kinds[kind].before * line,
        .before_group = kinds[kind].before_group * line,
        .after = kinds[kind].after * line,
        .tag = kinds[kind].tag,
        .keeps_next = kinds[kind].keeps_next,
        .keeps_previous = kinds[kind].keeps_previous,
        .names_part = kinds[kind].names_part,
    };

    block.paragraph.size = MAX(type->size * kinds[kind].size, MIN(type->size, SMALLEST_PRINT));
    block.paragraph.leading = block.paragraph.size * LEADING;
    block.paragraph.hang = kinds[kind].hang * type->size;
    block.paragraph.emphasis = kinds[kind].emphasis;
    block.paragraph.align = kinds[kind].align;
    block.paragraph.hyphenate = kinds[kind].align == BIB_ALIGN_JUSTIFY;
    /* A context or a page number has its side, whatever the script. */
    if (kinds[kind].align == BIB_ALIGN_LEFT)
        block.paragraph.direction = BIB_DIRECTION_LTR;
    return block;
}

bool bib_design_init(bib_design *design, const bib_page_options *options, const bib_paragraph *type,
                     bib_error **error)
{
    size_t columns = (size_t)options->columns;

    set_margins(design, options, type->size);
    if (design->outer < 0)
        return bib_fail(error, BIB_STATUS_INVALID, "the width is more than the paper's");
    if (bib_design_column_width(design, columns) < NARROWEST_COLUMN * type->size ||
        design->bottom - design->top < FEWEST_LINES * LEADING * type->size)
        return bib_fail(error, BIB_STATUS_INVALID,
                        "the page has no room for the text: choose a larger paper or width, fewer "
                        "columns or a smaller size");

    for (bib_block_kind kind = 0; kind < BIB_BLOCK_KIND_COUNT; kind++)
        design->blocks[kind] = design_block(kind, type, columns);

    bib_block_design *index = &design->blocks[BIB_BLOCK_INDEX_LINE];
    size_t fitting = (size_t)(design->width / (INDEX_COLUMN * index->paragraph.size));
    index->columns = CLAMP(fitting, columns, BIB_MAX_COLUMNS);
    index->bookmark_depth = design->blocks[BIB_BLOCK_KEYWORD_LINE].bookmark_depth = 1;

    design->head = *type;
    design->head.size *= 0.92;
    design->head.direction = BIB_DIRECTION_LTR;
    design->head.reveal = false;
    return true;
}

/* The contents are centred on a short measure, so that the eye finds the numbers. Those keep a
 * strip of their own, and so the contents' length does not depend on them. */
static void fit_contents(bib_design *design, size_t sections)
{
    bib_block_design *line = &design->blocks[BIB_BLOCK_CONTENTS_LINE];
    double size = line->paragraph.size;
    bool too_long =
        (double)(sections + LINES_AROUND_CONTENTS) * (line->paragraph.leading + line->before) >
        design->bottom - design->top;

    line->columns = too_long && design->width > 1.25 * CONTENTS_COLUMN * size ? 2 : 1;

    double width = bib_design_column_width(design, line->columns);
    line->inset = MAX((width - CONTENTS_COLUMN * size) / 2, size);
    line->folio_end = width - 2 * line->inset;
    line->paragraph.width = line->folio_end - 3 * size;
}

void bib_design_fit(bib_design *design, size_t entries, size_t sections)
{
    bib_block_design *blocks = design->blocks;
    const bib_paragraph *type = &blocks[BIB_BLOCK_ENTRY].paragraph;
    const bib_face *face = bib_stack_text_face(type->stack, BIB_REGULAR);
    double gutter = bib_face_advance(face, bib_face_glyph(face, '.'));

    for (; entries; entries /= 10)
        gutter += bib_face_advance(face, bib_face_glyph(face, '0'));
    blocks[BIB_BLOCK_ENTRY].label_gap = 0.7 * type->size;
    gutter = gutter * type->size + blocks[BIB_BLOCK_ENTRY].label_gap;
    blocks[BIB_BLOCK_ENTRY].inset = blocks[BIB_BLOCK_ORIGINAL].inset = gutter;
    blocks[BIB_BLOCK_NOTES].inset = gutter + type->size;
    blocks[BIB_BLOCK_KEYWORD_LINE].inset = 0.4 * design->width;
    for (bib_block_kind kind = 0; kind < BIB_BLOCK_KIND_COUNT; kind++)
        blocks[kind].paragraph.width =
            bib_design_column_width(design, blocks[kind].columns) - blocks[kind].inset;
    fit_contents(design, sections);
}
