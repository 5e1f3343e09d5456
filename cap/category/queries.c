/* Asking a category, and its switches. */
#include "cap/category/category.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/objects/attribute.h"

#include <kan/data.h>
#include <kan/objects.h>

bool kan_is_category(KanAny value) {
    return kan_is_a(value.value, &kan_category_class);
}

KanCategory *kan_as_category(KanAny value) {
    if (kan_is_category(value))
        return (KanCategory *)value.value;
    kan_expected("a category", value);
    return NULL;
}

const char *kan_category_name(const KanCategory *cat) {
    return KAN_MISSING(cat) ? NULL : cat->name;
}

bool kan_is_finalized(const KanCategory *cat) {
    return cat != NULL && cat->finalized;
}

bool kan_category_is(KanCategory *cat, const KanCategoryProperty *property) {
    return kan_property_state(&cat->header, property->property) == KAN_KNOWN_TRUE;
}

bool kan_has_category_property(KanCategory *cat, const char *property) {
    const KanCategoryProperty *found = kan_find_category_property(property);
    return cat != NULL && found != NULL && kan_category_is(cat, found);
}

bool kan_can_compute(KanCategory *cat, const char *operation) {
    return kan_operation_weight(cat, operation) >= 0;
}

int kan_operation_weight(KanCategory *cat, const char *operation) {
    const KanOp *op = kan_find_op(operation);
    return cat != NULL && op != NULL && kan_computes(cat, op) ? kan_slot(cat, op)->weight : -1;
}

KanCategory *kan_range_category(const KanCategory *cat) {
    return cat == NULL ? NULL : cat->range;
}

KanValue *kan_linear_ring(const KanCategory *cat) {
    return cat == NULL ? NULL : cat->ring;
}

bool kan_set_checks(KanCategory *cat, KanChecks checks) {
    if (KAN_MISSING(cat))
        return false;
    cat->checks = checks;
    cat->checks_results = checks != KAN_CHECKS_NONE;
    return true;
}

bool kan_set_logic(KanCategory *cat, bool on) {
    if (KAN_MISSING(cat))
        return false;
    cat->logic = on;
    return true;
}

bool kan_set_redirect(KanCategory *cat, const char *operation, bool on) {
    const KanOp *op = KAN_MISSING(cat) ? NULL : kan_op(operation);
    return op != NULL &&
           kan_record_set(kan_as_record(kan_component(cat, "redirects")), op->name, kan_bool(on)) != NULL;
}

bool kan_redirects(const KanCategory *cat, const KanOp *op) {
    static const char *component;
    if (component == NULL)
        component = kan_intern("redirects");
    const KanValue *switches = kan_record_peek(cat->components, component);
    return !kan_is_record(switches) ||
           kan_record_peek((const KanRecord *)switches, op->name) != KAN_FALSE_VALUE;
}
