/* Categories and representations: the filters that an object has from birth. */
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/objects/builtin.h"

#include <kan/data.h>

KanFilter *kan_new_category_filter(const char *name, KanFilter *super) {
    return kan_simple_filter(name, KAN_FILTER_CATEGORY, super);
}

static bool check_slots(const char *name, const KanFilterSet *implied, KanList *slots) {
    for (size_t i = 0; i < kan_list_length(slots); i++) {
        KanValue *slot = slots->items[i];
        bool positional = kan_is_small(slot) && kan_small_of(slot) > 0;
        if (!positional && !kan_is_string(slot)) {
            kan_set_error(KAN_ERROR_ARGUMENT, "slot %zu of %s must be a name or a position", i + 1, name);
            return false;
        }
        const KanFilter *base =
            positional ? kan_filters.IsPositionalObjectRep : kan_filters.IsComponentObjectRep;
        if (!kan_filter_set_has(implied, base)) {
            kan_set_error(KAN_ERROR_ARGUMENT, "slot %zu of %s is a %s, so the representation must imply %s",
                          i + 1, name, positional ? "position" : "name", base->name);
            return false;
        }
    }
    return true;
}

static bool check_one_base(const char *name, const KanFilterSet *implied) {
    const KanFilter *bases[] = {kan_filters.IsInternalRep, kan_filters.IsDataObjectRep,
                                kan_filters.IsComponentObjectRep, kan_filters.IsPositionalObjectRep};
    const KanFilter *found = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(bases); i++) {
        if (!kan_filter_set_has(implied, bases[i]))
            continue;
        if (found != NULL) {
            kan_set_error(KAN_ERROR_ARGUMENT, "%s cannot imply both %s and %s", name, found->name,
                          bases[i]->name);
            return false;
        }
        found = bases[i];
    }
    return true;
}

KanFilter *kan_new_representation(const char *name, KanFilter *super, KanList *slots) {
    if (KAN_MISSING(name) || KAN_MISSING(super))
        return NULL;
    g_auto(KanFilterSet) implied = kan_filter_closure(super);
    if (!check_one_base(name, &implied) || !check_slots(name, &implied, slots))
        return NULL;
    KanFilter *representation = kan_simple_filter(name, KAN_FILTER_REPRESENTATION, super);
    representation->slots = slots == NULL ? NULL : kan_ref(kan_immutable(slots));
    return representation;
}

typedef KanFilter *(*Lifting)(KanFilter *simple);

/* The and-filter of `start` and of what `lift` makes of each part. */
static KanFilter *lift_parts(KanFilter *start, const KanFilter *filter, Lifting lift, bool categories_only) {
    if (!kan_may_go_on())
        return NULL;
    for (size_t i = 0; filter != NULL && start != NULL && i < filter->count; i++)
        if (!categories_only || filter->parts[i]->kind == KAN_FILTER_CATEGORY)
            start = kan_filter_and(start, lift(filter->parts[i]));
    return start;
}

static KanFilter *lifted_category(const char *how, const KanFilter *simple, KanFilter *base, Lifting lift) {
    KanFilter *super = lift_parts(base, simple->super, lift, true);
    if (super == NULL)
        return NULL;
    return kan_ref(kan_new_category_filter(kan_scoped_printf("%s(%s)", how, simple->name), super));
}

static KanFilter *collections_of(KanFilter *simple) {
    if (simple->collections != NULL)
        return simple->collections;
    simple->collections =
        lifted_category("CategoryCollections", simple, kan_filters.IsCollection, collections_of);
    if (simple->collections != NULL)
        simple->collections->from_contents = true;
    kan_rule_epoch++; /* collections families that exist already imply it too */
    return simple->collections;
}

static KanFilter *families_of(KanFilter *simple) {
    if (simple->family_category == NULL)
        simple->family_category =
            lifted_category("CategoryFamily", simple, kan_filters.IsFamily, families_of);
    return simple->family_category;
}

static KanFilter *lift_category(KanFilter *category, KanFilter *base, Lifting lift) {
    if (KAN_MISSING(category))
        return NULL;
    return category->count == 0 ? base : lift_parts(kan_filters.IsObject, category, lift, false);
}

KanFilter *kan_category_collections(KanFilter *category) {
    return lift_category(category, kan_filters.IsCollection, collections_of);
}

KanFilter *kan_category_family(KanFilter *category) {
    return lift_category(category, kan_filters.IsFamily, families_of);
}
