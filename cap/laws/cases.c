/* Running one case of a law, and judging it. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"
#include "cap/table/op_ids.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <string.h>
#include <time.h>

const char kan_forging[] = "forging";

static const char *cause_of_error(void) {
    const char *message = kan_last_error()->message;
    return kan_scoped_text(g_strndup(message, strcspn(message, "\n")));
}

/* Initial, terminal and zero objects may be derived from these, so their errors turn up without a diagram. */
void kan_note_refusals(KanInquiry *inquiry) {
    static const size_t ids[] = {KAN_OP_DIRECT_PRODUCT, KAN_OP_COPRODUCT, KAN_OP_DIRECT_SUM};
    for (size_t i = 0; i < G_N_ELEMENTS(ids) && !kan_error_is(KAN_ERROR_INTERRUPTED); i++) {
        const KanOp *op = kan_op_at(ids[i]);
        if (kan_is_added(inquiry->cat, op) && kan_apply(inquiry->cat, op, KAN_ARGS(kan_list())) == NULL)
            g_ptr_array_add(inquiry->refusals, (gpointer)kan_intern(cause_of_error()));
    }
}

static bool takes_a_list(const KanOp *op) {
    for (size_t i = 0; i < op->signature.count; i++)
        if (op->signature.params[i].sort->kind == KAN_SORT_LIST)
            return true;
    return false;
}

/* A poset without a top has no empty product, and its author can only raise an error there. */
static bool may_refuse(const KanHearing *hearing, const KanTrial *trial) {
    KanInquiry *inquiry = hearing->inquiry;
    if (kan_last_error() == NULL || kan_error_is(KAN_ERROR_RESULT) || inquiry->forced != NULL ||
        trial->raiser == NULL || !kan_is_added(inquiry->cat, trial->raiser))
        return false;
    const char *cause = cause_of_error();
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

/* Finding a morphism can be a hard search, which a generator may give up on large objects. */
static bool generator_gave_up(const KanHearing *hearing, const KanTrial *trial) {
    return trial->deck.recipe.size > hearing->inquiry->largest_size && trial->bad_result &&
           trial->raiser != NULL && trial->raiser->record.random &&
           !kan_is_added(hearing->inquiry->cat, trial->raiser);
}

static char *statement_of(const KanJob *job) {
    char *text = kan_law_text(job->law);
    if (job->claim == NULL)
        return text;
    g_autofree char *given = text;
    return g_strdup_printf("%.*s\nthen %s;\n", (int)strcspn(given, "\n"), given, job->claim);
}

static KanVerdict judge_failure(const KanHearing *hearing, KanTrial *trial, KanFinding *finding) {
    if (kan_finding_excuses(finding) || may_refuse(hearing, trial) || generator_gave_up(hearing, trial))
        return KAN_CASE_REJECTED;
    if (hearing->job->law->tentative && kan_last_error() != NULL) {
        if (finding->reason == NULL)
            finding->reason = g_strdup("the category refuses the input that the law makes up");
        return KAN_CASE_REJECTED;
    }
    trial->building = true;
    g_autofree char *counterexample = kan_show_trial(trial);
    if (!kan_trial_had_valid_input(trial))
        return KAN_CASE_REJECTED;
    if (trial->deck.forged != NULL) {
        g_autofree char *rest = counterexample;
        g_autofree char *line = kan_show_line("taken for well-defined", trial->deck.forged);
        counterexample = g_strconcat(line, rest, NULL);
        g_hash_table_remove_all(trial->used);
        kan_feature_set_add(trial->used, finding->subject);
        trial->raiser = NULL;
    }
    kan_finding_broken(finding, trial, statement_of(hearing->job), g_steal_pointer(&counterexample));
    return KAN_CASE_BROKEN;
}

static KanVerdict judge(const KanHearing *hearing, KanTrial *trial, KanVerdict verdict) {
    if (verdict == KAN_CASE_BROKEN)
        return judge_failure(hearing, trial, hearing->finding);
    if (verdict == KAN_CASE_REJECTED) {
        kan_finding_excuses(hearing->finding);
        return verdict;
    }
    kan_finding_held(hearing->finding, trial);
    hearing->inquiry->forced_runs += trial->forced_runs;
    return kan_cross_examine(hearing->inquiry, trial) ? KAN_CASE_HELD : KAN_CASE_BROKEN;
}

/* ---- Forged cells ---- */

KanFinding *kan_forgery_finding(KanInquiry *inquiry, bool of_objects) {
    size_t id = of_objects ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS : KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS;
    KanFinding *finding = kan_finding(inquiry, kan_op_at(id)->name, "accepts only what obeys the laws");
    finding->secondary = true;
    return finding;
}

static KanVerdict judge_forged(const KanHearing *hearing, KanTrial *trial, KanVerdict verdict) {
    if (trial->deck.forged == NULL || verdict == KAN_CASE_REJECTED)
        return KAN_CASE_REJECTED;
    for (size_t i = 0; verdict == KAN_CASE_HELD && i < trial->witness_count; i++) {
        const KanWitness *call = &trial->witnesses[i];
        if (call->op->signature.result->kind == KAN_SORT_VALUE ||
            kan_seems_well_defined(call->result) != KAN_FALSE)
            continue;
        trial->claim = kan_scoped_printf("the result of %s is well-defined", call->op->name);
        trial->unequal[0] = NULL;
        verdict = KAN_CASE_BROKEN;
    }
    KanFinding *finding = kan_forgery_finding(hearing->inquiry, kan_is_object(trial->deck.forged));
    finding->held += verdict == KAN_CASE_HELD;
    return verdict == KAN_CASE_HELD ? verdict : judge_failure(hearing, trial, finding);
}

/* ---- Running ---- */

static void add_properties(KanFeatureSet *set, const GArray *features) {
    for (size_t i = 0; i < features->len; i++)
        if (g_array_index(features, KanFeature, i).property != NULL &&
            !g_array_index(features, KanFeature, i).negated)
            kan_feature_set_add(set, g_array_index(features, KanFeature, i).property->name);
}

static void note_assumptions(const KanJob *job, KanFeatureSet *used) {
    g_hash_table_remove_all(used);
    add_properties(used, job->law->subjects);
    add_properties(used, job->law->conditions);
    const char *names[] = {job->subject, job->functors[0], job->functors[1]};
    for (size_t i = 0; job->cell != NULL && i < G_N_ELEMENTS(names) && names[i] != NULL; i++)
        kan_feature_set_add(used, names[i]);
}

static KanVerdict run_trial(const KanJob *job, KanTrial *trial) {
    KanVerdict verdict = kan_trial_run(trial);
    if (verdict != KAN_CASE_HELD || job->decide == NULL)
        return verdict;
    note_assumptions(job, trial->used);
    trial->building = true;
    trial->claim = job->claim;
    trial->witness_count = 0;
    return job->decide(trial, job->cell) == KAN_TRUE ? KAN_CASE_HELD : KAN_CASE_BROKEN;
}

static KanVerdict hear_case(const KanHearing *hearing, KanTrial *trial) {
    KanVerdict verdict = run_trial(hearing->job, trial);
    return (trial->deck.recipe.forges ? judge_forged : judge)(hearing, trial, verdict);
}

static KanVerdict review_case(const KanHearing *hearing, KanTrial *trial) {
    g_autoptr(GArray) log = trial->log = g_array_new(false, false, sizeof(KanWitness));
    g_autoptr(GHashTable) unlogged = trial->unlogged = kan_feature_set_new();
    KanVerdict verdict = hear_case(hearing, trial);
    kan_watch_for(NULL);
    kan_experiment(hearing->inquiry, hearing->reviewed, trial, log);
    return verdict;
}

static double processor_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

bool kan_job_is_over(void) {
    const KanWhereabouts *here = kan_whereabouts();
    return kan_last_error() != NULL || (here->job == here->stop_job && here->ordinal + 1 >= here->stop_case);
}

KanVerdict kan_run_case(const KanHearing *hearing, const KanCaseRecipe *recipe, KanPhase phase) {
    KanInquiry *inquiry = hearing->inquiry;
    KanWhereabouts *here = kan_whereabouts();
    here->ordinal++;
    here->size = recipe->size + (int64_t)recipe->extra_length;
    here->phase = phase;
    double start = processor_seconds();
    KanScope scope = kan_scope_open();
    KanTrial trial = {.deck = {inquiry->cat, *recipe, kan_list(), NULL},
                      .law = hearing->job->law,
                      .ways = inquiry->ways,
                      .forced = inquiry->forced,
                      .used = hearing->used};
    note_assumptions(hearing->job, trial.used);
    kan_watch_for(&trial);
    kan_tape_start(recipe->seed, recipe->script);
    KanVerdict verdict = (hearing->reviewed != NULL ? review_case : hear_case)(hearing, &trial);
    kan_tape_stop();
    kan_watch_for(NULL);
    if (!kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    kan_scope_close(scope, (KanValue *)NULL);
    double seconds = processor_seconds() - start;
    here->slowest = MAX(here->slowest, seconds);
    if (here->scrutiny == KAN_SCRUTINY_CASES)
        kan_audit_heap();
    return verdict;
}
