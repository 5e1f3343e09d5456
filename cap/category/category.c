/* The life of a category: what is stated about it, and Finalize. */
#include "cap/category/caches.h"
#include "cap/category/later.h"
#include "cap/category/routes.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/objects/attribute.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/script.h>

/* Calls `act` on each value that the category retains, apart from its caches. */
#define EACH_CHILD(cat, act)                                                                                 \
    KanValue *const children[] = {(cat)->datum,                                                              \
                                  (cat)->ring,                                                               \
                                  (cat)->routes,                                                             \
                                  (cat)->theory,                                                             \
                                  (cat)->wrapping,                                                           \
                                  (cat)->construction,                                                       \
                                  kan_value((cat)->bases),                                                   \
                                  (cat)->cache_hashes[0],                                                    \
                                  (cat)->cache_hashes[1],                                                    \
                                  kan_value((cat)->components),                                              \
                                  kan_value((cat)->object_type),                                             \
                                  kan_value((cat)->morphism_type),                                           \
                                  (cat)->range == (cat) ? NULL : kan_value((cat)->range)};                   \
    for (size_t i = 0; i < G_N_ELEMENTS(children) + (cat)->slot_count; i++) {                                \
        KanValue *child =                                                                                    \
            i < G_N_ELEMENTS(children) ? children[i] : (cat)->slots[i - G_N_ELEMENTS(children)].value;       \
        if (child != NULL)                                                                                   \
            (act);                                                                                           \
    }

static void clear_category(KanValue *value) {
    KanCategory *cat = (KanCategory *)value;
    kan_cache_drop_all(cat);
    EACH_CHILD(cat, kan_unref(child))
    g_free(cat->slots);
    g_free(cat->places);
    g_free(cat->name);
    g_clear_error(&cat->fault);
}

static void traverse_category(const KanValue *value, KanVisitor *visitor) {
    const KanCategory *cat = (const KanCategory *)value;
    EACH_CHILD(cat, kan_visit(visitor, child))
    kan_cache_traverse_category(cat, visitor);
}

static KanRecord **components_of(KanValue *value) {
    return &((KanCategory *)value)->components;
}

/* A new property may open new routes. */
static bool learned(KanValue *value, G_GNUC_UNUSED KanOperation *property, G_GNUC_UNUSED bool truth) {
    ((KanCategory *)value)->settled_at = 0;
    return true;
}

const KanClass kan_category_class = {"a category", clear_category, traverse_category,
                                     NULL,         components_of,  learned};

void kan_category_settle(KanCategory *cat) {
    kan_routes_choose(cat);
    cat->settled_at = kan_table_epoch;
}

KanCategory *kan_category(const char *name) {
    if (KAN_MISSING(name))
        return NULL;
    KanCategory *cat = KAN_NEW(KanCategory, &kan_category_class, kan_cell_kinds.category_type);
    cat->name = g_utf8_make_valid(name, -1);
    cat->datum = KAN_NOTHING_VALUE;
    cat->checks = KAN_CHECKS_STANDARD;
    cat->caching = KAN_CACHE_WEAK;
    cat->checks_results = cat->logic = true;
    cat->object_type = kan_ref(kan_cell_kinds.object_type);
    cat->morphism_type = kan_ref(kan_cell_kinds.morphism_type);
    return kan_set_component(cat, "redirects", kan_record()) && kan_object_born(&cat->header) ? cat : NULL;
}

bool kan_remember_fault(KanCategory *cat, bool done) {
    if (!done && cat != NULL && !cat->finalized && cat->fault == NULL && kan_last_error() != NULL)
        cat->fault = g_error_copy(kan_last_error());
    return done;
}

bool kan_set_category_property(KanCategory *cat, const char *property) {
    const KanCategoryProperty *found = KAN_MISSING(cat) ? NULL : kan_category_property(property);
    return kan_remember_fault(cat, found != NULL && kan_set_property(&cat->header, found->property, true));
}

static bool replace(KanCategory *cat, KanValue **field, KanAny value) {
    if (KAN_MISSING(value.value))
        return kan_remember_fault(cat, false);
    kan_adopt(*field);
    *field = kan_ref_value(value);
    cat->settled_at = 0;
    return true;
}

bool kan_set_category_datum(KanCategory *cat, KanAny datum) {
    return !KAN_MISSING(cat) && replace(cat, &cat->datum, datum);
}

bool kan_set_linear_ring(KanCategory *cat, KanValue *ring) {
    return !KAN_MISSING(cat) && replace(cat, &cat->ring, ring);
}

bool kan_link_range_category(KanCategory *cat, KanCategory *range) {
    if (KAN_MISSING(cat) || KAN_MISSING(range))
        return false;
    if (cat->range == range)
        return true;
    if (cat->range != NULL || (range != cat && !range->finalized)) {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s cannot become the range category of %s: %s", range->name,
                      cat->name, cat->range != NULL ? "that has one already" : "finalize it first");
        return false;
    }
    cat->range = range == cat ? cat : kan_ref(range);
    cat->settled_at = 0;
    return kan_set_category_property(cat, range == cat ? "IsItsOwnRangeCategory"
                                                       : "IsEquippedWithHomomorphismStructure");
}

bool kan_set_range_category(KanCategory *cat, KanCategory *range) {
    return kan_remember_fault(cat, kan_link_range_category(cat, range));
}

static bool refine(KanCategory *cat, KanType **type, KanFilter *filter) {
    return filter == NULL || replace(cat, (KanValue **)type, kan_type_with(*type, filter));
}

bool kan_set_cell_filters(KanCategory *cat, KanFilter *objects, KanFilter *morphisms) {
    return !KAN_MISSING(cat) && refine(cat, &cat->object_type, objects) &&
           refine(cat, &cat->morphism_type, morphisms);
}

KanCategory *kan_finalize(KanCategory *cat) {
    if (KAN_MISSING(cat) || cat->finalized)
        return cat;
    if (cat->fault != NULL)
        return kan_error((KanErrorCode)cat->fault->code, "cannot finalize %s: %s", cat->name,
                         cat->fault->message);
    KanTruth wanted = kan_take_call_flag("FinalizeCategory", true);
    if (wanted != KAN_TRUE)
        return wanted == KAN_FALSE ? cat : NULL;
    kan_category_settle(cat);
    if (!kan_routes_finalize(cat))
        return NULL;
    cat->finalized = true;
    if (cat->builder != NULL)
        kan_watch_for_inheritance(cat);
    return cat;
}
