#include "pages.h"

#include "draw.h"

/* Columns do not begin in less room than this, in lines. */
enum { FEWEST_LINES = 5 };

static void open_page(bib_pages *pages)
{
    const bib_design *design = pages->galley.design;

    if (pages->is_open)
        return;
    pages->is_open = true;
    pages->number++;
    pages->y = design->top;
    if (pages->output)
        pages->page = bib_output_begin_page(pages->output, design->paper, BIB_WHITE);
}

static bool close_page(bib_pages *pages, bib_error **error)
{
    if (!pages->is_open)
        return true;
    pages->is_open = false;
    if (!pages->output)
        return true;
    bib_heads_draw(&pages->heads, &pages->galley, pages->page, pages->number);
    bib_heads_turn_page(&pages->heads);
    return bib_output_end_page(pages->output, (bib_page_name){0}, error);
}

static void place_column(bib_pages *pages, const bib_galley_line *lines, size_t count, double x,
                         double stretch)
{
    const bib_design *design = pages->galley.design;
    double y = pages->y;

    for (size_t first = 0, end; first < count; first = end) {
        const bib_set_block *block = lines[first].block;

        for (end = first + 1; end < count && lines[end].block == block;)
            end++;
        y += first ? lines[first].space * stretch : 0;
        if (!lines[first].index && block->anchor)
            *block->anchor = (bib_anchor){(uint32_t)pages->number, (float)y};
        if (pages->page) {
            if (!lines[first].index)
                bib_heads_note(&pages->heads, design, block);
            bib_draw_lines(pages->page, design, &lines[first], end - first, x, y);
        }
        y += bib_column_height(&lines[first], end - first);
    }
}

/* How many of the galley's lines the columns hold at `height`. */
static size_t count_fitting(const bib_pages *pages, double height)
{
    const bib_galley *galley = &pages->galley;
    size_t placed = 0;

    for (size_t column = 0; column < pages->columns; column++)
        placed += bib_column_fill(galley->lines.items + placed, galley->lines.count - placed,
                                  height, true);
    return placed;
}

/* Every column ends at `height` if it can, but for one that the galley's end leaves short. */
static void place_columns(bib_pages *pages, double height)
{
    bib_galley *galley = &pages->galley;
    const bib_design *design = galley->design;
    double x = bib_design_left(design, pages->number);

    for (size_t column = 0; column < pages->columns; column++) {
        const bib_galley_line *lines = galley->lines.items;
        size_t count = bib_column_fill(lines, galley->lines.count, height, true);
        bool is_full = count < galley->lines.count;

        if (is_full && column + 1 == pages->columns)
            count = bib_column_avoid_hyphen(lines, count);
        place_column(pages, lines, count, x,
                     is_full ? bib_column_stretch(lines, count, height) : 1);
        bib_galley_remove(galley, count);
        x += bib_design_column_width(design, pages->columns) + design->column_gap;
    }
}

static double room(const bib_pages *pages)
{
    const bib_design *design = pages->galley.design;

    return design->bottom - (pages->is_open ? pages->y : design->top);
}

static bool place_full_pages(bib_pages *pages, bib_error **error)
{
    while (count_fitting(pages, room(pages)) < pages->galley.lines.count) {
        open_page(pages);
        place_columns(pages, room(pages));
        if (!close_page(pages, error))
            return false;
    }
    return true;
}

/* Places what is left, which fits this page, in columns of even length. */
static void place_rest(bib_pages *pages)
{
    const bib_galley *galley = &pages->galley;

    if (!galley->lines.count)
        return;

    double after = galley->design->blocks[bib_array_last(&galley->lines)->block->kind].after;
    double height =
        bib_columns_balance(galley->lines.items, galley->lines.count, pages->columns, room(pages));
    open_page(pages);
    place_columns(pages, height);
    pages->y += height + after;
}

static bool end_part(bib_press *press, bib_error **error)
{
    bib_pages *pages = (bib_pages *)press;

    place_rest(pages);
    return close_page(pages, error);
}

static bool add(bib_press *press, const bib_block *block, bib_error **error)
{
    bib_pages *pages = (bib_pages *)press;
    const bib_design *design = pages->galley.design;
    const bib_block_design *kind = &design->blocks[block->kind];

    if (kind->columns != pages->columns) {
        place_rest(pages);
        pages->columns = kind->columns;
        if (room(pages) < FEWEST_LINES * kind->paragraph.leading && !close_page(pages, error))
            return false;
    }
    if (kind->names_part) {
        open_page(pages);
        pages->y += design->sink;
    }
    bib_galley_add(&pages->galley, block);
    return place_full_pages(pages, error);
}

bib_pages bib_pages_new(const bib_design *design, bib_typesetter *typesetter, bib_output *output)
{
    return (bib_pages){{add, end_part}, output, .galley = {design, .typesetter = typesetter}};
}

void bib_pages_clear(bib_pages *pages)
{
    bib_galley_clear(&pages->galley);
    bib_heads_clear(&pages->heads);
}
