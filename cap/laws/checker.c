/* A check from start to end. */
#include "cap/install/pipeline.h"
#include "cap/laws/inquiry.h"
#include "cap/table/op_ids.h"
#include "core/memory/errors.h"

#include <kan/check.h>
#include <kan/operations.h>

#define STANDARD_SIZE 5
/* The cells of a poset cost the same at every size, and its small ones are all alike. */
#define THIN_SIZE 30
#define MAX_CASES 100000000

/* What a check changes, and gives back. */
typedef struct {
    KanChecks checks;
    bool logic;
    bool range_logic;
    KanObserver observer;
    uint64_t next_seed;
} Switches;

static bool is_running;

static Switches take_over(KanCategory *cat) {
    Switches before = {cat->checks, cat->logic, cat->range != NULL && cat->range->logic, kan_observer,
                       kan_random_below(UINT64_MAX)};
    is_running = true;
    kan_set_checks(cat, KAN_CHECKS_STANDARD);
    kan_set_logic(cat, false);
    if (cat->range != NULL)
        kan_set_logic(cat->range, false);
    return before;
}

static void give_back(KanCategory *cat, const Switches *before) {
    if (cat->range != NULL)
        kan_set_logic(cat->range, before->range_logic);
    kan_set_logic(cat, before->logic);
    kan_set_checks(cat, before->checks);
    kan_observer = before->observer;
    kan_random_seed(before->next_seed);
    is_running = false;
}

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
    if (is_running) {
        kan_set_error(KAN_ERROR_FAILED, "cannot check %s while another check runs", cat->name);
        return false;
    }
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

/* More cases reach further: each doubling adds one to the size. */
static int64_t largest_size(const KanInquiry *inquiry) {
    KanScope scope = kan_scope_open();
    kan_random_seed(inquiry->options.seed);
    bool thin = kan_seems_thin(inquiry->cat);
    if (!kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    kan_scope_close(scope, (KanValue *)NULL);
    return (thin ? THIN_SIZE : STANDARD_SIZE) + g_bit_storage(inquiry->options.cases / KAN_STANDARD_CASES) -
           1;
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
    inquiry->largest_size = largest_size(inquiry);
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
    if (inquiry->options.cases == 0)
        inquiry->options.cases = KAN_STANDARD_CASES;
    inquiry->ways = g_ptr_array_new();
    inquiry->findings = g_ptr_array_new_with_free_func((GDestroyNotify)kan_finding_free);
    inquiry->refused = g_ptr_array_new();
    inquiry->by_name = g_hash_table_new(g_str_hash, g_str_equal);
    inquiry->rivals = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    inquiry->tested = kan_feature_set_new();
    kan_clear_error();
    Switches before = take_over(inquiry->cat);
    bool done = try_laws(inquiry);
    give_back(inquiry->cat, &before);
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
