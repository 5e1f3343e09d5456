/* A check from start to end. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"
#include "cap/table/op_ids.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <kan/check.h>
#include <kan/operations.h>

#define MAX_CASES 100000000
/* The work for larger cases, in the units of kan_watched_work: for all laws, and the most for one. */
#define GROWTH_WORK 2000000
#define MOST_GROWTH_WORK 200000

static bool has_generators(KanCategory *cat) {
    const KanOp *of_objects = kan_op_at(KAN_OP_RANDOM_OBJECT_BY_INTEGER);
    const KanOp *of_morphisms = kan_op_at(KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_INTEGER);
    bool lacks_objects = !kan_computes(cat, of_objects);
    bool lacks_morphisms = !kan_computes(cat, of_morphisms);
    if (lacks_objects || lacks_morphisms)
        kan_set_error(KAN_ERROR_NOT_COMPUTABLE, "cannot check %s without random cells: add %s%s%s", cat->name,
                      lacks_objects ? of_objects->name : "", lacks_objects && lacks_morphisms ? " and " : "",
                      lacks_morphisms ? of_morphisms->name : "");
    return !lacks_objects && !lacks_morphisms;
}

static bool can_be_checked(KanCategory *cat) {
    for (size_t id = 0; id < kan_op_count(); id++)
        if (kan_slot(cat, kan_op_at(id))->form == KAN_ADDED_DECLARED) {
            kan_set_error(KAN_ERROR_NOT_COMPUTABLE,
                          "cannot check %s: it is only declared. Write its primitives, with "
                          "RandomObjectByInteger and RandomMorphismWithFixedSourceAndRangeByInteger",
                          cat->name);
            return false;
        }
    return has_generators(cat);
}

static bool is_wanted(const KanInquiry *inquiry, const KanLaw *law) {
    const KanOp *only = inquiry->options.only;
    return (only == NULL || kan_law_tests(law, only) ||
            (only->without_given != NULL && kan_law_tests(law, only->without_given))) &&
           kan_law_applies(law, inquiry->cat);
}

typedef struct {
    size_t most_calls; /* that drawing and comparing two morphisms takes */
    size_t cases;
    int64_t size;
    int64_t small_size;
} Effort;

/* The higher a tower, the more each case costs. The cells of a poset cost the same at every size, and its
 * small ones are all alike. */
static const Effort efforts[] = {{25, 150, 5, 3}, {150, 75, 5, 2}, {600, 30, 4, 2}, {SIZE_MAX, 20, 3, 2}};
static const Effort thin_effort = {0, 150, 30, 30};

static void choose_effort(KanInquiry *inquiry, size_t law_count) {
    const Effort *effort = efforts;
    while (inquiry->probe_calls > effort->most_calls)
        effort++;
    if (inquiry->thin)
        effort = &thin_effort;
    bool thorough = inquiry->options.cases == 0 || inquiry->options.cases >= KAN_THOROUGH_CASES;
    if (inquiry->options.cases == 0)
        inquiry->options.cases = effort->cases;
    /* More cases reach further: each doubling adds one to the size. */
    size_t multiple = MAX(inquiry->options.cases / effort->cases, 1);
    inquiry->largest_size = effort->size + g_bit_storage(multiple) - 1;
    /* Nothing watches the time that a forced derivation takes. */
    bool is_brief = inquiry->forced != NULL && !thorough;
    inquiry->small_size = is_brief ? MIN(effort->small_size, 2) : effort->small_size;
    if (thorough && inquiry->forced == NULL)
        inquiry->growth_work = multiple * MIN(GROWTH_WORK / MAX(law_count, 1), MOST_GROWTH_WORK);
}

static void add_law_jobs(const KanInquiry *inquiry, GArray *jobs) {
    for (size_t i = 0; i < inquiry->book->laws->len; i++) {
        const KanLaw *law = inquiry->book->laws->pdata[i];
        KanJob job = {.law = law,
                      .subject = kan_feature_name(g_array_index(law->subjects, KanFeature, 0)),
                      .title = law->title};
        if (is_wanted(inquiry, law))
            g_array_append_val(jobs, job);
    }
}

static bool try_laws(KanInquiry *inquiry) {
    const KanLawBook *book = inquiry->book;
    for (size_t i = 0; i < book->ways->len; i++)
        if (kan_law_applies(book->ways->pdata[i], inquiry->cat) &&
            kan_law_lacks(book->ways->pdata[i], inquiry->cat).op == NULL)
            g_ptr_array_add(inquiry->ways, book->ways->pdata[i]);
    g_autoptr(GArray) jobs = g_array_new(false, false, sizeof(KanJob));
    g_autoptr(GPtrArray) own_laws = g_ptr_array_new_with_free_func((GDestroyNotify)kan_law_free);
    if (inquiry->cell == NULL)
        add_law_jobs(inquiry, jobs);
    else if (!kan_add_functor_jobs(jobs, &(KanLawBook){.laws = own_laws}, inquiry->cell))
        return false;
    const KanJob probe = {.subject = kan_op_at(KAN_OP_RANDOM_OBJECT_BY_INTEGER)->name,
                          .title = "gives the first cells"};
    /* A probe that does not come back has met costly cells. */
    inquiry->probe_calls = SIZE_MAX;
    if (!kan_do_jobs(inquiry, &probe, 1))
        return false;
    choose_effort(inquiry, jobs->len);
    return kan_do_jobs(inquiry, (const KanJob *)jobs->data, jobs->len);
}

static void clear_inquiry(KanInquiry *inquiry) {
    if (inquiry->findings == NULL)
        return;
    g_ptr_array_unref(inquiry->ways);
    g_ptr_array_unref(inquiry->findings);
    g_ptr_array_unref(inquiry->refused);
    g_ptr_array_unref(inquiry->refusals);
    g_hash_table_unref(inquiry->by_name);
    g_hash_table_unref(inquiry->rivals);
    g_hash_table_unref(inquiry->set_aside);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(KanInquiry, clear_inquiry)

static bool conduct(KanInquiry *inquiry);

/* A category that is made from a faulty one is no suspect. */
static void check_base(KanInquiry *inquiry, KanCategory *base) {
    g_auto(KanInquiry)
        below = {.cat = base, .options = {inquiry->options.seed, 0, inquiry->options.progress, false, NULL}};
    KanRecord *outcome = conduct(&below) ? kan_summarize(&below) : NULL;
    if (outcome == NULL && !kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    if (outcome == NULL || kan_record_get(outcome, "passed") == kan_bool(true))
        return;
    KanRecord *first = kan_as_record(kan_list_get(kan_as_list(kan_record_get(outcome, "broken")), 1));
    KanList *suspects = kan_as_list(kan_record_get(first, "suspects"));
    if (kan_list_length(suspects) == 0)
        return;
    const char *name = kan_string_text(kan_list_get(suspects, 1));
    inquiry->deeper_report =
        below.deeper_report ? below.deeper_report : kan_string_text(kan_record_get(outcome, "text"));
    inquiry->deeper_culprit = below.deeper_culprit
                                  ? below.deeper_culprit
                                  : kan_intern(kan_scoped_printf("%s of %s", name, base->name));
}

static bool look_underneath(KanInquiry *inquiry) {
    const KanList *bases = inquiry->forced == NULL && inquiry->cell == NULL ? inquiry->cat->bases : NULL;
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        for (; finding->counterexample != NULL && bases != NULL; bases = NULL)
            for (size_t k = 0;
                 k < bases->length && inquiry->deeper_culprit == NULL && kan_last_error() == NULL; k++)
                check_base(inquiry, (KanCategory *)bases->items[k]);
        if (finding->counterexample != NULL && inquiry->deeper_culprit != NULL)
            g_ptr_array_insert(finding->suspects, 0, (gpointer)inquiry->deeper_culprit);
    }
    return kan_last_error() == NULL;
}

static bool conduct(KanInquiry *inquiry) {
    if (KAN_MISSING(inquiry->cat) ||
        !kan_check_limit("the number of cases", inquiry->options.cases, MAX_CASES) ||
        !can_be_checked(inquiry->cat) || (inquiry->book = kan_law_book()) == NULL)
        return false;
    inquiry->name = inquiry->name != NULL ? inquiry->name : inquiry->cat->name;
    inquiry->ways = g_ptr_array_new();
    inquiry->findings = g_ptr_array_new_with_free_func((GDestroyNotify)kan_finding_free);
    inquiry->refused = g_ptr_array_new();
    inquiry->refusals = g_ptr_array_new();
    inquiry->by_name = g_hash_table_new(g_str_hash, g_str_equal);
    inquiry->rivals = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    inquiry->set_aside = kan_feature_set_new();
    kan_clear_error();
    if (!kan_watch_start(inquiry->cat, inquiry->set_aside))
        return false;
    bool done = try_laws(inquiry);
    kan_watch_stop();
    if (done)
        kan_find_suspects(inquiry);
    return done && look_underneath(inquiry);
}

KanRecord *kan_check_with(KanAny what, const KanCheckOptions *options) {
    g_auto(KanInquiry) inquiry = {.options = *options};
    inquiry.cell = kan_is_category(what) ? NULL : what.value;
    inquiry.cat = inquiry.cell != NULL ? kan_domain_of(inquiry.cell, &inquiry.name) : what.as_KanCategory;
    return conduct(&inquiry) ? kan_summarize(&inquiry) : NULL;
}

KanRecord *kan_check_laws(KanCategory *cat, uint64_t seed, size_t cases) {
    return kan_check_with(cat, &(KanCheckOptions){.seed = seed, .cases = cases});
}

bool kan_check(KanCategory *cat) {
    KanRecord *outcome = kan_check_laws(cat, KAN_STANDARD_SEED, 0);
    if (outcome == NULL)
        return false;
    if (kan_record_get(outcome, "passed") == kan_bool(true))
        return true;
    kan_set_error(KAN_ERROR_FAILED, "%s", kan_string_text(kan_record_get(outcome, "text")));
    return false;
}

KanTruth kan_check_derivation(KanCategory *cat, const KanDerivation *derivation, uint64_t seed, size_t cases,
                              size_t *runs) {
    g_auto(KanInquiry) inquiry = {.cat = cat,
                                  .options = {.seed = seed, .cases = cases, .only = derivation->target},
                                  .forced = derivation};
    bool done = conduct(&inquiry);
    *runs = inquiry.forced_runs;
    for (size_t i = 0; done && i < inquiry.findings->len; i++) {
        const KanFinding *finding = inquiry.findings->pdata[i];
        if (finding->counterexample == NULL)
            continue;
        g_autoptr(GString) text = g_string_new(NULL);
        kan_append_broken_law(text, finding);
        kan_set_error(KAN_ERROR_FAILED, "in %s, with %s\n%s", cat->name, kan_derivation_text(derivation),
                      text->str);
        return KAN_FALSE;
    }
    return done ? KAN_TRUE : KAN_FAILED;
}
