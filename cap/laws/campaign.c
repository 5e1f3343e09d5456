/* The cases that one law is tried on: those that were asked for, then larger ones, then forged ones. */
#include "cap/laws/forge.h"
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"

#define ATTEMPTS_PER_CASE 4
#define GROWTH_STAGES 6

typedef struct {
    KanHearing hearing;
    uint64_t seed; /* of the next case */
    bool broken;
} Campaign;

static bool goes_on(const Campaign *campaign) {
    return !campaign->broken && !kan_job_is_over();
}

static bool holds(Campaign *campaign, KanCaseRecipe recipe, KanPhase phase) {
    recipe.seed = campaign->seed++;
    KanVerdict verdict = kan_run_case(&campaign->hearing, &recipe, phase);
    campaign->broken = verdict == KAN_CASE_BROKEN;
    if (campaign->broken)
        kan_shrink(&campaign->hearing, recipe);
    return verdict == KAN_CASE_HELD;
}

static void try_basic_cases(Campaign *campaign, size_t cases, int64_t largest) {
    for (size_t held = 0, attempt = 0;
         held < cases && attempt < ATTEMPTS_PER_CASE * cases && goes_on(campaign); attempt++) {
        int64_t size = MIN(largest, 1 + (int64_t)((attempt + 1) * 3 * largest / cases));
        held += holds(campaign, (KanCaseRecipe){.size = size}, KAN_PHASE_BASIC);
    }
}

static bool draws_lists(const KanLaw *law) {
    for (size_t i = 0; i < law->variable_count; i++)
        if (law->variables[i].sort->kind == KAN_SORT_LIST)
            return true;
    return false;
}

/* Each stage has an equal share of the work. One case that takes more is a sign that the next stage would
 * take far more, and so is a refusal for a limit. */
static void try_larger_cases(Campaign *campaign, int64_t size, uint64_t budget) {
    const KanLaw *law = campaign->hearing.job->law;
    KanFinding *finding = campaign->hearing.finding;
    KanWhereabouts *here = kan_whereabouts();
    size_t cases = MAX(campaign->hearing.inquiry->options.cases, KAN_THOROUGH_CASES) / 4;
    uint64_t share = budget / GROWTH_STAGES;
    uint64_t end = kan_watched_work() + share;
    bool may_grow = !(law->small && here->met_limit);
    for (size_t stage = 0; may_grow && stage < GROWTH_STAGES; stage++) {
        size += 1 + (law->small ? 0 : size / 3);
        /* The first stages get more, since a fault is likelier to start there. */
        end += stage < 2 ? 2 * share : share / 4;
        for (size_t i = 0; i < cases && kan_watched_work() < end && goes_on(campaign) && !here->hurry; i++) {
            bool wide = i % 3 == 2 && !law->small && draws_lists(law);
            KanCaseRecipe recipe = {.size = wide ? 2 + (int64_t)(i % 2) : size,
                                    .extra_length = wide ? 1 + stage / 2 : 0};
            uint64_t before = kan_watched_work();
            if (holds(campaign, recipe, KAN_PHASE_GROWN))
                finding->largest = MAX(finding->largest, recipe.size);
            may_grow &= kan_watched_work() - before <= share && !(law->small && here->met_limit);
        }
    }
    if (here->hurry && goes_on(campaign) && finding->given_up == NULL)
        finding->given_up = g_strdup("the time for larger cases ran out");
}

static void try_forged_cases(Campaign *campaign, int64_t largest) {
    KanInquiry *inquiry = campaign->hearing.inquiry;
    const KanJob *job = campaign->hearing.job;
    if (job->law->tentative || job->cell != NULL || !kan_can_forge(inquiry->cat) ||
        g_hash_table_contains(inquiry->set_aside, kan_forging))
        return;
    for (size_t i = 0; i < inquiry->options.cases / 8 && goes_on(campaign); i++)
        holds(campaign, (KanCaseRecipe){.size = MIN(largest, 2 + (int64_t)i % 3), .forges = true},
              KAN_PHASE_FORGED);
}

static void review_counterexamples(KanHearing hearing) {
    const GPtrArray *findings = hearing.inquiry->findings;
    for (size_t i = 0; i < findings->len; i++) {
        hearing.reviewed = findings->pdata[i];
        KanCaseRecipe recipe = hearing.reviewed->recipe;
        hearing.reviewed->recipe.script = NULL;
        if (recipe.script == NULL)
            continue;
        if (!kan_job_is_over() && !recipe.forges && hearing.inquiry->forced == NULL &&
            hearing.job->cell == NULL)
            kan_run_case(&hearing, &recipe, KAN_PHASE_REVIEW);
        g_array_unref(recipe.script);
    }
}

static void try_law(KanInquiry *inquiry, const KanJob *job, KanFinding *finding) {
    const KanLaw *law = job->law;
    for (size_t i = 0; job->cell == NULL && i < law->subjects->len; i++)
        kan_feature_set_add(finding->subjects, kan_feature_name(g_array_index(law->subjects, KanFeature, i)));
    g_autoptr(GHashTable) used = kan_feature_set_new();
    /* Seeds of its own make a law's cases independent of which laws ran before it. */
    Campaign campaign = {.hearing = {inquiry, job, finding, used, NULL},
                         .seed = inquiry->options.seed * UINT64_C(0x9e3779b97f4a7c15) +
                                 ((uint64_t)g_str_hash(finding->name) << 32)};
    int64_t largest = law->small ? inquiry->small_size : inquiry->largest_size;
    uint64_t before = kan_watched_work();
    try_basic_cases(&campaign, law->variable_count == 0 ? 1 : inquiry->options.cases, largest);
    if (inquiry->growth_work > 0 && law->variable_count > 0 && finding->held > 0) {
        try_larger_cases(&campaign, largest, inquiry->growth_work + (kan_watched_work() - before) / 2);
        try_forged_cases(&campaign, largest);
    }
    review_counterexamples(campaign.hearing);
}

static void probe(KanInquiry *inquiry) {
    KanWhereabouts *here = kan_whereabouts();
    if (kan_job_is_over())
        return;
    here->ordinal++;
    here->size = KAN_PROBE_SIZE;
    size_t before = kan_watched_calls();
    KanScope scope = kan_scope_open();
    kan_tape_start(KAN_STANDARD_SEED, NULL);
    inquiry->thin = kan_probe(inquiry->cat);
    kan_note_refusals(inquiry);
    kan_tape_stop();
    if (!kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    kan_scope_close(scope, (KanValue *)NULL);
    inquiry->probe_calls = (kan_watched_calls() - before) / KAN_PROBES;
}

bool kan_do_job(KanInquiry *inquiry, const KanJob *job) {
    KanWhereabouts *here = kan_whereabouts();
    here->ordinal = 0;
    here->phase = KAN_PHASE_BASIC;
    here->slowest = 0;
    here->met_limit = false;
    if (job->law == NULL) {
        probe(inquiry);
        return kan_last_error() == NULL;
    }
    KanFinding *finding = kan_finding(inquiry, job->subject, job->title);
    KanUse lack = kan_law_lacks(job->law, inquiry->cat);
    if (lack.op == NULL) {
        try_law(inquiry, job, finding);
    } else {
        g_free(finding->reason);
        finding->reason =
            g_strconcat("needs ", lack.op->name, lack.in_range ? " in the range category" : "", NULL);
    }
    return kan_last_error() == NULL;
}
