#include "cap/laws/watch.h"
#include "cap/install/pipeline.h"
#include "cap/laws/heap_audit.h"
#include "cap/laws/show.h"
#include "cap/laws/worker.h"
#include "core/memory/collector.h"

#include <kan/script.h>
#include <string.h>

#define MAX_LOGGED_CALLS 400

static struct {
    KanCategory *cat; /* NULL while there is no watch */
    KanTrial *trial;
    KanFeatureSet *set_aside;
    size_t calls;
    uint64_t script_calls;
    uint64_t serial;
    bool looking;        /* the calls are the watch's own */
    GPtrArray *silenced; /* the categories whose logic was on, retained */
    KanChecks checks;
    KanObserver observer;
    uint64_t next_seed;
    KanWhereabouts *shared;
    KanWhereabouts unshared;
} watch;

KanWhereabouts *kan_whereabouts(void) {
    return watch.shared != NULL ? watch.shared : &watch.unshared;
}

void kan_share_whereabouts(KanWhereabouts *shared) {
    watch.shared = shared;
}

void kan_audit_heap(void) {
    if (watch.shared == NULL || !kan_heap_is_damaged())
        return;
    watch.shared->ending = KAN_END_DAMAGE;
    kan_worker_exit();
}

/* ---- Primitives ---- */

static bool is_scrutinized(void) {
    const KanWhereabouts *here = kan_whereabouts();
    return here->scrutiny == KAN_SCRUTINY_CALLS && here->ordinal + 1 == here->stop_case && !watch.looking;
}

/* Takes over the text, which may be NULL. */
static void enter(size_t op, bool own, char *text) {
    KanWhereabouts *here = kan_whereabouts();
    if (here->depth < KAN_MAX_FRAMES) {
        KanRunningCall *frame = &here->frames[here->depth];
        frame->serial = ++watch.serial;
        frame->op = op;
        frame->own = own;
        g_strlcpy(frame->text, text != NULL ? text : "", sizeof frame->text);
    }
    here->depth++;
    g_free(text);
}

static void leave(void) {
    if (is_scrutinized())
        kan_audit_heap();
    kan_whereabouts()->depth--;
}

static char *show_arguments(KanCategory *cat, const KanWitness *call) {
    watch.looking = true;
    g_autofree char *lines = kan_show_arguments(call);
    watch.looking = false;
    return cat == watch.cat
               ? g_steal_pointer(&lines)
               : g_strdup_printf("and within it %s of %s, on\n%s", call->op->name, cat->name, lines);
}

/* A primitive may well crash on what another has spoiled. */
static void look_for_spoiler(const KanWitness *call) {
    if (call->result == NULL || kan_whereabouts()->spoiler != KAN_NO_OP)
        return;
    watch.looking = true;
    if (kan_seems_well_defined(call->result) == KAN_FALSE)
        kan_whereabouts()->spoiler = call->op->id;
    watch.looking = false;
}

static KanWitness witness_of(const KanOp *op, KanValue *const *args) {
    KanWitness call = {.op = op};
    for (size_t i = 0; i < op->signature.count; i++)
        call.args[i] = args[i];
    return call;
}

static void log_call(GArray *log, KanWitness call) {
    if (log->len == MAX_LOGGED_CALLS) {
        kan_feature_set_add(watch.trial->unlogged, call.op->name);
        return;
    }
    for (size_t i = 0; i < call.op->signature.count; i++)
        kan_retain(call.args[i]);
    kan_retain(call.result);
    g_array_append_val(log, call);
}

KanValue *kan_run_watched(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    bool own = cat == watch.cat;
    if (own && g_hash_table_size(watch.set_aside) > 0 && g_hash_table_contains(watch.set_aside, op->name))
        return kan_error(KAN_ERROR_LIMIT, "%s is set aside, since it does not always return", op->name);
    watch.script_calls += kan_slot(cat, op)->value != NULL;
    KanWitness call = witness_of(op, args);
    enter(op->id, own, is_scrutinized() ? show_arguments(cat, &call) : NULL);
    call.result = kan_run_added(cat, op, args);
    leave();
    if (own && is_scrutinized())
        look_for_spoiler(&call);
    if (own && watch.trial != NULL && watch.trial->log != NULL)
        log_call(watch.trial->log, call);
    return call.result;
}

KanValue *kan_apply_watched(const char *function, KanValue *applied, KanValue *cell) {
    if (cell == NULL)
        return NULL;
    char *text = NULL;
    if (is_scrutinized()) {
        watch.looking = true;
        text = kan_show_line("argument", cell);
        watch.looking = false;
    }
    watch.script_calls++;
    enter(KAN_NO_OP, true, text);
    KanValue *result = kan_call(kan_global(function), KAN_ARGS(applied, cell));
    leave();
    return result;
}

/* ---- Stages ---- */

static void silence(KanCategory *cat) {
    if (!cat->logic)
        return;
    g_ptr_array_add(watch.silenced, kan_retain(cat));
    kan_set_logic(cat, false);
}

static void hear(KanCategory *cat, const KanOp *op, KanStage stage) {
    if (stage == KAN_STAGE_ENTER) {
        watch.calls++;
        silence(cat);
    }
    KanTrial *trial = watch.trial;
    if (trial == NULL || trial->building || cat != watch.cat)
        return;
    /* A call that is redirected rests on the other half alone; one from a cache may rest on either. */
    if (stage == KAN_STAGE_PREFUNCTION) {
        kan_feature_set_add(trial->used, op->name);
    } else if (stage == KAN_STAGE_CACHE_HIT) {
        kan_feature_set_add_op(trial->used, cat, op);
    } else if (stage == KAN_STAGE_FAIL && trial->raiser == NULL) {
        trial->raiser = op;
        trial->bad_result = kan_error_is(KAN_ERROR_RESULT);
    }
}

bool kan_watch_start(KanCategory *cat, KanFeatureSet *set_aside) {
    if (watch.cat != NULL) {
        kan_set_error(KAN_ERROR_FAILED, "cannot check %s while another check runs", cat->name);
        return false;
    }
    watch.cat = cat;
    watch.set_aside = set_aside;
    watch.calls = 0;
    watch.silenced = g_ptr_array_new();
    watch.checks = cat->checks;
    watch.observer = kan_observer;
    watch.next_seed = kan_random_below(UINT64_MAX);
    watch.unshared.stop_job = SIZE_MAX;
    kan_set_checks(cat, KAN_CHECKS_STANDARD);
    silence(cat);
    kan_observer = hear;
    kan_stand_in = kan_run_watched;
    return true;
}

void kan_watch_stop(void) {
    kan_observer = watch.observer;
    kan_stand_in = NULL;
    kan_set_checks(watch.cat, watch.checks);
    kan_random_seed(watch.next_seed);
    for (size_t i = 0; i < watch.silenced->len; i++) {
        KanCategory *cat = watch.silenced->pdata[i];
        kan_set_logic(cat, true);
        kan_release(cat);
    }
    g_ptr_array_unref(watch.silenced);
    watch.cat = NULL;
}

void kan_watch_for(KanTrial *trial) {
    watch.trial = trial;
}

size_t kan_watched_calls(void) {
    return watch.calls;
}

uint64_t kan_watched_work(void) {
    enum { SCRIPT_CALL = 4, DRAWS = 8, BYTES = 128 };
    return watch.calls + SCRIPT_CALL * watch.script_calls + kan_tape_draws() / DRAWS +
           kan_tracked.noted / BYTES;
}
