/* The types of built-in lists, whose families follow from their entries. */
#include "core/collections/any_list.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

/* A list that is nested deeper, as a cyclic one is, counts as not homogeneous. */
enum { MAX_DEPTH = 64, LISTS_BEFORE_MEMO = 4096 };

static KanFilterSet filters_of_shape(const KanFamily *family, unsigned shape) {
    const KanBuiltinFilters *is = &kan_filters;
    bool empty = (shape & KAN_SHAPE_EMPTY) != 0;
    bool characters = family->elements == kan_families.CharsFamily;
    const KanFilter *filters[] = {
        family->implied,
        is->IsListDefault,
        is->IsCopyable,
        is->IsFinite,
        empty ? is->IsEmpty : is->IsEmpty->attribute->tester,
        shape & KAN_SHAPE_STRING_REP  ? is->IsStringRep
        : shape & KAN_SHAPE_RANGE_REP ? is->IsRangeRep
                                      : is->IsPlistRep,
        empty || characters ? is->IsString : NULL,
        shape & KAN_SHAPE_MUTABLE ? is->IsMutable : NULL,
        shape & KAN_SHAPE_DENSE ? is->IsDenseList : NULL,
        shape & KAN_SHAPE_TABLE ? is->IsTable : NULL,
        shape & KAN_SHAPE_RANGE ? is->IsRange : NULL,
        empty || shape & KAN_SHAPE_SET ? is->IsSSortedList : NULL,
        shape & KAN_SHAPE_DISTINCT ? is->IsDuplicateFree : NULL,
    };
    KanFilterSet set = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++)
        kan_filter_set_add(&set, filters[i]);
    kan_filter_set_close(&set);
    return set;
}

KanType *kan_list_type(KanFamily *family, unsigned shape) {
    kan_family_refresh(family);
    if (family->list_types == NULL)
        family->list_types = g_new0(KanType *, KAN_LIST_SHAPES);
    if (family->list_types[shape] == NULL)
        family->list_types[shape] = kan_ref(kan_intern_type(family, filters_of_shape(family, shape), NULL));
    return family->list_types[shape];
}

typedef struct {
    size_t lists;
    GHashTable *known; /* list -> family; without it, shared sublists could take exponential time */
    bool too_deep;
} Scan;

static KanFamily *family_from_entries(const KanList *list, Scan *scan, unsigned depth);

static KanFamily *family_of_entry(KanValue *entry, Scan *scan, unsigned depth) {
    if (!kan_has_entries(entry))
        return kan_outer_type(entry)->family;
    if (++scan->lists == LISTS_BEFORE_MEMO)
        scan->known = g_hash_table_new(NULL, NULL);
    KanFamily *family = scan->known == NULL ? NULL : g_hash_table_lookup(scan->known, entry);
    if (family != NULL)
        return family;
    family = family_from_entries((const KanList *)entry, scan, depth + 1);
    if (scan->known != NULL && entry->references > 1)
        g_hash_table_insert(scan->known, entry, family);
    return family;
}

static KanFamily *family_from_entries(const KanList *list, Scan *scan, unsigned depth) {
    scan->too_deep |= depth > MAX_DEPTH;
    KanFamily *common = NULL;
    for (size_t i = 0; i < list->length; i++) {
        KanValue *entry = list->items[i];
        if (entry == NULL || scan->too_deep)
            return kan_families.ListsFamily;
        KanFamily *family =
            kan_is_small(entry) ? kan_families.CyclotomicsFamily : family_of_entry(entry, scan, depth);
        if (common != NULL && family != common)
            return kan_families.ListsFamily;
        common = family;
    }
    if (common == NULL || scan->too_deep || common->depth == KAN_FAMILY_DEPTH_LIMIT)
        return kan_families.ListsFamily;
    return common->collections != NULL ? common->collections : kan_collections_family(common);
}

static bool is_dense(const KanList *list) {
    for (size_t i = 0; i < list->length; i++)
        if (list->items[i] == NULL)
            return false;
    return true;
}

static bool is_progression(const KanList *list) {
    int64_t step = 0;
    for (size_t i = 0; i < list->length; i++) {
        if (!kan_is_small(list->items[i]))
            return false;
        int64_t difference = i == 0 ? 0 : kan_small_of(list->items[i]) - kan_small_of(list->items[i - 1]);
        if (i > 0 && (difference == 0 || (i > 1 && difference != step)))
            return false;
        step = difference;
    }
    return true;
}

/* For a list whose entries are collections. */
static bool is_table(const KanList *list) {
    for (size_t i = 0; i < list->length; i++)
        if (!kan_type_has_simple(kan_outer_type(list->items[i]), kan_filters.IsList))
            return false;
    return true;
}

KanType *kan_type_from_entries(const KanList *list) {
    Scan scan = {0};
    KanFamily *family = family_from_entries(list, &scan, 0);
    g_clear_pointer(&scan.known, g_hash_table_unref);
    unsigned shape = list->header.flags & KAN_FLAG_MUTABLE ? KAN_SHAPE_MUTABLE : 0;
    if (kan_evidently_a_set(&list->header))
        shape |= KAN_SHAPE_SET;
    else if (list->header.flags & KAN_FLAG_DISTINCT)
        shape |= KAN_SHAPE_DISTINCT;
    if (family->elements == NULL)
        return kan_list_type(family, is_dense(list) ? shape | KAN_SHAPE_DENSE : shape);
    if (is_progression(list))
        shape |= KAN_SHAPE_RANGE;
    if (family->elements->elements != NULL && is_table(list))
        shape |= KAN_SHAPE_TABLE;
    return kan_list_type(family, shape);
}
