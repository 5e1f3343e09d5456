/* From one written formula to its derivations: itself, its dual, and their WithGiven forms. */
#include "cap/derive/reader.h"
#include "cap/formula/ends.h"
#include "cap/formula/rules.h"
#include "core/memory/errors.h"
#include "core/script/globals.h"

void kan_place_error(const KanReader *reader, const KanSyntax *at) {
    kan_parser_error(reader->parser, at, "%s", kan_scoped_printf("%s", kan_last_error()->message));
}

const KanOp *kan_named_op(const KanReader *reader, const KanSyntax *name) {
    if (name->kind != KAN_SYNTAX_NAME) {
        kan_parser_error(reader->parser, name, "expected the name of an operation");
        return NULL;
    }
    const KanOp *op = kan_op(name->name);
    if (!op)
        kan_place_error(reader, name);
    return op;
}

static bool has_use(const KanUse *uses, size_t count, const KanUse *wanted) {
    for (size_t i = 0; i < count; i++)
        if (uses[i].op == wanted->op && uses[i].in_range == wanted->in_range &&
            uses[i].times == wanted->times)
            return true;
    return false;
}

/* Such a dual could never be the cheaper route. */
static bool is_alike(const KanDerivation *original, const KanDerivation *dual) {
    size_t count;
    const KanUse *uses = kan_formula_uses(dual->formula, &count);
    if (original->target != dual->target || original->bundle != dual->bundle || original->use_count != count)
        return false;
    for (size_t i = 0; i < original->condition_count; i++)
        if (original->conditions[i].property != dual->conditions[i].property)
            return false;
    for (size_t i = 0; i < count; i++)
        if (!has_use(original->uses, count, &uses[i]))
            return false;
    return true;
}

/* Whether anything but the given object says that the category has the construction. If not, every category
 * with identities would claim the endomorphism of a given zero object. */
static bool has_grounds(const KanDerivation *with_given) {
    size_t count;
    const KanUse *uses = kan_formula_uses(with_given->formula, &count);
    for (size_t i = 0; i < count; i++)
        if (uses[i].op->without_given)
            return true;
    return with_given->condition_count > 0 || with_given->bundle;
}

static const KanDerivation *add(KanBatch *batch, const KanDerivation *model, bool consequence) {
    KanDerivation *derivation = kan_batch_add(batch, model);
    if (model->bundle)
        g_ptr_array_add(consequence ? model->bundle->consequences : model->bundle->members, derivation);
    if (model->bundle && !consequence)
        return derivation;
    KanDerivation given = *model;
    given.formula = kan_formula_for_with_given(model->formula, model->target);
    given.target = model->target->with_given;
    given.made |= KAN_MADE_WITH_GIVEN;
    if (given.formula && has_grounds(&given))
        add(batch, &given, consequence);
    else
        kan_formula_free((KanFormula *)given.formula);
    return derivation;
}

static bool dual_conditions(const KanContext *context, KanCondition *conditions) {
    for (size_t i = 0; i < context->condition_count; i++) {
        conditions[i] = context->conditions[i];
        if (!conditions[i].in_range && !(conditions[i].property = conditions[i].property->dual))
            return false;
    }
    return true;
}

static bool add_dual(KanBatch *batch, const KanContext *context, const KanDerivation *original) {
    KanCondition conditions[KAN_MAX_CONDITIONS] = {0};
    KanDerivation dual = *original;
    if (!dual_conditions(context, conditions) ||
        !(dual.formula = kan_formula_for_dual(original->formula, original->target)))
        return false;
    dual.target = original->target->dual;
    dual.conditions = conditions;
    dual.bundle = context->dual_bundle;
    dual.made = KAN_MADE_AS_DUAL;
    if (is_alike(original, &dual))
        kan_formula_free((KanFormula *)dual.formula);
    else
        add(batch, &dual, context->consequence);
    return true;
}

KanEndsVerdict kan_check_derivation_ends(const KanDerivation *derivation) {
    KanGrounds grounds = {.chosen = derivation->bundle ? derivation->bundle->unless : NULL};
    bool granted = true;
    for (size_t i = 0; granted && i < derivation->condition_count; i++)
        granted = derivation->conditions[i].in_range ||
                  kan_grant_equations(&grounds, derivation->conditions[i].property);
    KanEndsVerdict verdict =
        granted ? kan_check_ends_on(derivation->formula, derivation->target, grounds) : KAN_ENDS_WRONG;
    g_clear_pointer(&grounds.equations, g_ptr_array_unref);
    return verdict;
}

static bool fits_target(const KanReader *reader, const KanDerivation *model) {
    KanShape wanted = kan_shape_of_sort(model->target->signature.result), found = model->formula->root->shape;
    if (!kan_shapes_agree(wanted, found)) {
        kan_set_error(KAN_ERROR_SYNTAX, "%s returns %s, but this is %s", model->target->name,
                      kan_shape_text(wanted), kan_shape_text(found));
        return false;
    }
    /* A test checks the shipped formulas, which spares each start a fifth of its time. */
    bool is_shipped = reader->batch->shipped || kan_acts_as_shipped();
    if (is_shipped || model->trusted || kan_check_derivation_ends(model) != KAN_ENDS_WRONG)
        return true;
    kan_append_error("; if they are equal for a reason that signatures do not show, write unchecked first");
    return false;
}

const KanOp *kan_target_of(const KanReader *reader, const KanSyntax *head) {
    const KanOp *target =
        kan_check_head(reader->parser, head) ? kan_named_op(reader, head->children[0]) : NULL;
    if (!target || head->count - 1 == target->signature.count)
        return target;
    kan_parser_error(reader->parser, head->children[0], "%s has %zu parameter%s: %s", target->name,
                     target->signature.count, target->signature.count == 1 ? "" : "s",
                     kan_signature_text(&target->signature));
    return NULL;
}

bool kan_add_formula(const KanReader *reader, const KanContext *context, const KanSyntax *head,
                     const KanBody *body) {
    const KanOp *target = kan_target_of(reader, head);
    KanFormula *formula = target ? kan_compile_formula(reader->parser, head, body, &target->signature) : NULL;
    if (!formula)
        return false;
    KanDerivation model = {.target = target,
                           .formula = formula,
                           .condition_count = context->condition_count,
                           .conditions = context->conditions,
                           .bundle = context->bundle,
                           .unlisted = context->unlisted,
                           .trusted = context->trusted,
                           .file = reader->origin,
                           .line = head->line};
    if (!fits_target(reader, &model)) {
        kan_place_error(reader, body->expression);
        kan_formula_free(formula);
        return false;
    }
    const KanDerivation *original = add(reader->batch, &model, context->consequence);
    if (context->bundle && !context->dual_bundle)
        return true;
    if (add_dual(reader->batch, context, original) || !context->bundle || context->consequence)
        return true;
    kan_parser_error(reader->parser, head, "the bundle has a dual, but this formula of it has none");
    return false;
}
