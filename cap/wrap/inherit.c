/* What a wrapper takes over from its bases. */
#include "cap/derive/solver.h"
#include "cap/install/pipeline.h"
#include "cap/table/op_ids.h"
#include "cap/wrap/wrapping.h"
#include "core/memory/errors.h"
#include "core/memory/sized.h"

#include <kan/data.h>
#include <kan/operations.h>

static bool refuse(const KanCategory *cat, const char *cause) {
    kan_set_error(KAN_ERROR_ARGUMENT, "cannot build %s: %s", cat->name, cause);
    return false;
}

static KanList *bases_in(const KanCategory *cat, KanValue *base) {
    KanList *given = kan_is_list(base) ? kan_as_list(base) : KAN_LIST(base);
    KanList *bases = given != NULL ? kan_list() : NULL;
    for (size_t i = 1; bases != NULL && i <= given->length; i++) {
        KanCategory *each = kan_as_category(kan_list_get(given, i));
        if (each != NULL && !each->finalized &&
            !refuse(cat, kan_scoped_printf("finalize %s first", each->name)))
            return NULL;
        bases = kan_list_add(bases, each);
    }
    return (KanList *)kan_make_immutable(bases);
}

static bool attach(KanCategory *cat, KanValue *base, const KanWrapOptions *options) {
    KanValue *hooks[KAN_WRAP_HOOKS] = {options->wrap_object, options->wrap_morphism, options->unwrap_object,
                                       options->unwrap_morphism};
    if (cat->finalized || cat->wrapping != NULL || cat->builder != NULL)
        return refuse(cat, cat->finalized ? "it is finalized already" : "it wraps a category already");
    if (options->opposite && kan_is_list(base))
        return refuse(cat, "an opposite has one category as its base, not a list");
    for (size_t i = 0; i < KAN_WRAP_HOOKS; i++) {
        if ((hooks[i] == NULL) != (hooks[0] == NULL) || (hooks[i] != NULL && !kan_is_function(hooks[i])))
            return refuse(cat, "wrap_object, wrap_morphism, unwrap_object and unwrap_morphism must be "
                               "functions, and come all together");
    }
    KanList *bases = bases_in(cat, base);
    if (bases == NULL)
        return false;
    KanWrapping *wrapping = kan_new_wrapping(cat);
    wrapping->bases = kan_ref(bases);
    wrapping->is_product = kan_is_list(base);
    wrapping->opposite = options->opposite;
    for (size_t i = 0; i < KAN_WRAP_HOOKS; i++)
        wrapping->hooks[i] = kan_ref(hooks[i]);
    return true;
}

/* ---- The ring and the range category ---- */

static bool inherit_ring(KanCategory *cat, const KanWrapping *wrapping) {
    KanValue *ring = wrapping->bases->length > 0 ? kan_base_at(wrapping, 0)->ring : NULL;
    for (size_t i = 0; i < wrapping->bases->length; i++)
        ring = kan_base_at(wrapping, i)->ring == ring ? ring : NULL;
    return cat->ring != NULL || ring == NULL || kan_set_linear_ring(cat, ring);
}

static bool wraps_ranges_of(const KanCategory *range, const KanWrapping *wrapping) {
    const KanWrapping *of_range = range != NULL ? kan_wrapping_of(range) : NULL;
    if (of_range == NULL || of_range->opposite || of_range->bases->length != wrapping->bases->length)
        return false;
    for (size_t i = 0; i < wrapping->bases->length; i++) {
        if (kan_base_at(of_range, i) != kan_base_at(wrapping, i)->range)
            return false;
    }
    return true;
}

static bool inherit_range(KanCategory *cat, KanWrapping *wrapping) {
    KanCategory *range = !wrapping->is_product            ? kan_base_at(wrapping, 0)->range
                         : wraps_ranges_of(cat, wrapping) ? cat
                                                          : NULL;
    if (cat->range == NULL && range != NULL && !kan_link_range_category(cat, range))
        return false;
    wrapping->wraps_range = wraps_ranges_of(cat->range, wrapping);
    return true;
}

/* ---- Properties ---- */

static bool is_inherited(const KanSolver *solver, const KanWrapping *wrapping,
                         const KanCategoryProperty *property) {
    const KanCategoryProperty *in_base = wrapping->opposite ? property->dual : property;
    for (size_t i = 0; i < solver->base_count; i++) {
        if (in_base == NULL || !solver->bases[i]->holds[in_base->id])
            return false;
    }
    /* A product of categories over different rings is not linear, for instance. */
    for (guint i = 0; wrapping->is_product && i < property->defining_operations->len; i++) {
        if (!kan_can_forward(solver->category, property->defining_operations->pdata[i]))
            return false;
    }
    return true;
}

/* ---- Operations ---- */

/* These are about the data of the wrapper's own cells. */
static bool is_about_data(const KanOp *op) {
    return op->id == KAN_OP_OBJECT_CONSTRUCTOR || op->id == KAN_OP_OBJECT_DATUM ||
           op->id == KAN_OP_MORPHISM_CONSTRUCTOR || op->id == KAN_OP_MORPHISM_DATUM;
}

/* The bases' own caches use these, with their hashes. */
static bool is_about_caches(const KanOp *op) {
    return op->id == KAN_OP_IS_EQUAL_FOR_CACHE_FOR_OBJECTS ||
           op->id == KAN_OP_IS_EQUAL_FOR_CACHE_FOR_MORPHISMS;
}

static bool is_same_end(KanCategory *cat, KanObject *given, KanObject *actual, const char *end) {
    KanTruth same = given == actual ? KAN_TRUE : kan_is_equal_for_objects(cat, given, actual);
    if (same == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "the %s does not match the underlying morphism", end);
    return same == KAN_TRUE;
}

static KanValue *run_on_data(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    if (op->id == KAN_OP_OBJECT_CONSTRUCTOR)
        return kan_value(kan_wrap_object(cat, args[0]));
    if (op->id != KAN_OP_MORPHISM_CONSTRUCTOR)
        return kan_unwrap(args[0]);
    KanMorphism *morphism = kan_wrap_morphism(cat, args[1]);
    bool fits = morphism != NULL && is_same_end(cat, (KanObject *)args[0], kan_source(morphism), "source") &&
                is_same_end(cat, (KanObject *)args[2], kan_range(morphism), "range");
    return fits ? kan_value(morphism) : NULL;
}

static bool is_primitive(const KanSolver *base, const KanOp *op) {
    return base->added[op->id] != KAN_NO_WEIGHT ||
           (base->route[op->id] != NULL && kan_is_constructor_primitive(base->route[op->id]));
}

/* The largest weight in a base, so that no derivation in the wrapper is cheaper; 0 if one lacks it. */
static int32_t inherited_weight(const KanSolver *solver, const KanWrapping *wrapping, const KanOp *op) {
    const KanOp *in_base = wrapping->opposite ? op->dual : op;
    int32_t weight = solver->base_count > 0 ? 1 : KAN_STANDARD_WEIGHT;
    for (size_t i = 0; i < solver->base_count; i++) {
        const KanSolver *base = solver->bases[i];
        if (in_base == NULL || base->weight[in_base->id] == KAN_NO_WEIGHT ||
            (wrapping->only_primitives && !is_primitive(base, in_base)))
            return 0;
        weight = MAX(weight, base->weight[in_base->id]);
    }
    return MIN(weight, KAN_MAX_ADDED_WEIGHT);
}

static bool is_wanted(const KanCategory *cat, const KanWrapping *wrapping, const KanOp *op) {
    const KanSlot *slot = kan_peek_slot(cat, op->id);
    return (slot->form == KAN_ADDED_NONE || kan_is_forwarded(cat, slot)) && !is_about_caches(op) &&
           (wrapping->only == NULL || g_ptr_array_find(wrapping->only, op, NULL)) &&
           !g_ptr_array_find(wrapping->except, op, NULL);
}

static void inherit(KanSolver *solver) {
    const KanWrapping *wrapping = kan_wrapping_of(solver->category);
    size_t own_range = kan_find_category_property("IsItsOwnRangeCategory")->id;
    for (size_t id = 0; !wrapping->without_properties && id < solver->property_count; id++) {
        if (!solver->holds[id] && id != own_range &&
            is_inherited(solver, wrapping, kan_category_property_at(id)))
            kan_solver_claim(solver, kan_category_property_at(id));
    }
    for (size_t id = 0; id < solver->op_count; id++) {
        const KanOp *op = kan_op_at(id);
        int32_t weight = is_about_data(op) ? 0 : inherited_weight(solver, wrapping, op);
        if (weight > 0 && is_wanted(solver->category, wrapping, op) && kan_can_forward(solver->category, op))
            solver->added[id] = weight;
    }
}

static bool add_data_operations(KanCategory *cat, const KanWrapping *wrapping) {
    bool done = true;
    for (size_t id = 0; done && wrapping->hooks[KAN_WRAP_OBJECT] == NULL && id < KAN_BUILTIN_OP_COUNT; id++) {
        if (is_about_data(kan_op_at(id)) && is_wanted(cat, wrapping, kan_op_at(id)))
            done = kan_add(cat, kan_op_at(id), run_on_data, NULL);
    }
    return done;
}

static bool read_names(GPtrArray *ops, KanList *names) {
    for (size_t i = 1; i <= kan_list_length(names); i++) {
        const KanOp *op = kan_op(kan_string_text(kan_list_get(names, i)));
        if (op == NULL)
            return false;
        g_ptr_array_add(ops, (KanOp *)op);
    }
    return true;
}

static bool wrap_category(KanCategory *cat, KanValue *base, const KanWrapOptions *options) {
    g_autoptr(GPtrArray) only = g_ptr_array_new();
    g_autoptr(GPtrArray) except = g_ptr_array_new();
    if (!read_names(only, options->only) || !read_names(except, options->except) ||
        !attach(cat, base, options))
        return false;
    static const KanBuilder builders[] = {{.inherit = inherit, .forward = kan_forward},
                                          {.inherit = inherit, .forward = kan_forward, .opposite = true}};
    KanWrapping *wrapping = kan_wrapping_of(cat);
    wrapping->only = options->only != NULL ? g_steal_pointer(&only) : NULL;
    wrapping->except = g_steal_pointer(&except);
    wrapping->only_primitives = options->only_primitives;
    wrapping->without_properties = options->without_properties;
    if (!inherit_ring(cat, wrapping) || !inherit_range(cat, wrapping) || !add_data_operations(cat, wrapping))
        return false;
    cat->bases = kan_ref(wrapping->bases);
    cat->builder = &builders[options->opposite];
    kan_category_settle(cat);
    return true;
}

bool kan_wrap_category_sized(KanCategory *cat, KanAny base, const KanWrapOptions *options, size_t size) {
    KanWrapOptions copy;
    return !KAN_MISSING(cat) &&
           kan_remember_fault(cat, !KAN_MISSING(base.value) && KAN_COPY_SIZED(&copy, options, size) &&
                                       wrap_category(cat, base.value, &copy));
}
