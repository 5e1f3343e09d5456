/* Making and asking categories in scripts. */
#include "cap/names/names.h"
#include "core/memory/errors.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/script.h>

/* CreateCapCategory( name ), or with filters for the category, its objects, morphisms and 2-cells. */
static KanValue *create(const KanCall *call) {
    KanCategory *cat = kan_category(call->argc == 0 ? "an unnamed category" : kan_string_text(call->argv[0]));
    KanFilter *filters[4] = {NULL};
    for (size_t i = 1; i < call->argc; i++)
        if ((filters[i - 1] = kan_as_filter(call->argv[i])) == NULL)
            return NULL;
    if (filters[0] != NULL && !kan_set_filter(cat, filters[0]))
        return NULL;
    return kan_set_cell_filters(cat, filters[1], filters[2]) ? kan_value(cat) : NULL;
}

static KanValue *finalize(const KanCall *call) {
    const KanCategory *cat = kan_finalize((KanCategory *)call->argv[0]);
    return cat == NULL ? NULL : kan_bool(cat->finalized);
}

static KanValue *is_finalized(KanValue *value) {
    const KanCategory *cat = kan_as_category(value);
    return cat == NULL ? NULL : kan_bool(cat->finalized);
}

/* An operation is given by its name or by itself. */
static const KanOp *op_given_as(KanValue *value) {
    return kan_op(kan_is_operation(value) ? ((const KanOperation *)value)->name : kan_string_text(value));
}

static KanValue *can_compute(KanValue *category, KanValue *operation) {
    KanCategory *cat = kan_as_category(category);
    const KanOp *op = cat == NULL ? NULL : op_given_as(operation);
    return op == NULL ? NULL : kan_bool(kan_computes(cat, op));
}

static KanValue *weight(KanValue *category, KanValue *operation) {
    KanCategory *cat = kan_as_category(category);
    const KanOp *op = cat == NULL ? NULL : op_given_as(operation);
    if (op == NULL)
        return NULL;
    return kan_computes(cat, op) ? kan_int(kan_slot(cat, op)->weight) : KAN_INFINITY_VALUE;
}

static KanValue *missing_operations(KanValue *category, KanValue *property_name) {
    KanCategory *cat = kan_as_category(category);
    const KanCategoryProperty *property =
        cat == NULL ? NULL : kan_category_property(kan_string_text(property_name));
    if (property == NULL)
        return NULL;
    KanList *missing = kan_list();
    for (guint i = 0; i < property->defining_operations->len; i++) {
        const KanOp *op = property->defining_operations->pdata[i];
        if (!kan_computes(cat, op))
            missing = kan_list_add(missing, kan_string(op->name));
    }
    return kan_value(missing);
}

static KanValue *stated(const KanCategory *cat, KanAny value, const char *what) {
    return value.value != NULL ? kan_hold(value)
                               : kan_error(KAN_ERROR_NO_METHOD, "%s has no %s", cat->name, what);
}

static KanValue *range_category(KanValue *value) {
    const KanCategory *cat = kan_as_category(value);
    return cat == NULL ? NULL : stated(cat, cat->range, "Hom structure");
}

static KanValue *has_range_category(KanValue *value) {
    return kan_bool(kan_is_category(value) && ((const KanCategory *)value)->range != NULL);
}

static KanValue *set_range_category(KanValue *cat, KanValue *range) {
    return kan_done(kan_link_range_category(kan_as_category(cat), kan_as_category(range)));
}

static KanValue *ring(KanValue *value) {
    const KanCategory *cat = kan_as_category(value);
    return cat == NULL ? NULL : stated(cat, cat->ring, "ring over which it is linear");
}

static KanValue *has_ring(KanValue *value) {
    return kan_bool(kan_is_category(value) && ((const KanCategory *)value)->ring != NULL);
}

static KanValue *set_ring(KanValue *cat, KanValue *value) {
    return kan_done(has_ring(cat) == KAN_TRUE_VALUE || kan_set_linear_ring(kan_as_category(cat), value));
}

bool kan_define_category_names(void) {
    static const KanBuiltin names[] = {
        {.name = "CreateCapCategory", .call = create, .min_args = 0, .max_args = 5},
        {.name = "IsFinalized", .unary = is_finalized},
        {.name = "CanCompute", .binary = can_compute},
        {.name = "OperationWeight", .binary = weight},
        {.name = "MissingOperationsForConstructivenessOfCategory", .binary = missing_operations},
        {.name = "RangeCategoryOfHomomorphismStructure", .unary = range_category},
        {.name = "HasRangeCategoryOfHomomorphismStructure", .unary = has_range_category},
        {.name = "SetRangeCategoryOfHomomorphismStructure", .binary = set_range_category},
        {.name = "CommutativeSemiringOfLinearCategory", .unary = ring},
        {.name = "HasCommutativeSemiringOfLinearCategory", .unary = has_ring},
        {.name = "SetCommutativeSemiringOfLinearCategory", .binary = set_ring},
        {.name = "CommutativeRingOfLinearCategory", .unary = ring},
        {.name = "HasCommutativeRingOfLinearCategory", .unary = has_ring},
        {.name = "SetCommutativeRingOfLinearCategory", .binary = set_ring},
    };
    const KanCellMethod methods[] = {
        {"Finalize", {kan_cell_kinds.is_category}, finalize, 0},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names)) &&
           kan_install_cell_methods(methods, G_N_ELEMENTS(methods));
}
