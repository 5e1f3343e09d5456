/* From underlying cells to those of the wrapper, and back. */
#include "cap/wrap/wrapping.h"
#include "core/collections/record.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <string.h>

enum { FIRST_SWEEP_SIZE = 64 };

/* Where a cell with a datum of its own keeps its underlying cell. */
static const char underlying_component[] = "UnderlyingCell";

/* The parts are valid while the cell lives, since it retains them. Afterwards they are mere addresses. */
typedef struct {
    const KanClass *cls;
    size_t count;
    KanValue *const *parts;
    KanValue *weak_cell;
} Made;

static guint hash_made(const void *key) {
    const Made *made = key;
    uint64_t hash = 0;
    for (size_t i = 0; i < made->count; i++)
        hash = (hash ^ (uintptr_t)made->parts[i]) * UINT64_C(0x9e3779b97f4a7c15);
    return (guint)(hash >> 32);
}

static gboolean same_made(const void *a, const void *b) {
    const Made *x = a, *y = b;
    return x->cls == y->cls &&
           (x->count == 0 || memcmp(x->parts, y->parts, x->count * sizeof *x->parts) == 0);
}

static void free_made(void *made) {
    kan_unref(((Made *)made)->weak_cell);
    g_free(made);
}

static void clear_wrapping(void *data) {
    KanWrapping *wrapping = data;
    g_hash_table_unref(wrapping->made);
    g_clear_pointer(&wrapping->only, g_ptr_array_unref);
    g_clear_pointer(&wrapping->except, g_ptr_array_unref);
    kan_unref(wrapping->bases);
    for (size_t i = 0; i < KAN_WRAP_HOOKS; i++)
        kan_unref(wrapping->hooks[i]);
}

static void traverse_wrapping(const void *data, KanVisitor *visitor) {
    const KanWrapping *wrapping = data;
    kan_visit(visitor, wrapping->bases);
    for (size_t i = 0; i < KAN_WRAP_HOOKS; i++)
        kan_visit(visitor, wrapping->hooks[i]);
}

static const KanNativeClass wrapping_class = {"a wrapping", clear_wrapping, traverse_wrapping};

KanWrapping *kan_new_wrapping(KanCategory *cat) {
    cat->wrapping = kan_ref(kan_native(&wrapping_class, NULL, sizeof(KanWrapping)));
    KanWrapping *wrapping = kan_wrapping_of(cat);
    wrapping->made = g_hash_table_new_full(hash_made, same_made, free_made, NULL);
    wrapping->sweep_size = FIRST_SWEEP_SIZE;
    return wrapping;
}

KanWrapping *kan_wrapping_of(const KanCategory *cat) {
    return cat->wrapping != NULL ? kan_native_data(cat->wrapping, &wrapping_class) : NULL;
}

KanValue *kan_wrapped_base(const KanCategory *cat) {
    const KanWrapping *wrapping = cat != NULL ? kan_wrapping_of(cat) : NULL;
    return wrapping == NULL       ? NULL
           : wrapping->is_product ? kan_value(wrapping->bases)
                                  : wrapping->bases->items[0];
}

static KanValue *recall(const KanWrapping *wrapping, const KanClass *cls, KanValue *const *parts) {
    const Made *made =
        g_hash_table_lookup(wrapping->made, &(Made){cls, wrapping->bases->length, parts, NULL});
    return made != NULL ? kan_weak_target(made->weak_cell) : NULL;
}

static gboolean is_dead(void *made, G_GNUC_UNUSED void *value, G_GNUC_UNUSED void *data) {
    return kan_weak_target(((Made *)made)->weak_cell) == NULL;
}

static void remember(KanWrapping *wrapping, KanValue *cell, KanValue *const *parts) {
    if (g_hash_table_size(wrapping->made) >= wrapping->sweep_size) {
        g_hash_table_foreach_remove(wrapping->made, is_dead, NULL);
        wrapping->sweep_size = MAX(2 * (size_t)g_hash_table_size(wrapping->made), FIRST_SWEEP_SIZE);
    }
    size_t count = wrapping->bases->length;
    Made *made = g_malloc(sizeof *made + count * sizeof *parts);
    KanValue **copy = (KanValue **)(made + 1);
    for (size_t i = 0; i < count; i++)
        copy[i] = parts[i];
    *made = (Made){cell->cls, count, copy, kan_ref(kan_weak(cell))};
    g_hash_table_add(wrapping->made, made);
}

static bool is_cell_of(const KanCategory *cat, const KanClass *cls, KanValue *value) {
    if (kan_is_a(value, cls) && kan_cell(value)->category == cat)
        return true;
    if (kan_is_a(value, cls) && kan_cell(value)->category != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "expected %s of %s, but got one of %s", cls->name, cat->name,
                      kan_cell(value)->category->name);
    else
        kan_expected(kan_scoped_printf("%s of %s", cls->name, cat->name), value);
    return false;
}

/* Checks an underlying cell and gives its parts, which last as long as the scope and *underlying do. */
static KanValue *const *parts_of(const KanWrapping *wrapping, const KanClass *cls, KanValue **underlying) {
    if (!wrapping->is_product)
        return is_cell_of(kan_base_at(wrapping, 0), cls, *underlying) ? underlying : NULL;
    const KanList *list = kan_as_list(*underlying);
    if (list == NULL)
        return NULL;
    if (list->length != wrapping->bases->length)
        return kan_error(KAN_ERROR_ARGUMENT, "expected a cell for each of the %zu categories, but got %zu",
                         wrapping->bases->length, list->length);
    for (size_t i = 0; i < list->length; i++) {
        if (!is_cell_of(kan_base_at(wrapping, i), cls, kan_list_get((KanList *)list, i + 1))) {
            kan_prefix_error("component %zu: ", i + 1);
            return NULL;
        }
    }
    return list->length > 0 ? list->items : underlying;
}

static KanValue *underlying_of(const KanWrapping *wrapping, KanValue *const *parts) {
    return wrapping->is_product ? kan_make_immutable(kan_list_of(wrapping->bases->length, parts)) : parts[0];
}

static KanValue *wrap_end(KanCategory *cat, const KanClass *cls, KanValue *const *parts, bool source) {
    const KanWrapping *wrapping = kan_wrapping_of(cat);
    size_t count = wrapping->bases->length;
    KanValue *one = NULL;
    g_autofree KanValue **several = count > 1 ? g_new(KanValue *, count) : NULL;
    KanValue **ends = count > 1 ? several : &one;
    for (size_t i = 0; i < count; i++)
        ends[i] = (KanValue *)(source != wrapping->opposite ? kan_cell(parts[i])->source
                                                            : kan_cell(parts[i])->range);
    return kan_wrap_parts(cat, cls == &kan_morphism_class ? &kan_object_class : &kan_morphism_class, ends);
}

static bool has_own_datum(const KanWrapping *wrapping, const KanClass *cls) {
    return wrapping->hooks[KAN_WRAP_OBJECT] != NULL && cls != &kan_two_cell_class;
}

static KanValue *kept_underlying(KanValue *cell) {
    const KanRecord *components = kan_cell(cell)->components;
    return components != NULL ? kan_record_peek(components, kan_intern(underlying_component)) : NULL;
}

static KanValue *make(KanCategory *cat, const KanClass *cls, KanValue *const *parts) {
    const KanWrapping *wrapping = kan_wrapping_of(cat);
    KanValue *underlying = underlying_of(wrapping, parts);
    bool by_hook = has_own_datum(wrapping, cls);
    if (cls == &kan_object_class)
        return by_hook ? kan_call(wrapping->hooks[KAN_WRAP_OBJECT], KAN_ARGS(cat, underlying))
                       : kan_value(kan_object(cat, underlying));
    KanValue *source = wrap_end(cat, cls, parts, true);
    KanValue *range = source != NULL ? wrap_end(cat, cls, parts, false) : NULL;
    if (range == NULL)
        return NULL;
    if (cls == &kan_two_cell_class)
        return kan_value(kan_two_cell(cat, (KanMorphism *)source, underlying, (KanMorphism *)range));
    return by_hook ? kan_call(wrapping->hooks[KAN_WRAP_MORPHISM], KAN_ARGS(cat, source, underlying, range))
                   : kan_value(kan_morphism(cat, (KanObject *)source, underlying, (KanObject *)range));
}

KanValue *kan_wrap_parts(KanCategory *cat, const KanClass *cls, KanValue *const *parts) {
    KanWrapping *wrapping = kan_wrapping_of(cat);
    KanValue *cell = recall(wrapping, cls, parts);
    if (cell != NULL || (cell = make(cat, cls, parts)) == NULL)
        return cell;
    if (has_own_datum(wrapping, cls)) {
        if (!is_cell_of(cat, cls, cell)) {
            kan_prefix_error("wrap_%s: ", cls == &kan_object_class ? "object" : "morphism");
            return NULL;
        }
        /* The author may hand out one cell for many underlying ones. */
        if (kept_underlying(cell) != NULL)
            return cell;
        if (!kan_set_component(cell, underlying_component, underlying_of(wrapping, parts)))
            return NULL;
    }
    remember(wrapping, cell, parts);
    return cell;
}

static KanWrapping *required_wrapping(const KanCategory *cat) {
    if (KAN_MISSING(cat))
        return NULL;
    return cat->wrapping != NULL ? kan_wrapping_of(cat)
                                 : kan_error(KAN_ERROR_ARGUMENT, "%s wraps no other category", cat->name);
}

static KanValue *wrap(KanCategory *cat, const KanClass *cls, KanValue *underlying) {
    const KanWrapping *wrapping = required_wrapping(cat);
    KanValue *const *parts = wrapping != NULL ? parts_of(wrapping, cls, &underlying) : NULL;
    /* A hook could change the caller's list. */
    if (parts != NULL && wrapping->is_product && wrapping->bases->length > 0)
        parts = kan_list_of(wrapping->bases->length, parts)->items;
    return parts != NULL ? kan_wrap_parts(cat, cls, parts) : NULL;
}

KanObject *kan_wrap_object(KanCategory *cat, KanAny underlying) {
    return (KanObject *)wrap(cat, &kan_object_class, underlying.value);
}

KanMorphism *kan_wrap_morphism(KanCategory *cat, KanAny underlying) {
    return (KanMorphism *)wrap(cat, &kan_morphism_class, underlying.value);
}

KanTwoCell *kan_wrap_two_cell(KanCategory *cat, KanAny underlying) {
    return (KanTwoCell *)wrap(cat, &kan_two_cell_class, underlying.value);
}

static KanValue *call_unwrap_hook(const KanWrapping *wrapping, KanValue *value) {
    const KanCell *cell = kan_cell(value);
    if (value->cls == &kan_object_class)
        return kan_call(wrapping->hooks[KAN_UNWRAP_OBJECT], KAN_ARGS(cell->category, value));
    KanValue *source = kan_unwrap((KanValue *)(wrapping->opposite ? cell->range : cell->source));
    KanValue *range =
        source != NULL ? kan_unwrap((KanValue *)(wrapping->opposite ? cell->source : cell->range)) : NULL;
    return kan_call(wrapping->hooks[KAN_UNWRAP_MORPHISM], KAN_ARGS(cell->category, source, value, range));
}

static KanValue *unwrap_by_hook(KanWrapping *wrapping, KanValue *cell) {
    KanValue *underlying = call_unwrap_hook(wrapping, cell);
    if (underlying == NULL)
        return NULL;
    KanValue *const *parts = parts_of(wrapping, cell->cls, &underlying);
    if (parts == NULL) {
        kan_prefix_error("unwrap_%s: ", cell->cls == &kan_object_class ? "object" : "morphism");
        return NULL;
    }
    KanValue *kept = underlying_of(wrapping, parts);
    if (!kan_set_component(cell, underlying_component, kept))
        return NULL;
    if (recall(wrapping, cell->cls, parts) == NULL)
        remember(wrapping, cell, parts);
    return kept;
}

KanValue *kan_unwrap(KanAny cell) {
    KanWrapping *wrapping = required_wrapping(kan_category_of(cell));
    if (wrapping == NULL)
        return NULL;
    if (!has_own_datum(wrapping, cell.value->cls))
        return kan_cell(cell)->datum != KAN_NOTHING_VALUE
                   ? kan_cell(cell)->datum
                   : kan_error(KAN_ERROR_ARGUMENT, "got %s of %s that has no underlying cell",
                               cell.value->cls->name, kan_cell(cell)->category->name);
    KanValue *kept = kept_underlying(cell.value);
    return kept != NULL ? kan_hold(kept) : unwrap_by_hook(wrapping, cell.value);
}

KanValue *kan_part_of(KanValue *cell, size_t index) {
    KanValue *underlying = kan_unwrap(cell);
    if (underlying == NULL || !kan_wrapping_of(kan_cell(cell)->category)->is_product)
        return underlying;
    return kan_list_get(kan_as_list(underlying), index + 1);
}
