#include "console.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { REPEATS_SHOWN = 5, PROGRESS_INTERVAL = G_USEC_PER_SEC / 4 };

typedef struct {
    char *code;
    size_t count;
} repeat;

static void clear_repeat(void *item)
{
    g_free(((repeat *)item)->code);
}

void cli_console_init(cli_console *console)
{
    *console = (cli_console){
        .is_terminal = isatty(STDERR_FILENO),
        .repeats = g_array_new(FALSE, FALSE, sizeof(repeat)),
        .next_progress = g_get_monotonic_time() + G_USEC_PER_SEC,
    };
    g_array_set_clear_func(console->repeats, clear_repeat);
}

static void erase_progress(cli_console *console)
{
    if (console->shows_progress)
        fputs("\r\033[K", stderr);
    console->shows_progress = false;
}

/* Words from the command line may hold anything. */
static char *make_printable(const char *words)
{
    char *valid = g_utf8_make_valid(words, -1);

    for (char *at = valid, *next; *at; at = next) {
        next = g_utf8_next_char(at);
        if (g_unichar_iscntrl(g_utf8_get_char(at)))
            memset(at, '?', (size_t)(next - at));
    }
    return valid;
}

G_GNUC_PRINTF(2, 0) static void say(cli_console *console, const char *format, va_list arguments)
{
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    g_autofree char *printable = make_printable(raw);

    erase_progress(console);
    fprintf(stderr, "bibrender: %s\n", printable);
}

static size_t count_repeat(cli_console *console, const char *code)
{
    for (guint i = 0; i < console->repeats->len; i++) {
        repeat *known = &g_array_index(console->repeats, repeat, i);

        if (!strcmp(known->code, code))
            return ++known->count;
    }

    repeat first = {g_strdup(code), 1};
    g_array_append_val(console->repeats, first);
    return 1;
}

static bool suggests_wrong_sets(const char *code)
{
    static const char *const codes[] = {"unassigned-byte", "invalid-utf8", "dangling-mark", NULL};

    return g_strv_contains(codes, code);
}

static void print_repeats(cli_console *console)
{
    erase_progress(console);
    for (guint i = 0; i < console->repeats->len; i++) {
        const repeat *known = &g_array_index(console->repeats, repeat, i);

        if (known->count > REPEATS_SHOWN)
            fprintf(stderr, "bibrender: %zu more like the above, which --verbose prints%s [%s]\n",
                    known->count - REPEATS_SHOWN,
                    console->sets_named && suggests_wrong_sets(known->code)
                        ? "; if --from is wrong, leave it out and the bytes decide"
                        : "",
                    known->code);
    }
    g_array_set_size(console->repeats, 0);
}

void cli_diagnose(const bib_diagnostic *diagnostic, void *console)
{
    cli_console *self = console;
    bib_severity severity = bib_diagnostic_severity(diagnostic);

    self->errors += severity == BIB_SEVERITY_ERROR;
    self->warnings += severity == BIB_SEVERITY_WARNING;
    if (self->quiet && severity != BIB_SEVERITY_ERROR)
        return;
    if (!self->verbose && count_repeat(self, bib_diagnostic_code(diagnostic)) > REPEATS_SHOWN)
        return;

    char *line = bib_diagnostic_format(diagnostic);
    erase_progress(self);
    if (!*bib_diagnostic_file(diagnostic)) {
        g_autofree char *name = make_printable(self->text_name ? self->text_name : "bibrender");

        fprintf(stderr, "%s: ", name);
    }
    fprintf(stderr, "%s\n", line);
    bib_free(line);
}

void cli_progress(size_t records, void *console)
{
    cli_console *self = console;

    if (self->quiet || !self->is_terminal || g_get_monotonic_time() < self->next_progress)
        return;
    fprintf(stderr, "\rbibrender: %zu records…\033[K", records);
    self->shows_progress = true;
    self->next_progress = g_get_monotonic_time() + PROGRESS_INTERVAL;
}

void cli_inform(cli_console *console, const char *format, ...)
{
    print_repeats(console);
    if (console->quiet)
        return;

    va_list arguments;
    va_start(arguments, format);
    say(console, format, arguments);
    va_end(arguments);
}

bool cli_complain(cli_console *console, const char *format, ...)
{
    print_repeats(console);

    va_list arguments;
    va_start(arguments, format);
    say(console, format, arguments);
    va_end(arguments);
    return false;
}

bool cli_check(cli_console *console, bib_error *error)
{
    if (!error)
        return true;
    cli_complain(console, "%s", bib_error_message(error));
    bib_error_free(error);
    return false;
}

bool cli_flush_stdout(cli_console *console)
{
    return (!fflush(stdout) && !ferror(stdout)) ||
           cli_complain(console, "cannot write standard output: %s", g_strerror(errno));
}

cli_status cli_console_close(cli_console *console, bool done)
{
    done = done && cli_flush_stdout(console);
    print_repeats(console);
    g_array_unref(console->repeats);

    if (!done)
        return CLI_NOTHING_DONE;
    return console->errors || (console->strict && console->warnings) ? CLI_DONE_WITH_FAULTS
                                                                     : CLI_DONE;
}
