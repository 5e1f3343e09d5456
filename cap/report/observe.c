#include "cap/report/observe.h"
#include "cap/install/pipeline.h"
#include "cap/report/words.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

typedef struct {
    const KanOp *op;
    KanRouteKind kind;
    uint64_t calls;
    uint64_t hits;
    uint64_t total; /* nanoseconds, with those of the operations that it called */
    uint64_t own;
    size_t running; /* a call within a call of the same operation must not count twice in the total */
} Tally;

/* Categories of one name share a sheet, which outlives them. */
typedef struct {
    char *name;
    GHashTable *tallies;
    uint64_t own;
} Sheet;

typedef struct {
    Sheet *sheet;
    Tally *tally;
    uint64_t start;
    uint64_t in_callees;
} OpenCall;

static struct {
    bool trace;
    size_t depth;
    GHashTable *sheets; /* NULL without a profile */
    GArray *frames;
} watch;

static uint64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

static void free_sheet(void *data) {
    Sheet *sheet = data;
    g_free(sheet->name);
    g_hash_table_unref(sheet->tallies);
    g_free(sheet);
}

static OpenCall frame_for(KanCategory *cat, const KanOp *op) {
    Sheet *sheet = g_hash_table_lookup(watch.sheets, cat->name);
    if (sheet == NULL) {
        sheet = g_new(Sheet, 1);
        *sheet = (Sheet){g_strdup(cat->name), g_hash_table_new_full(NULL, NULL, NULL, g_free), 0};
        g_hash_table_insert(watch.sheets, sheet->name, sheet);
    }
    Tally *tally = g_hash_table_lookup(sheet->tallies, op);
    if (tally == NULL) {
        tally = g_new0(Tally, 1);
        tally->op = op;
        g_hash_table_insert(sheet->tallies, (KanOp *)op, tally);
    }
    tally->kind = kan_slot(cat, op)->route;
    return (OpenCall){.sheet = sheet, .tally = tally};
}

static OpenCall *innermost(void) {
    return watch.frames->len > 0 ? &g_array_index(watch.frames, OpenCall, watch.frames->len - 1) : NULL;
}

static void leave(void) {
    OpenCall frame = *innermost();
    uint64_t spent = now() - frame.start;
    g_array_set_size(watch.frames, watch.frames->len - 1);
    frame.tally->own += spent - frame.in_callees;
    frame.sheet->own += spent - frame.in_callees;
    if (--frame.tally->running == 0)
        frame.tally->total += spent;
    if (innermost() != NULL)
        innermost()->in_callees += spent;
}

static void count(KanCategory *cat, const KanOp *op, KanStage stage) {
    if (stage == KAN_STAGE_ENTER) {
        OpenCall frame = frame_for(cat, op);
        frame.tally->calls++;
        frame.tally->running++;
        frame.start = now();
        g_array_append_val(watch.frames, frame);
    } else if (stage == KAN_STAGE_CACHE_HIT && innermost() != NULL) {
        innermost()->tally->hits++;
    } else if (stage >= KAN_STAGE_LEAVE && innermost() != NULL) {
        leave();
    }
}

static void trace(KanCategory *cat, const KanOp *op, KanStage stage) {
    static const char *const stages[] = {
        [KAN_STAGE_CACHE_HIT] = "cache hit",
        [KAN_STAGE_REDIRECT] = "redirect",
        [KAN_STAGE_PREFUNCTION] = "prefunction",
        [KAN_STAGE_FUNCTION] = "function",
        [KAN_STAGE_LOGIC] = "logic",
        [KAN_STAGE_POSTFUNCTION] = "postfunction",
        [KAN_STAGE_ADDFUNCTION] = "addfunction",
        [KAN_STAGE_FAIL] = "failed",
    };
    enum { DEEPEST_INDENT = 40 };
    int indent = 4 * (int)MIN(watch.depth, DEEPEST_INDENT);
    /* Where both streams go to one place, what the script prints stays in order with the trace. */
    (void)fflush(stdout);
    if (stage == KAN_STAGE_ENTER) {
        (void)fprintf(stderr, "%*s%s in %s (%s)\n", indent, "", op->name, kan_plain_name(cat),
                      kan_kind_word(kan_slot(cat, op)->route));
        watch.depth++;
    } else if (stage != KAN_STAGE_LEAVE) {
        (void)fprintf(stderr, "%*s%s\n", MAX(indent - 2, 0), "", stages[stage]);
    }
    if (stage >= KAN_STAGE_LEAVE && watch.depth > 0)
        watch.depth--;
}

static void observe(KanCategory *cat, const KanOp *op, KanStage stage) {
    if (watch.trace)
        trace(cat, op, stage);
    if (watch.sheets != NULL)
        count(cat, op, stage);
}

void kan_observe_start(bool profile, bool with_trace) {
    watch.trace = with_trace;
    watch.depth = 0;
    if (profile && watch.sheets == NULL) {
        watch.sheets = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_sheet);
        watch.frames = g_array_new(false, false, sizeof(OpenCall));
    }
    kan_observer = profile || with_trace ? observe : NULL;
}

static int by_total(const void *a, const void *b) {
    const Tally *x = a, *y = b;
    return x->total != y->total ? (x->total < y->total ? 1 : -1) : strcmp(x->op->name, y->op->name);
}

static int by_own(const void *a, const void *b) {
    const Sheet *x = a, *y = b;
    return x->own != y->own ? (x->own < y->own ? 1 : -1) : strcmp(x->name, y->name);
}

static void print_sheet(const Sheet *sheet) {
    (void)fprintf(stderr, "\nProfile of %s\n%10s %11s %11s %11s  %-9s  %s\n", kan_plain_text(sheet->name),
                  "calls", "cache hits", "total ms", "own ms", "kind", "operation");
    g_autoptr(GList) tallies = g_list_sort(g_hash_table_get_values(sheet->tallies), by_total);
    const Tally *costliest = NULL;
    for (const GList *at = tallies; at != NULL; at = at->next) {
        const Tally *tally = at->data;
        (void)fprintf(stderr, "%10" PRIu64 " %11" PRIu64 " %11.3f %11.3f  %-9s  %s\n", tally->calls,
                      tally->hits, (double)tally->total / 1e6, (double)tally->own / 1e6,
                      kan_kind_word(tally->kind), tally->op->name);
        if (costliest == NULL && tally->kind >= KAN_ROUTE_DERIVED)
            costliest = tally;
    }
    if (costliest != NULL)
        (void)fprintf(stderr, "Of the derived operations, %s took longest.\n", costliest->op->name);
}

void kan_observe_stop(void) {
    kan_observer = NULL;
    if (watch.sheets == NULL)
        return;
    (void)fflush(stdout);
    g_autoptr(GList) sheets = g_list_sort(g_hash_table_get_values(watch.sheets), by_own);
    for (const GList *at = sheets; at != NULL; at = at->next)
        print_sheet(at->data);
    if (sheets == NULL)
        (void)fputs("Profile: no categorical operation was called.\n", stderr);
    g_clear_pointer(&watch.sheets, g_hash_table_unref);
    g_clear_pointer(&watch.frames, g_array_unref);
}
