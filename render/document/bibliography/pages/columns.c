#include "columns.h"

#include <glib.h>

#define MOST_STRETCH 1.75
#define TOLERANCE 0.01 /* pt */

/* So few lines look lost when they are shared out. */
enum { FEWEST_BALANCED = 4 };

double bib_column_height(const bib_galley_line *lines, size_t count)
{
    double height = 0;

    for (size_t i = 0; i < count; i++)
        height += lines[i].height + (i ? lines[i].space : 0);
    return height;
}

size_t bib_column_fill(const bib_galley_line *lines, size_t count, double height, bool forced)
{
    size_t fitting = 0;

    for (double used = 0; fitting < count; fitting++) {
        used += lines[fitting].height + (fitting ? lines[fitting].space : 0);
        if (used > height + TOLERANCE)
            break;
    }
    if (fitting == count)
        return count;

    size_t taken = fitting;
    while (taken && !lines[taken].may_lead)
        taken--;
    return taken || !forced ? taken : MAX(fitting, 1);
}

size_t bib_column_avoid_hyphen(const bib_galley_line *lines, size_t taken)
{
    return taken - (taken > 1 && lines[taken].after_hyphen && lines[taken - 1].may_lead &&
                    !lines[taken - 1].after_hyphen);
}

static bool hold_all(const bib_galley_line *lines, size_t count, size_t columns, double height)
{
    size_t placed = 0;

    for (size_t column = 0; column < columns; column++)
        placed += bib_column_fill(lines + placed, count - placed, height, false);
    return placed == count;
}

double bib_columns_balance(const bib_galley_line *lines, size_t count, size_t columns,
                           double height)
{
    /* The first column is the longest, so its possible ends are tried in turn. */
    for (size_t taken = MIN(count, MAX(count / columns / 2, FEWEST_BALANCED)); taken <= count;
         taken++) {
        double trial = bib_column_height(lines, taken);

        if (trial >= height)
            break;
        if (bib_column_fill(lines, count, trial, false) == taken &&
            hold_all(lines, count, columns, trial))
            return trial;
    }
    return height;
}

double bib_column_stretch(const bib_galley_line *lines, size_t count, double height)
{
    double spaces = 0;

    for (size_t i = 1; i < count; i++)
        spaces += lines[i].space;
    if (spaces <= 0)
        return 1;
    return CLAMP(1 + (height - bib_column_height(lines, count)) / spaces, 1, MOST_STRETCH);
}
