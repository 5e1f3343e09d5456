/* The static check of a constructor's formulas. */
#include "cap/construct/reading.h"

#include "cap/formula/ends.h"
#include "core/memory/errors.h"

KanFormula *kan_compile_body_in(const KanReading *reading, const KanSyntax *head, const KanBody *body,
                                const KanSignature *signature) {
    KanDefinition definition = {reading->reader.parser, head, *body, reading->blueprint->vocabulary};
    return kan_compile_definition(&definition, signature);
}

/* The operations that compute the ends of another's result, up to a NULL. */
static void makers_of_ends(const KanOp *op, const KanOp *makers[3]) {
    const KanTerm *ends[] = {op->signature.result->source, op->signature.result->range};
    size_t count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        if (ends[i] && ends[i]->kind == KAN_TERM_CALL && (makers[count] = kan_find_op(ends[i]->name)))
            count++;
    makers[count] = NULL;
}

/* The first operation that makes the objects of `op`: itself, or one whose results have them as ends. */
static const KanOp *chooser_of(const KanBlueprint *blueprint, const KanOp *op) {
    for (size_t i = 0; i < blueprint->stated->len; i++) {
        const KanOp *stated = ((const KanDerivation *)blueprint->stated->pdata[i])->target, *makers[3];
        makers_of_ends(stated, makers);
        if (stated == op || makers[0] == op || (makers[0] && makers[1] == op))
            return stated;
    }
    return NULL;
}

/* Where there are several formulas for an object, the last is the one in whose block we are. */
static GHashTable *stated_objects(const KanBlueprint *blueprint) {
    GHashTable *objects = g_hash_table_new(NULL, NULL);
    for (size_t i = 0; i < blueprint->stated->len; i++) {
        const KanDerivation *stated = blueprint->stated->pdata[i];
        if (stated->target->signature.result->kind == KAN_SORT_OBJECT)
            g_hash_table_insert(objects, (KanOp *)stated->target, (KanFormula *)stated->formula);
    }
    return objects;
}

static bool ends_meet(const KanBlueprint *blueprint, const KanFormula *formula, const char *name,
                      const KanSignature *signature, const KanOp *target) {
    g_autoptr(GHashTable) objects = stated_objects(blueprint);
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();
    const KanOp *makers[3] = {NULL};
    if (target)
        makers_of_ends(target, makers);
    for (const KanOp *const *maker = makers; *maker; maker++) {
        const KanOp *chooser = chooser_of(blueprint, *maker);
        if (!chooser || chooser == target)
            g_ptr_array_add(chosen, (KanOp *)*maker);
    }
    if (kan_check_ends_of(formula, name, signature, &(KanGrounds){.chosen = chosen, .objects = objects}) !=
        KAN_ENDS_WRONG)
        return true;
    kan_append_error("; if they are equal for a reason that signatures do not show, write unchecked first");
    return false;
}

static bool is_sound(const KanBlueprint *blueprint, const KanFormula *formula, const char *name,
                     const KanSignature *signature, const KanOp *target, bool trusted) {
    KanShape wanted = kan_shape_of_sort(signature->result), found = formula->root->shape;
    if (!kan_shapes_agree(wanted, found)) {
        kan_set_error(KAN_ERROR_SYNTAX, "%s returns %s, but this is %s", name, kan_shape_text(wanted),
                      kan_shape_text(found));
        return false;
    }
    const KanOp *chooser = target && !trusted ? chooser_of(blueprint, target) : NULL;
    if (chooser && chooser != target) {
        kan_set_error(KAN_ERROR_SYNTAX, "the formula for %s has chosen this object; state %s before it",
                      chooser->name, name);
        return false;
    }
    return trusted || ends_meet(blueprint, formula, name, signature, target);
}

bool kan_check_formula_in(const KanReading *reading, KanFormula *formula, const char *name,
                          const KanSignature *signature, const KanOp *target, bool trusted) {
    bool sound = is_sound(reading->blueprint, formula, name, signature, target, trusted);
    if (!sound)
        kan_formula_free(formula);
    return sound;
}
