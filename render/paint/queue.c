#include "paint/queue.h"

#include "failure.h"

/* Not GLib's threads: ThreadSanitizer and Helgrind cannot see its locks. */
#include <pthread.h>

enum { JOBS_A_THREAD = 8, BACKLOG_FOR_A_THREAD = 4 };

typedef struct {
    bib_job job;
    bool done;
} slot;

struct bib_queue {
    bib_queue_plan plan;
    slot *ring;
    size_t size;
    BIB_ARRAY(pthread_t) workers;

    pthread_mutex_t lock;
    pthread_cond_t has_work, has_result;
    size_t added, begun, retired; /* counts of jobs */
    unsigned busy;
    bool stopped; /* no more jobs are to begin */
    bool closing;
};

bib_queue *bib_queue_new(bib_queue_plan plan)
{
    bib_queue *queue = g_new0(bib_queue, 1);

    plan.threads = MIN(plan.threads, plan.in_order ? 2 : UINT_MAX);
    queue->plan = plan;
    queue->size = plan.threads > 1 ? plan.threads * JOBS_A_THREAD : 1;
    queue->ring = g_new0(slot, queue->size);
    pthread_mutex_init(&queue->lock, NULL);
    pthread_cond_init(&queue->has_work, NULL);
    pthread_cond_init(&queue->has_result, NULL);
    return queue;
}

void bib_queue_free(bib_queue *queue)
{
    if (!queue)
        return;
    pthread_mutex_lock(&queue->lock);
    queue->stopped = queue->closing = true;
    pthread_cond_broadcast(&queue->has_work);
    pthread_mutex_unlock(&queue->lock);
    for (size_t i = 0; i < queue->workers.count; i++)
        pthread_join(queue->workers.items[i], NULL);

    for (size_t i = 0; i < queue->size && queue->ring[i].job.page; i++) {
        bib_job *job = &queue->ring[i].job;

        bib_page_free(job->page);
        g_string_free(job->path, TRUE);
        g_string_free(job->bytes, TRUE);
        bib_error_free(job->error);
    }
    pthread_cond_destroy(&queue->has_result);
    pthread_cond_destroy(&queue->has_work);
    pthread_mutex_destroy(&queue->lock);
    bib_array_clear(&queue->workers);
    g_free(queue->ring);
    g_free(queue);
}

bib_job *bib_queue_next(bib_queue *queue)
{
    bib_job *job = &queue->ring[queue->added % queue->size].job;

    if (!job->page)
        *job = (bib_job){bib_page_new(), g_string_new(NULL), .bytes = g_string_new(NULL)};
    return job;
}

/* Does a job if one is ready. The lock is held before and after. */
static bool work(bib_queue *queue)
{
    if (queue->stopped || queue->begun == queue->added || (queue->plan.in_order && queue->busy))
        return false;

    slot *taken = &queue->ring[queue->begun++ % queue->size];
    queue->busy++;
    pthread_mutex_unlock(&queue->lock);
    queue->plan.work(&taken->job, queue->plan.user_data);
    pthread_mutex_lock(&queue->lock);
    queue->busy--;
    taken->done = true;
    queue->stopped = queue->stopped || taken->job.error;
    pthread_cond_signal(&queue->has_result);
    return true;
}

static void *run_worker(void *data)
{
    bib_queue *queue = data;

    pthread_mutex_lock(&queue->lock);
    while (!queue->closing)
        if (!work(queue))
            pthread_cond_wait(&queue->has_work, &queue->lock);
    pthread_mutex_unlock(&queue->lock);
    return NULL;
}

/* A thread starts only when jobs are waiting, since it has its own caches to fill. If the system
 * has no more threads, those that there are do the work. */
static void hire(bib_queue *queue)
{
    pthread_t worker;

    if (queue->workers.count + 1 >= queue->plan.threads ||
        queue->added - queue->begun < BACKLOG_FOR_A_THREAD)
        return;
    if (pthread_create(&worker, NULL, run_worker, queue) == 0)
        *bib_array_push(&queue->workers) = worker;
    else
        queue->plan.threads = 1;
}

/* Takes jobs back until no more than `most` are out. The lock is held. */
static bool settle(bib_queue *queue, size_t most, bib_error **error)
{
    while (queue->retired < queue->added) {
        slot *oldest = &queue->ring[queue->retired % queue->size];

        if (oldest->done) {
            if (!bib_error_pass(error, g_steal_pointer(&oldest->job.error)))
                return false;
            queue->plan.retire(&oldest->job, queue->plan.user_data);
            oldest->done = false;
            queue->retired++;
        } else if (queue->added - queue->retired <= most) {
            break;
        } else if (!work(queue)) {
            pthread_cond_wait(&queue->has_result, &queue->lock);
        }
    }
    return true;
}

bool bib_queue_add(bib_queue *queue, bib_error **error)
{
    pthread_mutex_lock(&queue->lock);
    queue->added++;
    hire(queue);
    pthread_cond_signal(&queue->has_work);

    bool settled = settle(queue, queue->size - 1, error);
    pthread_mutex_unlock(&queue->lock);
    return settled;
}

bool bib_queue_finish(bib_queue *queue, bib_error **error)
{
    pthread_mutex_lock(&queue->lock);
    bool settled = settle(queue, 0, error);
    pthread_mutex_unlock(&queue->lock);
    return settled;
}
