/* What the program says on standard error, and the exit status that follows from it. */
#ifndef CLI_CONSOLE_H
#define CLI_CONSOLE_H

#include <bibrender/bibrender.h>
#include <glib.h>

typedef enum { CLI_DONE = 0, CLI_DONE_WITH_FAULTS = 1, CLI_NOTHING_DONE = 2 } cli_status;

typedef struct {
    bool quiet, strict, verbose;
    bool sets_named; /* with --from */
    bool is_terminal;
    const char *text_name; /* where running text came from, which the text does not know */
    size_t errors, warnings;
    GArray *repeats;
    gint64 next_progress;
    bool shows_progress;
} cli_console;

void cli_console_init(cli_console *console);

/* A bib_diagnostic_func for a console. */
void cli_diagnose(const bib_diagnostic *diagnostic, void *console);

/* A bib_progress_func for a console. */
void cli_progress(size_t records, void *console);

/* Says how the run went, after counting the repeats that were not printed. */
void cli_inform(cli_console *console, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Says why nothing can be done. Returns false. */
bool cli_complain(cli_console *console, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The same for the library's error, which it releases. Returns whether that was NULL. */
bool cli_check(cli_console *console, bib_error *error);

/* Returns false, having said why, unless all that was written has gone out. */
bool cli_flush_stdout(cli_console *console);

/* Ends the run and releases the console. */
cli_status cli_console_close(cli_console *console, bool done);

#endif
