#include "fonts.h"

bib_fonts *bib_fonts_new(void)
{
    bib_fonts *fonts = g_new0(bib_fonts, 1);

    pthread_mutex_init(&fonts->lock, NULL);
    fonts->faces =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)bib_face_free);
    fonts->stacks =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)bib_stack_free);
    return fonts;
}

void bib_fonts_free(bib_fonts *fonts)
{
    if (!fonts)
        return;
    for (size_t i = 0; i < fonts->idle.count; i++)
        fonts->idle.items[i].kind->destroy(fonts->idle.items[i].cache);
    bib_array_clear(&fonts->idle);
    g_hash_table_destroy(fonts->stacks);
    g_hash_table_destroy(fonts->faces);
    bib_system_fonts_clear(&fonts->system);
    pthread_mutex_destroy(&fonts->lock);
    g_free(fonts);
}

const bib_face *bib_fonts_open(bib_fonts *fonts, bib_font_file file, bib_error **error)
{
    g_autofree char *key = g_strdup_printf("%u %s", file.index, file.path);
    bib_face *face = g_hash_table_lookup(fonts->faces, key);

    if (!face && (face = bib_face_open(file, error)))
        g_hash_table_insert(fonts->faces, g_steal_pointer(&key), face);
    return face;
}

const bib_stack *bib_fonts_stack(bib_fonts *fonts, const char *name, bib_error **error)
{
    if (!name)
        name = bib_stack_builtin_name(0);
    pthread_mutex_lock(&fonts->lock);

    bib_stack *stack = g_hash_table_lookup(fonts->stacks, name);

    if (!stack && (stack = bib_stack_new(fonts, name, error)))
        g_hash_table_insert(fonts->stacks, g_strdup(name), stack);
    pthread_mutex_unlock(&fonts->lock);
    return stack;
}

void *bib_fonts_borrow_cache(bib_fonts *fonts, const bib_cache_class *kind)
{
    void *cache = NULL;

    pthread_mutex_lock(&fonts->lock);
    for (size_t i = fonts->idle.count; !cache && i-- > 0;) {
        if (fonts->idle.items[i].kind == kind) {
            cache = fonts->idle.items[i].cache;
            fonts->idle.items[i] = fonts->idle.items[--fonts->idle.count];
        }
    }
    pthread_mutex_unlock(&fonts->lock);
    return cache ? cache : kind->create();
}

void bib_fonts_return_cache(bib_fonts *fonts, const bib_cache_class *kind, void *cache)
{
    pthread_mutex_lock(&fonts->lock);
    *bib_array_push(&fonts->idle) = (bib_idle_cache){kind, cache};
    pthread_mutex_unlock(&fonts->lock);
}
