/* The formulas that the full prefunction evaluates. Each is compiled when it is first needed. */
#include "cap/category/routes.h"
#include "cap/derive/derivation.h"

static struct {
    GHashTable *compiled;
    bool testing;
} preconditions;

static const KanFormula *precondition_of(const KanOp *op) {
    if (!preconditions.compiled)
        preconditions.compiled = g_hash_table_new(NULL, NULL);
    KanFormula *formula = g_hash_table_lookup(preconditions.compiled, op);
    if (formula || !kan_derivations_load())
        return formula;
    const char *origin = kan_scoped_printf("the precondition of %s", op->name);
    formula = kan_formula_from_text(op->record.precondition, origin, &op->signature);
    if (formula)
        g_hash_table_insert(preconditions.compiled, (KanOp *)op, formula);
    return formula;
}

static bool can_run(KanCategory *cat, const KanFormula *formula) {
    size_t count;
    const KanUse *uses = kan_formula_uses(formula, &count);
    for (size_t i = 0; i < count; i++) {
        KanCategory *asked = uses[i].in_range ? cat->range : cat;
        if (!asked || !kan_computes(asked, uses[i].op))
            return false;
    }
    return true;
}

KanTruth kan_precondition_holds(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    /* A precondition may be derived from the very operation that it guards. */
    if (!op->record.precondition || preconditions.testing)
        return KAN_TRUE;
    const KanFormula *formula = precondition_of(op);
    if (!formula || !can_run(cat, formula))
        return formula ? KAN_TRUE : KAN_FAILED;
    preconditions.testing = true;
    KanValue *answer = kan_formula_run(formula, cat, args);
    preconditions.testing = false;
    return kan_to_truth(answer);
}
