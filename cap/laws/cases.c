/* Trying one law on many cases, from small ones to larger ones. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"
#include "cap/table/op_ids.h"
#include "core/memory/errors.h"

#include <string.h>

#define ATTEMPTS_PER_CASE 4
/* Once a law is broken, this many cases look for a smaller counterexample. */
#define SHRINKING_CASES 60

typedef struct {
    KanInquiry *inquiry;
    const KanLaw *law;
    KanFinding *finding;
    KanFeatureSet *used;
} Hearing;

static char *cause_of_error(void) {
    return g_strndup(kan_last_error()->message, strcspn(kan_last_error()->message, "\n"));
}

/* Initial, terminal and zero objects may be derived from these, so their errors turn up without a diagram. */
void kan_note_refusals(KanInquiry *inquiry) {
    static const size_t ids[] = {KAN_OP_DIRECT_PRODUCT, KAN_OP_COPRODUCT, KAN_OP_DIRECT_SUM};
    for (size_t i = 0; i < G_N_ELEMENTS(ids) && !kan_error_is(KAN_ERROR_INTERRUPTED); i++) {
        const KanOp *op = kan_op_at(ids[i]);
        if (kan_is_added(inquiry->cat, op) && kan_apply(inquiry->cat, op, KAN_ARGS(kan_list())) == NULL)
            g_ptr_array_add(inquiry->refusals, cause_of_error());
    }
}

static bool takes_a_list(const KanOp *op) {
    for (size_t i = 0; i < op->signature.count; i++)
        if (op->signature.params[i].sort->kind == KAN_SORT_LIST)
            return true;
    return false;
}

/* A poset without a top has no empty product, and its author can only raise an error there. */
static bool may_refuse(const Hearing *hearing, const KanTrial *trial) {
    KanInquiry *inquiry = hearing->inquiry;
    if (kan_last_error() == NULL || kan_error_is(KAN_ERROR_RESULT) || inquiry->forced != NULL ||
        trial->raiser == NULL || !kan_is_added(inquiry->cat, trial->raiser))
        return false;
    g_autofree char *cause = cause_of_error();
    bool has_empty_diagram = trial->bindings.has_length[0] && trial->bindings.length[0] == 0;
    if (!g_ptr_array_find_with_equal_func(inquiry->refusals, cause, g_str_equal, NULL) &&
        !(has_empty_diagram && takes_a_list(trial->raiser)))
        return false;
    if (!g_ptr_array_find(inquiry->refused, trial->raiser->name, NULL))
        g_ptr_array_add(inquiry->refused, (gpointer)trial->raiser->name);
    g_free(hearing->finding->reason);
    hearing->finding->reason = g_strconcat(trial->raiser->name, " refuses an empty diagram", NULL);
    return true;
}

static KanVerdict judge_failure(const Hearing *hearing, KanTrial *trial) {
    if (kan_finding_excuses(hearing->finding) || may_refuse(hearing, trial))
        return KAN_CASE_REJECTED;
    if (hearing->law->tentative && kan_last_error() != NULL) {
        if (hearing->finding->reason == NULL)
            hearing->finding->reason = g_strdup("the category refuses the input that the law makes up");
        return KAN_CASE_REJECTED;
    }
    trial->building = true;
    g_autofree char *counterexample = kan_show_trial(trial);
    if (!kan_trial_had_valid_input(trial))
        return KAN_CASE_REJECTED;
    kan_finding_broken(hearing->inquiry, hearing->finding, trial, kan_law_text(hearing->law),
                       g_steal_pointer(&counterexample));
    return KAN_CASE_BROKEN;
}

static KanVerdict judge_success(const Hearing *hearing, KanTrial *trial) {
    kan_finding_held(hearing->inquiry, hearing->finding, trial);
    hearing->inquiry->forced_runs += trial->forced_runs;
    return kan_cross_examine(hearing->inquiry, trial) ? KAN_CASE_HELD : KAN_CASE_BROKEN;
}

static void add_properties(KanFeatureSet *set, const GArray *features) {
    for (size_t i = 0; i < features->len; i++)
        if (g_array_index(features, KanFeature, i).property != NULL &&
            !g_array_index(features, KanFeature, i).negated)
            kan_feature_set_add(set, g_array_index(features, KanFeature, i).property->name);
}

/* Afterwards no error is recorded but an interruption. */
static KanVerdict run_case(const Hearing *hearing, int64_t size) {
    KanInquiry *inquiry = hearing->inquiry;
    KanScope scope = kan_scope_open();
    KanTrial trial = {.deck = {inquiry->cat, size, kan_list()},
                      .law = hearing->law,
                      .ways = inquiry->ways,
                      .forced = inquiry->forced,
                      .used = hearing->used};
    g_hash_table_remove_all(trial.used);
    add_properties(trial.used, hearing->law->subjects);
    add_properties(trial.used, hearing->law->conditions);
    kan_watch_for(&trial);
    KanVerdict verdict = kan_trial_run(&trial);
    if (verdict == KAN_CASE_HELD)
        verdict = judge_success(hearing, &trial);
    else if (verdict == KAN_CASE_BROKEN)
        verdict = judge_failure(hearing, &trial);
    else
        kan_finding_excuses(hearing->finding);
    kan_watch_for(NULL);
    if (!kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    kan_scope_close(scope, (KanValue *)NULL);
    return verdict;
}

static void run_cases(const Hearing *hearing) {
    size_t cases = hearing->law->variable_count == 0 ? 1 : hearing->inquiry->options.cases;
    int64_t largest = hearing->law->small ? hearing->inquiry->small_size : hearing->inquiry->largest_size;
    for (size_t held = 0, attempt = 0; held < cases && attempt < ATTEMPTS_PER_CASE * cases; attempt++) {
        int64_t size = MIN(largest, 1 + (int64_t)((attempt + 1) * 3 * largest / cases));
        KanVerdict verdict = run_case(hearing, size);
        held += verdict == KAN_CASE_HELD;
        for (size_t i = 0;
             verdict == KAN_CASE_BROKEN && cases > 1 && i < SHRINKING_CASES && kan_last_error() == NULL; i++)
            run_case(hearing, 1 + (int64_t)i * size / SHRINKING_CASES);
        if (verdict == KAN_CASE_BROKEN || kan_last_error() != NULL)
            return;
    }
}

bool kan_try_law(KanInquiry *inquiry, const KanLaw *law, KanFinding *finding) {
    KanUse lack = kan_law_lacks(law, inquiry->cat);
    if (lack.op != NULL) {
        g_free(finding->reason);
        finding->reason =
            g_strconcat("needs ", lack.op->name, lack.in_range ? " in the range category" : "", NULL);
        return true;
    }
    for (size_t i = 0; i < law->subjects->len; i++)
        kan_feature_set_add(finding->subjects, kan_feature_name(g_array_index(law->subjects, KanFeature, i)));
    /* A seed of its own makes a law's cases independent of which laws ran before it. */
    kan_random_seed(inquiry->options.seed * UINT64_C(0x9e3779b97f4a7c15) + g_str_hash(finding->name));
    g_autoptr(GHashTable) used = kan_feature_set_new();
    run_cases(&(Hearing){inquiry, law, finding, used});
    return kan_last_error() == NULL;
}
