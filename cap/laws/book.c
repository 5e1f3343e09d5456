/* All laws that Kan knows. Texts wait unread until a check needs them, so that they cost nothing at start. */
#include "cap/derive/derivation.h"
#include "cap/laws/law.h"
#include "cap/table/builtin.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"

#include "core/script/globals.h"

#include <kan/check.h>

typedef struct {
    char *text;
    char *origin;
    KanLawBook *contents; /* NULL until it is read */
    bool shipped;
} Source;

static struct {
    GPtrArray *sources;
    KanLawBook *all;
} shelf;

static KanLawBook *new_book(GDestroyNotify free_law) {
    KanLawBook book = {g_ptr_array_new_with_free_func(free_law), g_ptr_array_new_with_free_func(free_law),
                       g_ptr_array_new()};
    return g_memdup2(&book, sizeof book);
}

static void free_book(KanLawBook *book) {
    if (book == NULL)
        return;
    g_ptr_array_unref(book->laws);
    g_ptr_array_unref(book->ways);
    g_ptr_array_unref(book->choices);
    g_free(book);
}

static void forget_source(void *data) {
    Source *source = data;
    g_ptr_array_remove(shelf.sources, source);
    free_book(source->contents);
    g_free(source->text);
    g_free(source->origin);
    g_free(source);
}

static Source *add_source(const char *text, const char *origin) {
    Source *source = g_new(Source, 1);
    *source = (Source){g_strdup(text), g_strdup(origin), NULL, kan_acts_as_shipped()};
    g_ptr_array_add(shelf.sources, source);
    return source;
}

static void add_shipped_sources(void) {
    if (shelf.sources != NULL)
        return;
    shelf.sources = g_ptr_array_new();
    for (const KanSection *section = kan_builtin_laws; section->text != NULL; section++)
        add_source(section->text, section->origin)->shipped = true;
}

static bool read_source(Source *source) {
    if (source->contents != NULL)
        return true;
    KanLawBook *contents = new_book((GDestroyNotify)kan_law_free);
    bool outer = kan_act_as_shipped(source->shipped);
    bool done = kan_read_laws(contents, source->text, source->origin);
    kan_act_as_shipped(outer);
    if (done)
        source->contents = contents;
    else
        free_book(contents);
    return source->contents != NULL;
}

/* Reading may load a plugin, which adds sources meanwhile. */
static bool read_sources(void) {
    add_shipped_sources();
    bool done = kan_derivations_load();
    for (size_t i = 0; done && i < shelf.sources->len; i++)
        done = read_source(shelf.sources->pdata[i]);
    return done;
}

const KanLawBook *kan_law_book(void) {
    if (!read_sources())
        return NULL;
    if (shelf.all == NULL)
        shelf.all = new_book(NULL);
    g_ptr_array_set_size(shelf.all->laws, 0);
    g_ptr_array_set_size(shelf.all->ways, 0);
    g_ptr_array_set_size(shelf.all->choices, 0);
    for (size_t i = 0; i < shelf.sources->len; i++) {
        const KanLawBook *contents = ((Source *)shelf.sources->pdata[i])->contents;
        g_ptr_array_extend(shelf.all->laws, contents->laws, NULL, NULL);
        g_ptr_array_extend(shelf.all->ways, contents->ways, NULL, NULL);
        g_ptr_array_extend(shelf.all->choices, contents->choices, NULL, NULL);
    }
    return shelf.all;
}

bool kan_add_laws(const char *text, const char *origin) {
    if (KAN_MISSING(text) || KAN_MISSING(origin))
        return false;
    add_shipped_sources();
    kan_journal_note(forget_source, add_source(text, origin));
    return true;
}

bool kan_add_laws_at_once(const char *text, const char *origin) {
    if (KAN_MISSING(text) || !read_sources())
        return false;
    Source *source = add_source(text, origin);
    if (!read_source(source)) {
        forget_source(source);
        return false;
    }
    kan_journal_note(forget_source, source);
    return true;
}
