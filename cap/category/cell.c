/* Making cells, and reading them. */
#include "cap/category/caches.h"
#include "cap/category/theorems.h"
#include "core/memory/birth.h"
#include "core/memory/errors.h"
#include "core/objects/type.h"

#include <kan/objects.h>

KanCellKinds kan_cell_kinds;

static void clear_cell(KanValue *value) {
    KanCell *cell = (KanCell *)value;
    if (cell->facts != NULL)
        kan_theorems_forget(cell);
    if (cell->keyed != NULL)
        kan_cache_forget_cell(cell);
    kan_unref(cell->components);
    kan_unref(cell->datum);
    kan_unref((KanValue *)cell->source);
    kan_unref((KanValue *)cell->range);
    kan_unref(cell->category);
}

static void traverse_cell(const KanValue *value, KanVisitor *visitor) {
    const KanCell *cell = (const KanCell *)value;
    kan_visit(visitor, cell->category);
    kan_visit(visitor, cell->datum);
    kan_visit(visitor, (KanValue *)cell->source);
    kan_visit(visitor, (KanValue *)cell->range);
    kan_visit(visitor, cell->components);
    if (cell->keyed != NULL)
        kan_cache_traverse_cell(cell, visitor);
}

static KanRecord **components_of(KanValue *value) {
    return &((KanCell *)value)->components;
}

const KanClass kan_object_class = {"an object", clear_cell,    traverse_cell,
                                   NULL,        components_of, kan_theorems_learned};
const KanClass kan_morphism_class = {"a morphism", clear_cell,    traverse_cell,
                                     NULL,         components_of, kan_theorems_learned};
const KanClass kan_two_cell_class = {"a 2-cell", clear_cell,    traverse_cell,
                                     NULL,       components_of, kan_theorems_learned};

static KanType *type_in(const KanCategory *cat, const KanClass *cls) {
    if (cls == &kan_morphism_class)
        return cat != NULL ? cat->morphism_type : kan_cell_kinds.morphism_type;
    if (cls == &kan_object_class)
        return cat != NULL ? cat->object_type : kan_cell_kinds.object_type;
    return kan_cell_kinds.two_cell_type;
}

bool kan_join_category(KanCell *cell, KanCategory *cat) {
    if (cell->category == cat)
        return true;
    if (cell->category != NULL) {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s of %s cannot be part of %s", cell->header.cls->name,
                      cell->category->name, cat->name);
        return false;
    }
    if (cell->source != NULL &&
        !(kan_join_category(cell->source, cat) && kan_join_category(cell->range, cat)))
        return false;
    cell->category = kan_ref(cat);
    const KanFilterSet *filters = &type_in(cat, cell->header.cls)->filters;
    return kan_set_filter(&cell->header, kan_filter_of_parts(filters->count, filters->members));
}

static inline __attribute__((always_inline)) KanCell *
new_cell(const KanClass *cls, KanCategory *cat, KanCell *source, KanValue *datum, KanCell *range) {
    static uint64_t births;
    KanCell *cell = (KanCell *)kan_allocate_small(cls, type_in(cat, cls), sizeof *cell);
    cell->category = kan_ref(cat);
    cell->datum = kan_ref(datum);
    cell->source = source;
    cell->range = range;
    if (source != NULL) {
        source->header.references++;
        range->header.references++;
    }
    cell->components = NULL;
    cell->facts = NULL;
    cell->keyed = NULL;
    cell->birth = ++births;
    bool born = (cat == NULL || !cat->logic || kan_theorems_born(cell)) && kan_object_born(&cell->header);
    return born ? cell : NULL;
}

static inline bool is_end(KanAny end, const KanClass *cls, KanCategory *cat, const char *role) {
    if (G_UNLIKELY(!kan_is_a(end.value, cls))) {
        kan_expected(kan_scoped_printf("%s as %s", cls->name, role), end);
        return false;
    }
    return G_LIKELY(kan_cell(end)->category == cat) || cat == NULL || kan_join_category(kan_cell(end), cat);
}

KanObject *kan_object(KanCategory *cat, KanAny datum) {
    if (KAN_MISSING(cat) || KAN_MISSING(datum.value))
        return NULL;
    return (KanObject *)new_cell(&kan_object_class, cat, NULL, datum.value, NULL);
}

KanObject *kan_loose_object(KanAny datum) {
    return KAN_MISSING(datum.value) ? NULL
                                    : (KanObject *)new_cell(&kan_object_class, NULL, NULL, datum.value, NULL);
}

static inline __attribute__((always_inline)) KanMorphism *new_morphism(KanCategory *cat, KanObject *source,
                                                                       KanValue *datum, KanObject *range) {
    if (!is_end(source, &kan_object_class, cat, "source") || !is_end(range, &kan_object_class, cat, "range"))
        return NULL;
    return (KanMorphism *)new_cell(&kan_morphism_class, cat, kan_cell(source), datum, kan_cell(range));
}

KanMorphism *kan_morphism(KanCategory *cat, KanObject *source, KanAny datum, KanObject *range) {
    return KAN_MISSING(cat) || KAN_MISSING(datum.value) ? NULL
                                                        : new_morphism(cat, source, datum.value, range);
}

KanMorphism *kan_loose_morphism(KanObject *source, KanAny datum, KanObject *range) {
    return KAN_MISSING(datum.value) ? NULL : new_morphism(NULL, source, datum.value, range);
}

KanTwoCell *kan_two_cell(KanCategory *cat, KanMorphism *source, KanAny datum, KanMorphism *range) {
    if (KAN_MISSING(cat) || KAN_MISSING(datum.value) || !is_end(source, &kan_morphism_class, cat, "source") ||
        !is_end(range, &kan_morphism_class, cat, "range"))
        return NULL;
    return (KanTwoCell *)new_cell(&kan_two_cell_class, cat, kan_cell(source), datum.value, kan_cell(range));
}

static inline KanCell *checked(const KanValue *value, const KanClass *cls) {
    if (G_LIKELY(kan_is_a(value, cls)))
        return (KanCell *)value;
    kan_expected(cls->name, (KanValue *)value);
    return NULL;
}

KanValue *kan_datum(KanAny cell) {
    if (G_LIKELY(kan_is_cell(cell.value)))
        return kan_cell(cell)->datum;
    if (kan_is_category(cell))
        return ((const KanCategory *)cell.value)->datum;
    kan_expected("a cell or a category", cell);
    return NULL;
}

KanCategory *kan_category_of(KanAny cell) {
    if (!kan_is_cell(cell.value)) {
        kan_expected("an object, a morphism or a 2-cell", cell);
        return NULL;
    }
    if (kan_cell(cell)->category == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "got %s that belongs to no category yet", cell.value->cls->name);
    return kan_cell(cell)->category;
}

KanObject *kan_source(const KanMorphism *morphism) {
    const KanCell *cell = checked((const KanValue *)morphism, &kan_morphism_class);
    return cell == NULL ? NULL : (KanObject *)cell->source;
}

KanObject *kan_range(const KanMorphism *morphism) {
    const KanCell *cell = checked((const KanValue *)morphism, &kan_morphism_class);
    return cell == NULL ? NULL : (KanObject *)cell->range;
}

KanMorphism *kan_two_cell_source(const KanTwoCell *two_cell) {
    const KanCell *cell = checked((const KanValue *)two_cell, &kan_two_cell_class);
    return cell == NULL ? NULL : (KanMorphism *)cell->source;
}

KanMorphism *kan_two_cell_range(const KanTwoCell *two_cell) {
    const KanCell *cell = checked((const KanValue *)two_cell, &kan_two_cell_class);
    return cell == NULL ? NULL : (KanMorphism *)cell->range;
}

bool kan_is_object(KanAny value) {
    return kan_is_a(value.value, &kan_object_class);
}

bool kan_is_morphism(KanAny value) {
    return kan_is_a(value.value, &kan_morphism_class);
}

bool kan_is_two_cell(KanAny value) {
    return kan_is_a(value.value, &kan_two_cell_class);
}

KanObject *kan_as_object(KanAny value) {
    return (KanObject *)checked(value.value, &kan_object_class);
}

KanMorphism *kan_as_morphism(KanAny value) {
    return (KanMorphism *)checked(value.value, &kan_morphism_class);
}

KanTwoCell *kan_as_two_cell(KanAny value) {
    return (KanTwoCell *)checked(value.value, &kan_two_cell_class);
}
