/* The laws that need no formula: a result is well-defined, the halves of a WithGiven pair agree, and a
 * primitive agrees with the derivations of its operation. They are tried on the calls that the written laws
 * make, since those have valid arguments. */
#include "cap/laws/inquiry.h"
#include "cap/table/op_ids.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"

#include <kan/operations.h>

typedef struct {
    KanInquiry *inquiry;
    KanTrial *trial;
    const KanWitness *call;
    const char *title;
    const char *statement;
    const char *other_label;
    KanValue *other;
} Question;

/* The arguments come from the law, so a question rests on what the law used as well. */
static void start_question(KanTrial *trial, const KanOp *op) {
    g_hash_table_remove_all(trial->used);
    kan_feature_set_add_all(trial->used, trial->used_by_law);
    kan_feature_set_add(trial->used, op->name);
    trial->raiser = NULL;
}

static bool answer(const Question *question, KanTruth truth) {
    KanFinding *finding = kan_finding(question->inquiry, question->call->op->name, question->title);
    finding->compares = question->other_label != NULL;
    if (truth == KAN_TRUE) {
        kan_finding_held(finding, question->trial);
        return true;
    }
    if (kan_finding_excuses(finding))
        return true;
    question->trial->building = true;
    char *counterexample = kan_show_call(question->call, question->other_label, question->other);
    if (kan_trial_had_valid_input(question->trial))
        kan_finding_broken(finding, question->trial, g_strconcat(question->statement, "\n", NULL),
                           counterexample);
    else
        g_free(counterexample);
    question->trial->building = false;
    kan_clear_error();
    return false;
}

KanTruth kan_are_same(KanValue *a, KanValue *b) {
    if (a == NULL || b == NULL)
        return KAN_FAILED;
    if (kan_is_morphism(a) && kan_is_morphism(b))
        return kan_is_congruent_for_morphisms(kan_category_of(a), (KanMorphism *)a, (KanMorphism *)b);
    return kan_equal(a, b);
}

/* ---- Well-definedness ---- */

static bool can_judge(KanValue *result) {
    if (kan_is_plain_list(result))
        return kan_list_length((KanList *)result) > 0 && can_judge(kan_list_get((KanList *)result, 1));
    size_t id =
        kan_is_object(result) ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS : KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS;
    return (kan_is_object(result) || kan_is_morphism(result)) &&
           kan_computes(kan_category_of(result), kan_op_at(id));
}

/* In a poset a morphism is nothing but its ends, so an ill-defined one speaks against the objects. */
static void accuse_ends(const Question *question) {
    const KanOp *op = question->call->op;
    KanFinding *finding = kan_finding(question->inquiry, op->name, question->title);
    const KanTerm *ends[] = {op->signature.result->source, op->signature.result->range};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        if (ends[i] != NULL && ends[i]->kind == KAN_TERM_CALL)
            kan_feature_set_add(finding->subjects, ends[i]->name);
}

static bool is_well_defined(KanInquiry *inquiry, KanTrial *trial, const KanWitness *call) {
    if (call->op->signature.result->kind == KAN_SORT_VALUE || !can_judge(call->result))
        return true;
    start_question(trial, call->op);
    kan_feature_set_add(trial->used,
                        kan_op_at(kan_is_object(call->result) ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS
                                                              : KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS)
                            ->name);
    Question question = {inquiry, trial, call, "is well-defined", "IsWellDefined( result )", NULL, NULL};
    if (inquiry->thin)
        accuse_ends(&question);
    return answer(&question, kan_seems_well_defined(call->result));
}

/* ---- Derivations ---- */

static bool is_independent(KanCategory *cat, const KanDerivation *derivation) {
    const KanOp *op = derivation->target;
    const KanOp *partner = op->with_given != NULL ? op->with_given : op->without_given;
    g_autoptr(GHashTable) used = kan_feature_set_new();
    kan_feature_set_add_uses(used, cat, derivation);
    kan_feature_set_close(used, cat);
    return !g_hash_table_contains(used, op->name) &&
           (partner == NULL || !g_hash_table_contains(used, partner->name));
}

/* A final derivation chooses its own object, so its result cannot be compared. */
static bool is_rival(KanCategory *cat, const KanDerivation *derivation) {
    for (size_t i = 0; i < derivation->condition_count; i++) {
        KanCategory *home = derivation->conditions[i].in_range ? cat->range : cat;
        if (home == NULL || !kan_category_is(home, derivation->conditions[i].property))
            return false;
    }
    for (size_t i = 0; i < derivation->use_count; i++)
        if (!kan_can_use(cat, &derivation->uses[i]))
            return false;
    return derivation->bundle == NULL && is_independent(cat, derivation);
}

static bool has_one_right_result(const KanInquiry *inquiry, const KanOp *op) {
    KanSortKind kind = op->signature.result->kind;
    const KanOp *plain = op->without_given != NULL ? op->without_given : op;
    return (kind == KAN_SORT_MORPHISM || kind == KAN_SORT_BOOL || kind == KAN_SORT_EFFORT) &&
           !op->record.random && !g_ptr_array_find(inquiry->book->choices, plain, NULL);
}

const GPtrArray *kan_rivals_of(KanInquiry *inquiry, const KanOp *op) {
    GPtrArray *rivals = g_hash_table_lookup(inquiry->rivals, op);
    if (rivals != NULL)
        return rivals;
    rivals = g_ptr_array_new();
    g_hash_table_insert(inquiry->rivals, (gpointer)op, rivals);
    if (kan_is_added(inquiry->cat, op) && has_one_right_result(inquiry, op)) {
        const GPtrArray *all = kan_derivations_of(op);
        for (size_t i = 0; i < all->len; i++)
            if (is_rival(inquiry->cat, all->pdata[i]))
                g_ptr_array_add(rivals, all->pdata[i]);
    }
    return rivals;
}

static bool agrees_with_a_derivation(KanInquiry *inquiry, KanTrial *trial, const KanWitness *call) {
    const GPtrArray *rivals = kan_rivals_of(inquiry, call->op);
    if (rivals->len == 0)
        return true;
    const KanDerivation *rival = rivals->pdata[kan_random_below(rivals->len)];
    start_question(trial, call->op);
    kan_feature_set_add_uses(trial->used, inquiry->cat, rival);
    Question question = {inquiry,
                         trial,
                         call,
                         "agrees with its derivations",
                         NULL,
                         "derived",
                         kan_run_route(inquiry->cat, call->op, rival, call->args)};
    KanTruth same = kan_are_same(call->result, question.other);
    if (same != KAN_TRUE) {
        GError *error = kan_take_error();
        question.statement = kan_derivation_text(rival);
        kan_restore_error(error);
    }
    return answer(&question, same);
}

/* ---- WithGiven pairs ---- */

/* Caches and the redirect would let one half answer for the other, so both are run past them. */
static bool agrees_with_partner(KanInquiry *inquiry, KanTrial *trial, KanWitness plain) {
    KanCategory *cat = inquiry->cat;
    KanWitness given = {.op = plain.op->with_given};
    if (given.op == NULL || !kan_computes(cat, given.op) || !kan_is_morphism(plain.result))
        return true;
    start_question(trial, given.op);
    kan_feature_set_add(trial->used, plain.op->name);
    if (!kan_given_arguments_from(&plain, given.args))
        return true;
    if (kan_is_added(cat, plain.op) && kan_is_added(cat, given.op))
        plain.result = kan_run_route(cat, plain.op, NULL, plain.args);
    if (plain.result != NULL && kan_given_arguments_from(&plain, given.args))
        given.result = kan_run_route(cat, given.op, kan_slot(cat, given.op)->derivation, given.args);
    Question question = {inquiry,          trial,   &given,      "agrees with its plain form",
                         "result = plain", "plain", plain.result};
    return answer(&question, kan_are_same(given.result, plain.result)) &&
           (given.result == NULL || agrees_with_a_derivation(inquiry, trial, &given));
}

/* Of several calls of one operation, the last stands for all. */
static bool is_last_of_its_kind(const KanTrial *trial, size_t index) {
    for (size_t i = index + 1; i < trial->witness_count; i++)
        if (trial->witnesses[i].op == trial->witnesses[index].op)
            return false;
    return true;
}

static bool examine(KanInquiry *inquiry, KanTrial *trial, const KanWitness *witness) {
    if (!is_well_defined(inquiry, trial, witness))
        return false;
    return inquiry->forced != NULL || (agrees_with_partner(inquiry, trial, *witness) &&
                                       agrees_with_a_derivation(inquiry, trial, witness));
}

bool kan_cross_examine(KanInquiry *inquiry, KanTrial *trial) {
    g_autoptr(GHashTable) used_by_law = kan_feature_set_new();
    kan_feature_set_add_all(used_by_law, trial->used);
    trial->used_by_law = used_by_law;
    bool agrees = true;
    for (size_t i = 0; i < trial->witness_count && kan_last_error() == NULL; i++)
        if (is_last_of_its_kind(trial, i))
            agrees &= examine(inquiry, trial, &trial->witnesses[i]);
    trial->used_by_law = NULL;
    return agrees;
}
