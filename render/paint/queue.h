/* Pages on their way out: a ring of jobs that threads do in any order, and that the thread that
 * adds them takes back in the order given. That thread works too when the ring is full. */
#ifndef BIB_QUEUE_H
#define BIB_QUEUE_H

#include "paint/page.h"

typedef struct {
    bib_page *page;
    GString *path; /* of the file that the page starts, if it does and that has one */
    bool starts_file;
    GString *bytes;
    bib_error *error;
} bib_job;

typedef struct {
    void (*work)(bib_job *job, void *user_data);   /* on any thread */
    void (*retire)(bib_job *job, void *user_data); /* on the one that adds */
    void *user_data;
    unsigned threads;
    bool in_order; /* one job at a time */
} bib_queue_plan;

typedef struct bib_queue bib_queue;

bib_queue *bib_queue_new(bib_queue_plan plan);
/* Drops the jobs that have not begun. */
void bib_queue_free(bib_queue *queue);

/* The job to fill and then add. */
bib_job *bib_queue_next(bib_queue *queue);

/* Both fail with the error of the first job that failed, once its turn has come. */
bool bib_queue_add(bib_queue *queue, bib_error **error);
bool bib_queue_finish(bib_queue *queue, bib_error **error);

#endif
