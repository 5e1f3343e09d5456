#include "cap/laws/watch.h"
#include "cap/install/pipeline.h"

static struct {
    KanCategory *cat; /* NULL while there is no watch */
    KanTrial *trial;
    size_t calls;
    GPtrArray *silenced; /* the categories whose logic was on, retained */
    KanChecks checks;
    KanObserver observer;
    uint64_t next_seed;
} watch;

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

bool kan_watch_start(KanCategory *cat) {
    if (watch.cat != NULL) {
        kan_set_error(KAN_ERROR_FAILED, "cannot check %s while another check runs", cat->name);
        return false;
    }
    watch.cat = cat;
    watch.calls = 0;
    watch.silenced = g_ptr_array_new();
    watch.checks = cat->checks;
    watch.observer = kan_observer;
    watch.next_seed = kan_random_below(UINT64_MAX);
    kan_set_checks(cat, KAN_CHECKS_STANDARD);
    silence(cat);
    kan_observer = hear;
    return true;
}

void kan_watch_stop(void) {
    kan_observer = watch.observer;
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
