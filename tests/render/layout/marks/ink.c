#include "ink.h"

enum { EM = 128, WIDTH = 6 * EM, HEIGHT = 5 * EM, ORIGIN_X = EM, ORIGIN_Y = 3 * EM };
enum { DARK = 64, FAULTS_SHOWN = 12, SAMPLE_STRIDE = 11 };

void press_open(press *self, const char *stack, unsigned emphasis)
{
    *self = (press){
        .fonts = bib_fonts_new(),
        .name = stack,
        .paragraph = {.size = EM, .emphasis = emphasis},
        .surface = cairo_image_surface_create(CAIRO_FORMAT_A8, WIDTH, HEIGHT),
    };
    self->paragraph.stack = bib_fonts_stack(self->fonts, stack, NULL);
    self->typesetter = bib_typesetter_borrow(self->fonts);
    assert_non_null(self->paragraph.stack);
}

static void release(press *self)
{
    cairo_surface_destroy(self->surface);
    bib_layout_clear(&self->layout);
    bib_text_clear(&self->text);
    bib_typesetter_return(self->fonts, self->typesetter);
    bib_fonts_free(self->fonts);
}

void press_close(press *self)
{
    release(self);
    assert_int_equal(self->faults, 0);
}

/* Enlarges the type until the level's own em is EM, and finds the level's baseline. */
static void go_to_level(press *self, int level)
{
    self->level = level;
    press_set(self, "x");
    assert_true(self->layout.runs.items[0].size < EM);
    self->paragraph.size *= EM / (double)self->layout.runs.items[0].size;
    press_set(self, "x");
    self->drop = self->layout.glyphs.items[0].y - self->layout.lines.items[0].baseline;
    assert_true(self->drop * (float)level < 0);
}

size_t in_every_style(void (*test)(press *self))
{
    static const struct {
        unsigned emphasis;
        int level;
        bool samples;
    } styles[] = {
        {BIB_EMPHASIS_NONE, 0, false}, {BIB_EMPHASIS_ITALIC, 0, false},
        {BIB_EMPHASIS_BOLD, 0, false}, {BIB_EMPHASIS_BOLD | BIB_EMPHASIS_ITALIC, 0, true},
        {BIB_EMPHASIS_NONE, 1, true},  {BIB_EMPHASIS_NONE, -2, true},
    };
    size_t cases = 0, faults = 0;

    for (size_t i = 0; bib_stack_builtin_name(i); i++) {
        for (size_t k = 0; k < G_N_ELEMENTS(styles); k++) {
            press self;

            press_open(&self, bib_stack_builtin_name(i), styles[k].emphasis);
            self.samples = styles[k].samples;
            if (styles[k].level)
                go_to_level(&self, styles[k].level);
            test(&self);
            cases += self.samples ? 0 : self.cases;
            faults += self.faults;
            release(&self);
        }
    }
    assert_int_equal(faults, 0);
    return cases;
}

bool press_take_case(press *self)
{
    bool sanitized = g_getenv("BIB_SANITIZE") && strcmp(g_getenv("BIB_SANITIZE"), "none");

    return self->cases++ % SAMPLE_STRIDE == 0 || !(self->samples || sanitized);
}

bool press_expect(press *self, bool holds, const char *rule)
{
    if (!holds && self->faults++ < FAULTS_SHOWN)
        print_error("%s, emphasis %u, level %d, \"%.*s\": not %s\n", self->name,
                    self->paragraph.emphasis, self->level, (int)self->text.utf8.count,
                    self->text.utf8.items, rule);
    return holds;
}

void press_set(press *self, const char *utf8)
{
    g_autofree char *composed = g_utf8_normalize(utf8, -1, G_NORMALIZE_NFC);

    bib_text_reset(&self->text);
    for (int i = 0; i < abs(self->level); i++)
        bib_text_append_control(&self->text, self->level > 0 ? BIB_PLU : BIB_PLD, BIB_GENERATED,
                                NULL);
    for (const char *start = composed, *end; *start; start = end) {
        for (end = g_utf8_next_char(start); g_unichar_ismark(g_utf8_get_char(end));)
            end = g_utf8_next_char(end);
        bib_text_append_cluster(&self->text, start, (size_t)(end - start), BIB_GENERATED)->flags =
            self->maths ? BIB_CLUSTER_MATHS : 0;
    }
    assert_true(bib_typeset(self->typesetter, bib_text_all(&self->text), &self->paragraph, NULL,
                            &self->layout, NULL));
}

void press_set_marked(press *self, uint32_t base, const char *marks)
{
    g_autoptr(GString) text = g_string_append_unichar(g_string_new(NULL), base);

    press_set(self, g_string_append(text, marks)->str);
}

static void draw(press *self, ink_layer layer)
{
    bib_layout part = self->layout;
    bib_line line = part.lines.items[0];
    cairo_t *cr = cairo_create(self->surface);

    part.lines.items = &line;
    if (layer == GLYPHS_ONLY)
        part.strokes.count = line.stroke_count = 0;
    if (layer == STROKES_ONLY)
        part.runs.count = line.run_count = 0;
    cairo_translate(cr, ORIGIN_X, ORIGIN_Y - (double)(line.baseline + self->drop));
    bib_layout_draw(&part, cr);
    cairo_destroy(cr);
    cairo_surface_flush(self->surface);
}

/* Takes the ink off the surface. Any that lay outside the layout's own bounds would stay, and spoil
 * the cases that follow. */
static void lift_runs(press *self, ink *out)
{
    bib_box box = bib_box_place(self->layout.ink, 1, ORIGIN_X,
                                ORIGIN_Y - self->layout.lines.items[0].baseline - self->drop);
    int left = MAX((int)box.left - 2, 0), right = MIN((int)box.right + 3, WIDTH);

    for (int y = MAX((int)box.top - 2, 0); y < MIN((int)box.bottom + 3, HEIGHT); y++) {
        uint8_t *row = cairo_image_surface_get_data(self->surface) + y * WIDTH;

        for (int x = left, start = x; x < right; start = ++x) {
            while (x < right && row[x] >= DARK)
                x++;
            if (x > start)
                *bib_array_push(&out->runs) =
                    (ink_run){y - ORIGIN_Y, start - ORIGIN_X, x - ORIGIN_X, 0};
        }
        memset(row + left, 0, (size_t)(right - left));
    }
    cairo_surface_mark_dirty(self->surface);
}

static bib_box box_of(const ink *self, ink_run run)
{
    float shift = self->slant * ((float)run.y + 0.5F);

    return bib_box_place((bib_box){(float)run.left + shift, (float)run.y, (float)run.right + shift,
                                   (float)run.y + 1},
                         pixel, 0, 0);
}

static size_t root_of(const ink_run *runs, size_t i)
{
    while (runs[i].blot != i)
        i = runs[i].blot;
    return i;
}

/* Leaves in each run's `blot` an earlier run of the same blot, or itself if it is the first. */
static void connect_runs(ink_run *runs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        runs[i].blot = i;
        for (size_t k = i; k-- > 0 && runs[k].y >= runs[i].y - 1;) {
            if (runs[k].left > runs[i].right || runs[k].right < runs[i].left)
                continue;

            size_t one = root_of(runs, k), other = root_of(runs, i);

            runs[one].blot = runs[other].blot = runs[i].blot = MIN(one, other);
        }
    }
}

static float find_lean(const ink *self, size_t index)
{
    bib_box halves[2] = {0};

    for (size_t i = 0; i < self->runs.count; i++) {
        if (self->runs.items[i].blot != index)
            continue;

        bib_box run = box_of(self, self->runs.items[i]);
        bib_box *half = &halves[middle_y(run) > middle_y(self->blots.items[index].box)];

        *half = bib_box_union(*half, run);
    }
    return middle_x(halves[0]) - middle_x(halves[1]);
}

void press_paint(press *self, ink_layer layer, ink *out)
{
    const bib_line *line = &self->layout.lines.items[0];
    const bib_face *face = self->layout.runs.items[0].face;

    out->runs.count = out->blots.count = 0;
    *out = (ink){out->runs, out->blots, .slant = face->slant, .advance = line->right * pixel,
                 .face = face};
    draw(self, layer);
    lift_runs(self, out);
    connect_runs(out->runs.items, out->runs.count);
    for (size_t i = 0; i < out->runs.count; i++) {
        ink_run *run = &out->runs.items[i];
        bib_box box = box_of(out, *run);

        if (run->blot == i) {
            run->blot = out->blots.count;
            *bib_array_push(&out->blots) = (ink_blot){0};
        } else {
            run->blot = out->runs.items[run->blot].blot;
        }
        out->blots.items[run->blot].box = bib_box_union(out->blots.items[run->blot].box, box);
        out->box = bib_box_union(out->box, box);
        out->area += width_of(box) * pixel;
    }
    for (size_t i = 0; i < out->blots.count; i++)
        out->blots.items[i].lean = find_lean(out, i);
}

void ink_clear(ink *self)
{
    bib_array_clear(&self->runs);
    bib_array_clear(&self->blots);
}

bib_box ink_between(const ink *self, float top, float bottom)
{
    bib_box box = {0};

    for (size_t i = 0; i < self->runs.count; i++) {
        bib_box run = box_of(self, self->runs.items[i]);

        if (middle_y(run) >= top && middle_y(run) < bottom)
            box = bib_box_union(box, run);
    }
    return box;
}

bib_box ink_without(const ink *self, size_t blot)
{
    bib_box box = {0};

    for (size_t i = 0; i < self->blots.count; i++)
        if (i != blot)
            box = bib_box_union(box, self->blots.items[i].box);
    return box;
}

bool ink_is_clear(const ink *self, size_t blot, float gap)
{
    const ink_run *runs = self->runs.items;
    int reach = (int)(gap * EM);

    for (size_t i = 0; i < self->runs.count; i++) {
        for (size_t k = i + 1; k < self->runs.count && runs[k].y <= runs[i].y + reach; k++) {
            int dy = MAX(runs[k].y - runs[i].y - 1, 0);
            int dx = MAX(MAX(runs[k].left - runs[i].right, runs[i].left - runs[k].right), 0);

            if ((runs[i].blot == blot) != (runs[k].blot == blot) &&
                dx * dx + dy * dy < reach * reach)
                return false;
        }
    }
    return true;
}

bool ink_is_closed(const ink *self, size_t blot)
{
    bib_box box = self->blots.items[blot].box;
    int rows[2] = {0}, last[2] = {INT_MIN, INT_MIN};

    for (size_t i = 0; i < self->runs.count; i++) {
        ink_run run = self->runs.items[i];
        /* A ring does not lean, whatever its letter does. */
        float middle = (middle_x(box) - self->slant * middle_y(box)) * EM;
        const bool sides[2] = {(float)run.left<middle + 4, (float)run.right> middle - 4};

        for (size_t side = 0; run.blot == blot && side < 2; side++) {
            rows[side] += sides[side] && last[side] != run.y;
            last[side] = sides[side] ? run.y : last[side];
        }
    }
    return MIN(rows[0], rows[1]) == (int)lroundf(height_of(box) * EM);
}

bool ink_equal(const ink *a, const ink *b)
{
    for (size_t i = 0; i < MIN(a->runs.count, b->runs.count); i++) {
        ink_run one = a->runs.items[i], other = b->runs.items[i];

        if (one.y != other.y || one.left != other.left || one.right != other.right)
            return false;
    }
    return a->runs.count == b->runs.count;
}
