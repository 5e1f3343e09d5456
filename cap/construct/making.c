/* From a constructor and its arguments to a category. */
#include "cap/construct/blueprint.h"

#include "core/memory/errors.h"
#include "core/objects/attribute.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/script.h>

static bool meets(KanCategory *cat, const KanCondition *condition) {
    KanCategory *asked = kan_category_at(cat, condition->base, condition->in_range);
    bool holds = asked && (condition->computes ? kan_computes(asked, condition->computes)
                                               : kan_category_is(asked, condition->property));
    return holds != condition->negated;
}

static bool applies(KanCategory *cat, const KanClause *clause) {
    for (size_t i = 0; i < clause->condition_count; i++)
        if (!meets(cat, &clause->conditions[i]))
            return false;
    size_t count = 0;
    const KanUse *uses = clause->formula ? kan_formula_uses(clause->formula, &count) : NULL;
    for (size_t i = 0; i < count; i++)
        if (!meets(cat, &(KanCondition){
                            .in_range = uses[i].in_range, .base = uses[i].base, .computes = uses[i].op}))
            return false;
    return true;
}

/* The first value other than fail that a clause of this kind gives. All those of a setup run. */
static KanValue *setting(const KanBlueprint *blueprint, KanCategory *cat, KanClauseKind kind) {
    for (size_t i = 0; i < blueprint->clauses->len; i++) {
        const KanClause *clause = blueprint->clauses->pdata[i];
        if (clause->kind != kind || !applies(cat, clause))
            continue;
        KanValue *value = kan_formula_run(clause->formula, cat, NULL);
        if (!value || (value != KAN_FAIL_VALUE && kind != KAN_SET_UP))
            return value;
    }
    return KAN_FAIL_VALUE;
}

static KanList *bases_among(const KanBlueprint *blueprint, KanValue *const *args) {
    KanList *bases = kan_list();
    for (size_t i = 0; bases && i < blueprint->base_count; i++) {
        KanValue *arg = args[blueprint->base_parameters[i]];
        KanCategory *base = kan_is_cell(arg) ? kan_category_of(arg) : kan_as_category(arg);
        if (base && !base->finalized)
            return kan_error(KAN_ERROR_ARGUMENT, "%s is not finalized", base->name);
        bases = kan_list_add(bases, base);
    }
    return bases;
}

static bool check_parameters(const KanBlueprint *blueprint, KanCategory *cat, KanValue *const *args) {
    for (size_t i = 0; i < blueprint->parameters.count; i++) {
        if (!kan_check_sort(cat, blueprint->parameters.params[i].sort, args[i])) {
            kan_prefix_error("argument %zu: ", i + 1);
            return false;
        }
    }
    return true;
}

static bool check_requirements(const KanBlueprint *blueprint, KanCategory *cat) {
    for (size_t i = 0; i < blueprint->requirements->len; i++) {
        const KanCondition *wanted = &g_array_index(blueprint->requirements, KanCondition, i);
        if (meets(cat, wanted))
            continue;
        const char *lack = wanted->computes ? (wanted->negated ? "must not compute" : "cannot compute")
                                            : (wanted->negated ? "must not have" : "is not known to have");
        kan_set_error(wanted->computes ? KAN_ERROR_NOT_COMPUTABLE : KAN_ERROR_ARGUMENT, "%s%s %s %s%s",
                      wanted->in_range ? "the range category of " : "",
                      kan_category_at(cat, wanted->base, false)->name, lack,
                      wanted->computes ? "" : "the property ",
                      wanted->computes ? wanted->computes->name : wanted->property->name);
        return false;
    }
    return true;
}

static const char *usual_name(const KanBlueprint *blueprint, KanValue *const *args) {
    const char *name = kan_scoped_printf("%s(", blueprint->name);
    for (size_t i = 0; i < blueprint->parameters.count; i++) {
        const char *arg = kan_is_category(args[i]) ? ((const KanCategory *)args[i])->name
                                                   : kan_string_text(kan_view_string(args[i]));
        if (!arg)
            return NULL;
        name = kan_scoped_printf("%s%s %s", name, i > 0 ? "," : "", arg);
    }
    return kan_scoped_printf("%s )", name);
}

static KanCategory *begin(KanBlueprint *blueprint, KanValue *const *args) {
    KanList *bases = check_parameters(blueprint, NULL, args) ? bases_among(blueprint, args) : NULL;
    const char *name = bases ? usual_name(blueprint, args) : NULL;
    KanCategory *cat = name ? kan_category(name) : NULL;
    if (!cat)
        return NULL;
    KanList *arguments = kan_as_list(kan_immutable(kan_list_of(blueprint->parameters.count, args)));
    cat->bases = kan_ref(bases);
    cat->construction = kan_ref_value(arguments);
    cat->builder = &blueprint->builder;
    bool done =
        arguments && check_parameters(blueprint, cat, args) && check_requirements(blueprint, cat) &&
        kan_set_category_datum(cat, arguments->length == 1 ? arguments->items[0] : kan_value(arguments)) &&
        kan_set_filter(cat, blueprint->filter) &&
        kan_set_cell_filters(cat, blueprint->layouts[KAN_OF_OBJECTS].filter,
                             blueprint->layouts[KAN_OF_MORPHISMS].filter);
    return done ? cat : NULL;
}

/* That of the last base which has one, if the category is to be linear; else fail. */
static KanValue *inherited_ring(const KanBlueprint *blueprint, KanCategory *cat) {
    const KanCategoryProperty *linear = kan_find_category_property("IsLinearCategoryOverCommutativeSemiring");
    bool is_linear = false;
    for (size_t i = 0; !is_linear && i < blueprint->clauses->len; i++) {
        const KanClause *clause = blueprint->clauses->pdata[i];
        is_linear =
            clause->property &&
            (clause->property == linear || g_ptr_array_find(clause->property->implies, linear, NULL)) &&
            applies(cat, clause);
    }
    for (size_t i = blueprint->base_count; is_linear && i > 0; i--)
        if (kan_category_at(cat, i, false)->ring)
            return kan_category_at(cat, i, false)->ring;
    return KAN_FAIL_VALUE;
}

static bool rename_to(KanCategory *cat, KanValue *name) {
    const char *text = kan_string_text(name);
    if (text) {
        g_free(cat->name);
        cat->name = g_utf8_make_valid(text, -1);
    }
    return text != NULL;
}

static bool equip(const KanBlueprint *blueprint, KanCategory *cat) {
    KanValue *name = setting(blueprint, cat, KAN_SET_NAME);
    if (name != KAN_FAIL_VALUE && !rename_to(cat, name))
        return false;
    KanValue *ring = setting(blueprint, cat, KAN_SET_RING);
    ring = ring == KAN_FAIL_VALUE ? inherited_ring(blueprint, cat) : ring;
    if (ring != KAN_FAIL_VALUE && !kan_set_linear_ring(cat, ring))
        return false;
    KanValue *range = setting(blueprint, cat, KAN_SET_RANGE);
    if (range != KAN_FAIL_VALUE && !kan_set_range_category(cat, kan_as_category(range)))
        return false;
    return setting(blueprint, cat, KAN_SET_UP) != NULL;
}

/* Morphisms and categories count by identity. Other values count by their contents, if those can be compared.
 */
static bool is_same_argument(KanValue *a, KanValue *b) {
    KanCategory *home = a != b && kan_is_object(a) && kan_is_object(b) ? kan_cell(a)->category : NULL;
    if (home && home == kan_cell(b)->category && kan_can_compute(home, "IsEqualForObjects"))
        return kan_equal(a, b) == KAN_TRUE;
    if (a == b || kan_is_cell(a) || kan_is_category(a))
        return a == b;
    if (kan_is_plain_list(a) && kan_is_plain_list(b)) {
        const KanList *first = (const KanList *)a, *second = (const KanList *)b;
        bool same = first->length == second->length;
        for (size_t i = 0; same && i < first->length; i++)
            same = first->items[i] && second->items[i] && is_same_argument(first->items[i], second->items[i]);
        return same;
    }
    bool comparable = (kan_is_string(a) && kan_is_string(b)) || (kan_is_rational(a) && kan_is_rational(b));
    return comparable && kan_equal(a, b) == KAN_TRUE;
}

static bool is_made_from(const KanCategory *cat, KanValue *const *args) {
    const KanList *arguments = (const KanList *)cat->construction;
    for (size_t i = 0; i < arguments->length; i++)
        if (!is_same_argument(arguments->items[i], args[i]))
            return false;
    return true;
}

KanValue *kan_unfinished_category(const KanBlueprint *blueprint, KanValue *const *args) {
    for (size_t i = 0; i < blueprint->unfinished->len; i++)
        if (is_made_from(blueprint->unfinished->pdata[i], args))
            return blueprint->unfinished->pdata[i];
    return NULL;
}

static KanValue *made_earlier(const KanBlueprint *blueprint, KanValue *const *args) {
    for (size_t i = blueprint->made->len; i-- > 0;) {
        KanValue *cat = kan_weak_target(blueprint->made->pdata[i]);
        if (!cat)
            kan_release((KanValue *)g_ptr_array_remove_index_fast(blueprint->made, i));
        else if (is_made_from((const KanCategory *)cat, args))
            return kan_hold(cat);
    }
    return NULL;
}

KanValue *kan_construct(KanBlueprint *blueprint, KanValue *const *args) {
    KanTruth finalize = kan_take_call_flag("FinalizeCategory", true);
    KanValue *earlier = finalize == KAN_TRUE ? made_earlier(blueprint, args) : NULL;
    if (earlier || finalize == KAN_FAILED)
        return earlier;
    KanCategory *cat = begin(blueprint, args);
    g_ptr_array_add(blueprint->unfinished, cat);
    bool done = cat && equip(blueprint, cat);
    g_ptr_array_set_size(blueprint->unfinished, (int)blueprint->unfinished->len - 1);
    if (!done || (finalize == KAN_TRUE && !kan_finalize(cat))) {
        kan_prefix_error("%s: ", blueprint->name);
        return NULL;
    }
    if (finalize == KAN_FALSE)
        kan_category_settle(cat);
    else if (!kan_is_attribute(blueprint->function))
        g_ptr_array_add(blueprint->made, kan_retain(kan_weak(cat)));
    return kan_value(cat);
}
