#include "cap/category/later.h"

#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/script/globals.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/theory.h>

typedef struct {
    KanValue *category; /* a weak pointer */
    const char *name;   /* NULL if it only inherits */
    void (*equip)(KanCategory *cat);
} Waiter;

static struct {
    GArray *waiters; /* the older first, and so a base before what is built on it */
    guint sweep_at;
} queue;

bool kan_is_declared(const char *name) {
    const KanOp *op = kan_find_op(name);
    const KanCategoryProperty *property = kan_find_category_property(name);
    bool outer = kan_prefer_shipped_names(true);
    bool displaced = kan_find_op(name) != op || kan_find_category_property(name) != property;
    kan_prefer_shipped_names(outer);
    /* A namesake of something that a shipped plugin has yet to declare is not what is meant. */
    bool shipped = op != NULL ? op->yields : property != NULL && property->yields;
    return displaced || shipped || ((op != NULL || property != NULL) && !kan_global_is_on_offer(name));
}

static void sweep(void) {
    guint kept = 0;
    for (guint i = 0; i < queue.waiters->len; i++) {
        Waiter waiter = g_array_index(queue.waiters, Waiter, i);
        if ((waiter.name == NULL || waiter.equip != NULL) && kan_weak_target(waiter.category) != NULL)
            g_array_index(queue.waiters, Waiter, kept++) = waiter;
        else
            kan_release(waiter.category);
    }
    g_array_set_size(queue.waiters, kept);
    queue.sweep_at = 2 * kept + 16;
}

static void enqueue(KanCategory *cat, const char *name, void (*equip)(KanCategory *cat)) {
    if (queue.waiters == NULL)
        queue.waiters = g_array_new(false, false, sizeof(Waiter));
    if (queue.waiters->len >= queue.sweep_at)
        sweep();
    Waiter waiter = {kan_retain(kan_weak(cat)), name, equip};
    g_array_append_val(queue.waiters, waiter);
}

void kan_watch_for_inheritance(KanCategory *cat) {
    enqueue(cat, NULL, NULL);
}

/* It means Kan's operations, even if a script has declared others with their names. */
static void call_equip(KanCategory *cat, void (*equip)(KanCategory *cat)) {
    bool outer = kan_prefer_shipped_names(true);
    equip(cat);
    kan_prefer_shipped_names(outer);
}

bool kan_equip_when_declared(KanCategory *cat, const char *name, void (*equip)(KanCategory *cat)) {
    if (KAN_MISSING(cat) || KAN_MISSING(name) || KAN_MISSING(equip))
        return false;
    if (kan_is_declared(name))
        call_equip(cat, equip);
    else
        enqueue(cat, kan_intern(name), equip);
    return cat->fault == NULL;
}

static bool equip_late(KanCategory *cat, void (*equip)(KanCategory *cat)) {
    bool finalized = cat->finalized;
    cat->finalized = false;
    call_equip(cat, equip);
    cat->finalized = finalized;
    if (cat->fault != NULL)
        kan_set_error((KanErrorCode)cat->fault->code, "cannot equip %s: %s", cat->name, cat->fault->message);
    return cat->fault == NULL;
}

bool kan_equip_waiting_categories(void) {
    KanScope scope = kan_scope_open();
    /* What is called here may make categories, and so change the queue. */
    KanList *heirs = kan_list();
    bool done = true;
    for (guint i = 0; queue.waiters != NULL && i < queue.waiters->len; i++) {
        Waiter *waiter = &g_array_index(queue.waiters, Waiter, i);
        KanValue *cat = kan_weak_target(waiter->category);
        if (cat != NULL && waiter->name == NULL)
            kan_list_add(heirs, cat);
        else if (cat != NULL && waiter->equip != NULL && kan_is_declared(waiter->name)) {
            void (*equip)(KanCategory * cat) = waiter->equip;
            waiter->equip = NULL;
            queue.sweep_at = G_MAXUINT;
            done &= equip_late((KanCategory *)kan_hold(cat), equip);
        }
    }
    queue.sweep_at = 0;
    KAN_FOREACH (KanCategory, heir, heirs)
        kan_slot(heir, kan_op_at(0));
    kan_scope_close(scope, (KanValue *)NULL);
    return done;
}
