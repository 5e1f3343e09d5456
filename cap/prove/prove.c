/* A law is a theorem if it holds in each world whose denials are consistent with its hypotheses. */
#include "cap/prove/prove.h"

#include "cap/derive/solver.h"
#include "cap/formula/graph.h"
#include "cap/prove/steps.h"
#include "cap/table/op_ids.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <string.h>

#define MOST_WORLDS 5000
#define MOST_STEPS 1000000000

/* The first line of the recorded error, which it clears. The scope owns the text. */
static const char *take_cause(void) {
    const char *message = kan_last_error()->message;
    const char *cause = kan_scoped_printf("%.*s", (int)strcspn(message, "\n"), message);
    kan_clear_error();
    return cause;
}

static const char *step_text(const KanStep *step) {
    return kan_scoped_printf("%s %s", kan_step_words[step->kind],
                             step->formula != NULL ? kan_formula_text(step->formula) : "...");
}

/* The law broke in this world. That counts if groups meet its hypotheses and none of its denials; the direct
 * sum of a witness for each denial does. */
static KanProofStatus examine(const KanArgument *argument, GString *why) {
    const KanWorld *world = argument->world;
    g_string_printf(why, "  It breaks at: %s\n", step_text(argument->last_step));
    if (kan_last_error() != NULL)
        g_string_append_printf(why, "  That is undefined: %s\n", take_cause());
    if (world->denials->len != 1)
        g_string_append(why, world->denials->len == 0
                                 ? "  It does so where all objects are zero.\n"
                                 : "  It does so for the direct sum of the following diagrams.\n");
    KanProofStatus status = KAN_REFUTED;
    for (size_t i = 0; i < world->denials->len; i++) {
        KanInclusion denied = g_array_index(world->denials, KanInclusion, i);
        const KanSystem *witness = NULL;
        KanChaseResult result = kan_chase(world->hypotheses, denied, &witness);
        if (result == KAN_CLAIM_FOLLOWS)
            return KAN_PROVED;
        if (result == KAN_CLAIM_FAILS)
            kan_show_failure(why, denied, witness);
        if (result == KAN_CLAIM_OPEN || kan_rows_exhausted())
            status = KAN_UNDECIDED;
    }
    if (status == KAN_UNDECIDED)
        g_string_printf(
            why, "  At: %s\n  The chase reached its limit with neither a proof nor a counterexample.\n",
            step_text(argument->last_step));
    return status;
}

static KanProofStatus decide_in_world(KanArgument *argument, GString *why) {
    KanProofStatus status = KAN_PROVED;
    if (argument->world == NULL) {
        g_string_printf(why, "  %s\n", take_cause());
        return KAN_UNDECIDED;
    }
    if (kan_argue(argument) == KAN_CASE_BROKEN) {
        if (kan_last_error() == NULL || argument->world->is_undefined) {
            status = examine(argument, why);
        } else {
            g_string_printf(why, "  At: %s\n  %s\n", step_text(argument->last_step), take_cause());
            status = KAN_UNDECIDED;
        }
    }
    kan_clear_error();
    if (status != KAN_PROVED || !argument->has_lists)
        return status;
    g_string_printf(
        why, "  It holds for lists of up to %d entries, but a proof would have to cover all lengths.\n",
        KAN_LONGEST_PROVED_LIST);
    return KAN_PROVED_FOR_SHORT_LISTS;
}

static KanProofStatus decide(const KanLaw *law, const KanDerivation *forced, bool *ran_forced, GString *why) {
    g_autoptr(GArray) forks = g_array_new(false, false, sizeof(KanFork));
    g_autoptr(GString) here = g_string_new(NULL), reason = g_string_new(NULL);
    KanProofStatus worst = KAN_PROVED;
    kan_rows_set_budget(MOST_STEPS);
    size_t worlds = 0;
    do {
        if (++worlds > MOST_WORLDS || !kan_world_may_go_on()) {
            g_string_append_printf(why, "  %s\n",
                                   worlds > MOST_WORLDS
                                       ? "It is past the limit of " G_STRINGIFY(MOST_WORLDS) " cases."
                                       : take_cause());
            return KAN_UNDECIDED;
        }
        KanScope scope = kan_scope_open();
        KanArgument argument = {.world = kan_world_new(forks), .law = law, .forced = forced};
        KanProofStatus status = decide_in_world(&argument, here);
        kan_scope_close(scope, (KanValue *)NULL);
        *ran_forced |= argument.ran_forced;
        if (status > worst)
            g_string_assign(reason, here->str);
        worst = MAX(worst, status);
    } while (worst < (forced != NULL ? KAN_UNDECIDED : KAN_REFUTED) && kan_next_world(forks));
    g_string_append(why, reason->str);
    return worst;
}

/* ---- What a law may say. It must mean the same in every abelian category, however that is implemented. ----
 */

static KanCategory *free_category(void) {
    const KanWorld *world = kan_world_new(NULL);
    return world != NULL ? world->cat : NULL;
}

/* The scope owns the text. NULL if nothing is wrong with the node. */
static const char *objection_to(const KanNode *node, KanCategory *cat, const KanLawBook *book) {
    static const char *const functions[] = {"IsZero", "IsExactSequence", "IsShortExactSequence", NULL};
    if (node->head.kind == KAN_NODE_GLOBAL) {
        const char *name = node->args[0]->name != NULL ? node->args[0]->name : "it";
        return g_strv_contains(functions, name) ? NULL
                                                : kan_scoped_printf("%s is no categorical operation.", name);
    }
    if (node->head.kind == KAN_NODE_COMPUTABLE || node->head.serial != 0 ||
        kan_node_is_function(node, KAN_FUNCTION_SAME_OBJECT))
        return "It depends on chance, or on how a category is implemented.";
    if (node->head.kind != KAN_NODE_CALL)
        return NULL;
    const KanOp *op = node->head.label.op;
    if (g_str_has_prefix(op->name, "IsEqualFor") || g_str_has_prefix(op->name, "IsEqualTo") ||
        op->id == KAN_OP_IS_ENDOMORPHISM)
        return "Whether two objects, or the data of two morphisms, are equal depends on how a category is "
               "implemented.";
    if (node->head.in_range || !kan_computes(cat, op))
        return kan_scoped_printf("%s does not follow from kernels, cokernels and sums.", op->name);
    bool is_choice =
        g_ptr_array_find(book->choices, op, NULL) || g_ptr_array_find(book->choices, op->without_given, NULL);
    return is_choice ? kan_scoped_printf("%s has more than one right result.", op->name) : NULL;
}

static const char *objection(const KanLaw *law) {
    const KanLawBook *book = kan_law_book();
    KanCategory *cat = book != NULL ? free_category() : NULL;
    if (cat == NULL)
        return take_cause();
    for (size_t i = 0; i < law->conditions->len; i++) {
        KanFeature feature = g_array_index(law->conditions, KanFeature, i);
        if (feature.negated || !kan_has_feature(cat, feature))
            return kan_scoped_printf("Its condition on %s does not hold in every abelian category.",
                                     kan_feature_name(feature));
    }
    KanFeature subject = g_array_index(law->subjects, KanFeature, 0);
    if (subject.property != NULL && !kan_has_feature(cat, subject))
        return kan_scoped_printf("%s does not hold in every abelian category.", subject.property->name);
    for (size_t i = 0; i < law->variable_count; i++)
        if (kan_innermost_sort(law->variables[i].sort)->kind == KAN_SORT_VALUE)
            return kan_scoped_printf("%s needs a more precise sort than value.", law->variables[i].name);
    const char *found = law->tentative ? "A tentative law is no claim about every input." : NULL;
    for (size_t i = 0; found == NULL && i < law->steps->len; i++) {
        const KanFormula *formula = kan_law_step(law, i)->formula;
        for (size_t k = 0; formula != NULL && found == NULL && k < formula->nodes->len; k++)
            found = objection_to(formula->nodes->pdata[k], cat, book);
    }
    return found;
}

KanProofStatus kan_prove_law(const KanLaw *law, GString *why) {
    const char *obstacle = objection(law);
    if (obstacle == NULL)
        return decide(law, NULL, &(bool){false}, why);
    g_string_append_printf(why, "  %s\n", obstacle);
    return KAN_UNDECIDED;
}

/* ---- Kan's own derivations ---- */

GPtrArray *kan_abelian_derivations(void) {
    KanCategory *cat = kan_law_book() != NULL ? free_category() : NULL;
    if (cat == NULL)
        return NULL;
    KanSolver *solver = kan_solver_of(cat);
    GPtrArray *usable = g_ptr_array_new();
    for (size_t id = 0; id < kan_derivation_count(); id++) {
        const KanDerivation *derivation = kan_derivation_at(id);
        if (kan_solver_admits(solver, derivation) && kan_solver_weigh(solver, derivation) != KAN_NO_WEIGHT &&
            (derivation->bundle == NULL || solver->installed[derivation->bundle->id]))
            g_ptr_array_add(usable, (gpointer)derivation);
    }
    kan_solver_free(solver);
    return usable;
}

KanProofStatus kan_prove_derivation(const KanDerivation *derivation, GString *why) {
    const KanLawBook *book = kan_law_book();
    KanCategory *cat = free_category();
    const KanOp *target = derivation->target;
    KanProofStatus worst = KAN_PROVED;
    bool ran = false;
    for (size_t i = 0; book != NULL && cat != NULL && i < book->laws->len; i++) {
        const KanLaw *law = book->laws->pdata[i];
        bool tests = kan_law_tests(law, target) ||
                     (target->without_given != NULL && kan_law_tests(law, target->without_given));
        if (!tests || !kan_law_applies(law, cat) || kan_law_lacks(law, cat).op != NULL)
            continue;
        g_autoptr(GString) reason = g_string_new(NULL);
        KanProofStatus status = decide(law, derivation, &ran, reason);
        if (status > worst)
            g_string_printf(why, "  The law \"%s\":\n%s", law->title, reason->str);
        worst = MAX(worst, status);
    }
    if (ran || worst >= KAN_UNDECIDED)
        return worst;
    g_string_assign(why, "  No law that the free category can state calls it.\n");
    return KAN_UNDECIDED;
}
