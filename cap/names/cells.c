/* Making and asking cells in scripts. */
#include "cap/install/pipeline.h"
#include "cap/names/names.h"
#include "cap/table/builtin.h"
#include "core/memory/errors.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/script.h>

/* In place of the category, fail makes a cell that has none yet. */
static KanValue *object(KanValue *cat, KanValue *datum) {
    return kan_value(cat == KAN_FAIL_VALUE ? kan_loose_object(datum)
                                           : kan_object(kan_as_category(cat), datum));
}

static KanValue *morphism(KanValue *cat, KanValue *source, KanValue *datum, KanValue *range) {
    if (cat == KAN_FAIL_VALUE)
        return kan_value(kan_loose_morphism((KanObject *)source, datum, (KanObject *)range));
    return kan_value(kan_morphism(kan_as_category(cat), (KanObject *)source, datum, (KanObject *)range));
}

/* The arguments from `first` on are attributes and their values in turn. */
static KanValue *with_attributes(KanValue *cell, const KanCall *call, size_t first) {
    if (cell != NULL && (call->argc - first) % 2 != 0)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "attributes and their values must come in pairs, but the last has no value");
    for (size_t i = first; cell != NULL && i < call->argc; i += 2)
        if (!kan_set_attribute(cell, kan_as_operation(call->argv[i]), call->argv[i + 1]))
            return NULL;
    return cell;
}

static KanValue *object_with_attributes(const KanCall *call) {
    return with_attributes(object(call->argv[0], KAN_NOTHING_VALUE), call, 1);
}

static KanValue *morphism_with_attributes(const KanCall *call) {
    return with_attributes(morphism(call->argv[0], call->argv[1], KAN_NOTHING_VALUE, call->argv[2]), call, 3);
}

static KanValue *two_cell_with_attributes(const KanCall *call) {
    KanTwoCell *cell = kan_two_cell(kan_as_category(call->argv[0]), (KanMorphism *)call->argv[1],
                                    KAN_NOTHING_VALUE, (KanMorphism *)call->argv[2]);
    return with_attributes(kan_value(cell), call, 3);
}

static KanValue *object_of_value(KanValue *cat, KanValue *value) {
    return object(cat, kan_immutable(value));
}

static KanValue *morphism_of_value(const KanCall *call) {
    return morphism(call->argv[0], call->argv[1], kan_immutable(call->argv[2]), call->argv[3]);
}

static KanValue *value_of(KanValue *cell) {
    KanValue *datum = kan_datum(cell);
    if (datum == KAN_NOTHING_VALUE)
        return kan_error(KAN_ERROR_ARGUMENT, "got %s that was not made from a value", cell->cls->name);
    return kan_immutable(kan_hold(datum));
}

static KanValue *join(KanValue *category, KanValue *cell) {
    KanCategory *cat = kan_as_category(category);
    if (cat != NULL && !kan_is_cell(cell))
        kan_expected("an object, a morphism or a 2-cell", cell);
    return kan_done(cat != NULL && kan_is_cell(cell) && kan_join_category(kan_cell(cell), cat));
}

static KanValue *source(const KanCall *call) {
    return kan_hold((KanValue *)kan_cell(call->argv[0])->source);
}

static KanValue *range(const KanCall *call) {
    return kan_hold((KanValue *)kan_cell(call->argv[0])->range);
}

static KanValue *category(const KanCall *call) {
    return kan_hold(kan_category_of(call->argv[0]));
}

static KanValue *is_well_defined(const KanCall *call) {
    const KanValue *value = call->argv[0];
    const KanCell *cell = kan_cell(call->argv[0]);
    KanCategory *cat = kan_category_of(call->argv[0]);
    if (cat == NULL)
        return NULL;
    size_t of_ends = value->cls == &kan_morphism_class ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS
                                                       : KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS;
    /* A primitive may take for granted that the source and the range are well-defined. */
    KanCell *ends[] = {cell->source, cell->range};
    for (size_t i = 0;
         cell->source != NULL && i < G_N_ELEMENTS(ends) && kan_computes(cat, kan_builtin_ops[of_ends]); i++) {
        KanValue *sound = kan_get_attribute(&ends[i]->header, kan_cell_kinds.is_well_defined);
        if (sound != KAN_TRUE_VALUE)
            return sound;
    }
    size_t id = value->cls == &kan_object_class     ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS
                : value->cls == &kan_morphism_class ? KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS
                                                    : KAN_OP_IS_WELL_DEFINED_FOR_TWO_CELLS;
    return kan_run_op(cat, kan_builtin_ops[id], call->argv);
}

bool kan_define_cell_names(void) {
    static const KanBuiltin names[] = {
        {.name = "CreateCapCategoryObjectWithAttributes",
         .call = object_with_attributes,
         .min_args = 1,
         .max_args = KAN_VARIADIC},
        {.name = "CreateCapCategoryMorphismWithAttributes",
         .call = morphism_with_attributes,
         .min_args = 3,
         .max_args = KAN_VARIADIC},
        {.name = "CreateCapCategoryTwoCellWithAttributes",
         .call = two_cell_with_attributes,
         .min_args = 3,
         .max_args = KAN_VARIADIC},
        {.name = "AsCapCategoryObject", .binary = object_of_value},
        {.name = "AsCapCategoryMorphism", .call = morphism_of_value, .min_args = 4, .max_args = 4},
        {.name = "AsPrimitiveValue", .unary = value_of},
        {.name = "AddObject", .binary = join},
        {.name = "AddMorphism", .binary = join},
    };
    const KanCellKinds *kinds = &kan_cell_kinds;
    const KanCellMethod methods[] = {
        {"Source", {kinds->is_morphism}, source, 0},
        {"Source", {kinds->is_two_cell}, source, 0},
        {"Range", {kinds->is_morphism}, range, 0},
        {"Range", {kinds->is_two_cell}, range, 0},
        {"CapCategory", {kinds->is_cell}, category, 0},
        {"IsWellDefined", {kinds->is_cell}, is_well_defined, 0},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names)) &&
           kan_install_cell_methods(methods, G_N_ELEMENTS(methods)) &&
           kan_define("Target", kan_own_operation("Range"));
}
