/* Experiments on a counterexample. Each call of a primitive that it made is looked at by itself: the
 * primitive is cleared if an independent route gives the same result, or if its arguments were not valid, and
 * convicted if it turned valid arguments into an ill-defined cell. */
#include "cap/category/routes.h"
#include "cap/install/pipeline.h"
#include "cap/laws/inquiry.h"
#include "cap/table/op_ids.h"

#include <kan/operations.h>

#define SEARCH_TRIES 20

typedef struct {
    KanInquiry *inquiry;
    KanFinding *finding;
    KanFeatureSet *in_doubt;
    bool conflated; /* objects with different data were called equal */
    bool spoiled;   /* an ill-defined cell is about */
} Lab;

static bool look_alike(KanValue *a, KanValue *b) {
    g_autofree char *first = kan_show_line("", a);
    g_autofree char *second = kan_show_line("", b);
    return g_str_equal(first, second);
}

static bool is_equality(const KanOp *op) {
    return op->id == KAN_OP_IS_EQUAL_FOR_OBJECTS || op->id == KAN_OP_IS_EQUAL_FOR_MORPHISMS ||
           op->id == KAN_OP_IS_CONGRUENT_FOR_MORPHISMS;
}

static bool has_invalid_arguments(KanCategory *cat, const KanWitness *call) {
    for (size_t i = 0; i < call->op->signature.count; i++)
        if (kan_seems_well_defined(call->args[i]) == KAN_FALSE)
            return true;
    return kan_precondition_holds(cat, call->op, call->args) == KAN_FALSE;
}

static bool is_confirmed(KanInquiry *inquiry, const KanWitness *call) {
    const GPtrArray *rivals = kan_rivals_of(inquiry, call->op);
    for (size_t i = 0; call->result != NULL && i < rivals->len && !kan_error_is(KAN_ERROR_INTERRUPTED); i++)
        if (kan_are_same(call->result, kan_run_route(inquiry->cat, call->op, rivals->pdata[i], call->args)) ==
            KAN_TRUE)
            return true;
    return false;
}

static bool are_connected(KanCategory *cat, KanMorphism *like) {
    for (size_t i = 0; i < SEARCH_TRIES; i++)
        if (kan_value(kan_random_morphism_with_fixed_source_and_range_by_integer(
                cat, kan_source(like), kan_range(like), 3)) != kan_fail())
            return true;
    return false;
}

static const KanOp *plain_form(const KanOp *op) {
    return op->without_given != NULL ? op->without_given : op;
}

/* The primitive that gives an end of the result, as KernelObject may for KernelEmbedding; or NULL. */
static const KanOp *primitive_end(KanCategory *cat, const KanOp *op) {
    const KanSort *result = plain_form(op)->signature.result;
    const KanTerm *ends[] = {result->source, result->range};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        const KanOp *end =
            ends[i] != NULL && ends[i]->kind == KAN_TERM_CALL ? kan_find_op(ends[i]->name) : NULL;
        if (end != NULL && kan_is_added(cat, end))
            return end;
    }
    return NULL;
}

/* A result that is refused only for the object that another primitive gave does not tell which is wrong. */
static bool only_disagrees(KanCategory *cat, const KanTrial *trial, const KanWitness *call) {
    return trial->bad_result && trial->raiser == call->op && call->op->without_given == NULL &&
           call->result != NULL && primitive_end(cat, call->op) != NULL &&
           kan_check_result(cat, call->op, call->args, call->result) &&
           kan_seems_well_defined(call->result) != KAN_FALSE;
}

/* Whose fault an ill-defined result is; NULL if that cannot be told. */
static const char *author_of(const Lab *lab, const KanWitness *call) {
    if (lab->conflated)
        return kan_op_at(KAN_OP_IS_EQUAL_FOR_OBJECTS)->name;
    /* A precondition may be beyond what the category can test. */
    if (plain_form(call->op)->record.precondition != NULL || call->op->id == KAN_OP_MORPHISM_CONSTRUCTOR)
        return NULL;
    const KanOp *end = kan_is_morphism(call->result) ? primitive_end(lab->inquiry->cat, call->op) : NULL;
    /* Where there is no morphism at all, no function could have given one: the object is wrong. */
    if (end != NULL)
        return are_connected(lab->inquiry->cat, (KanMorphism *)call->result) ? NULL : end->name;
    return call->op->name;
}

static bool was_right(Lab *lab, const KanWitness *call) {
    if (is_equality(call->op) && call->result == kan_bool(true)) {
        bool alike = look_alike(call->args[0], call->args[1]);
        lab->conflated |= !alike && call->op->id == KAN_OP_IS_EQUAL_FOR_OBJECTS;
        return alike;
    }
    if (has_invalid_arguments(lab->inquiry->cat, call))
        return true;
    if (call->result == NULL || kan_seems_well_defined(call->result) != KAN_FALSE)
        return is_confirmed(lab->inquiry, call);
    KanFinding *finding = lab->finding;
    if (!lab->spoiled && finding->convicted == NULL &&
        g_hash_table_contains(finding->rests_on, call->op->name) &&
        (finding->convicted = author_of(lab, call)) != NULL)
        kan_feature_set_add(finding->rests_on, finding->convicted);
    lab->spoiled |= g_hash_table_contains(finding->rests_on, call->op->name);
    return false;
}

void kan_experiment(KanInquiry *inquiry, KanFinding *finding, const KanTrial *trial, GArray *log) {
    Lab lab = {inquiry, finding, trial->unlogged, false, false};
    kan_feature_set_close(finding->rests_on, inquiry->cat);
    for (size_t i = 0; i < log->len; i++) {
        const KanWitness *call = &g_array_index(log, KanWitness, i);
        if (!kan_error_is(KAN_ERROR_INTERRUPTED)) {
            kan_clear_error();
            if (only_disagrees(inquiry->cat, trial, call)) {
                finding->compares = true;
                finding->convicted = NULL;
            }
            kan_feature_set_add(was_right(&lab, call) ? finding->cleared : lab.in_doubt, call->op->name);
        }
        for (size_t k = 0; k < call->op->signature.count; k++)
            kan_release(call->args[k]);
        kan_release(call->result);
    }
    g_array_set_size(log, 0);
    if (finding->convicted != NULL)
        kan_feature_set_add(lab.in_doubt, finding->convicted);
    g_autofree gpointer *names = g_hash_table_get_keys_as_array(lab.in_doubt, NULL);
    for (gpointer *name = names; *name != NULL; name++)
        g_hash_table_remove(finding->cleared, *name);
}
