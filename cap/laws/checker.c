/* A check from start to end. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"
#include "cap/table/op_ids.h"
#include "core/memory/errors.h"

#include <kan/check.h>
#include <kan/operations.h>

#define MAX_CASES 100000000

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

static void choose_effort(KanInquiry *inquiry) {
    KanScope scope = kan_scope_open();
    kan_random_seed(KAN_STANDARD_SEED);
    inquiry->thin = kan_probe(inquiry->cat);
    kan_note_refusals(inquiry);
    if (!kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    kan_scope_close(scope, (KanValue *)NULL);
    const Effort *effort = efforts;
    while (kan_watched_calls() / KAN_PROBES > effort->most_calls)
        effort++;
    if (inquiry->thin)
        effort = &thin_effort;
    if (inquiry->options.cases == 0)
        inquiry->options.cases = effort->cases;
    /* More cases reach further: each doubling adds one to the size. */
    inquiry->largest_size = effort->size + g_bit_storage(inquiry->options.cases / effort->cases) - 1;
    inquiry->small_size = effort->small_size;
}

static bool try_laws(KanInquiry *inquiry) {
    const KanLawBook *book = inquiry->book;
    g_autoptr(GPtrArray) laws = g_ptr_array_new();
    for (size_t i = 0; i < book->laws->len; i++)
        if (is_wanted(inquiry, book->laws->pdata[i]))
            g_ptr_array_add(laws, book->laws->pdata[i]);
    for (size_t i = 0; i < book->ways->len; i++)
        if (kan_law_applies(book->ways->pdata[i], inquiry->cat) &&
            kan_law_lacks(book->ways->pdata[i], inquiry->cat).op == NULL)
            g_ptr_array_add(inquiry->ways, book->ways->pdata[i]);
    choose_effort(inquiry);
    bool going = kan_last_error() == NULL;
    for (size_t i = 0; going && i < laws->len; i++) {
        const KanLaw *law = laws->pdata[i];
        KanFinding *finding =
            kan_finding(inquiry, kan_feature_name(g_array_index(law->subjects, KanFeature, 0)), law->title);
        if (inquiry->options.progress != NULL)
            inquiry->options.progress(i, laws->len, finding->name);
        going = kan_try_law(inquiry, law, finding);
    }
    return going;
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
    g_hash_table_unref(inquiry->tested);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(KanInquiry, clear_inquiry)

static bool conduct(KanInquiry *inquiry) {
    if (KAN_MISSING(inquiry->cat) ||
        !kan_check_limit("the number of cases", inquiry->options.cases, MAX_CASES) ||
        !can_be_checked(inquiry->cat) || (inquiry->book = kan_law_book()) == NULL)
        return false;
    inquiry->ways = g_ptr_array_new();
    inquiry->findings = g_ptr_array_new_with_free_func((GDestroyNotify)kan_finding_free);
    inquiry->refused = g_ptr_array_new();
    inquiry->refusals = g_ptr_array_new_with_free_func(g_free);
    inquiry->by_name = g_hash_table_new(g_str_hash, g_str_equal);
    inquiry->rivals = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    inquiry->tested = kan_feature_set_new();
    kan_clear_error();
    if (!kan_watch_start(inquiry->cat))
        return false;
    bool done = try_laws(inquiry);
    kan_watch_stop();
    if (done)
        kan_find_suspects(inquiry);
    return done;
}

KanRecord *kan_check_with(KanCategory *cat, const KanCheckOptions *options) {
    g_auto(KanInquiry) inquiry = {.cat = cat, .options = *options};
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
