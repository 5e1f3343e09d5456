/* The operators and everyday functions of scripts, for cells. */
#include "cap/install/pipeline.h"
#include "cap/names/names.h"
#include "cap/table/builtin.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/operations.h>

static KanValue *forward(const KanCall *call) {
    return kan_run_short_form(kan_builtin_ops[kan_small_of(call->data)], call->argc, call->argv);
}

static KanTruth same_object(KanCell *a, KanCell *b) {
    if (a == b || a->category != b->category || a->category == NULL)
        return a == b ? KAN_TRUE : KAN_FALSE;
    return kan_is_equal_for_objects(a->category, (KanObject *)a, (KanObject *)b);
}

static KanValue *objects_equal(const KanCall *call) {
    return kan_from_truth(same_object(kan_cell(call->argv[0]), kan_cell(call->argv[1])));
}

/* Morphisms that are not parallel differ, so that lists of morphisms can be searched. */
static KanValue *morphisms_equal(const KanCall *call) {
    KanCell *f = kan_cell(call->argv[0]);
    KanCell *g = kan_cell(call->argv[1]);
    if (f == g)
        return KAN_TRUE_VALUE;
    KanTruth parallel = f->category == NULL ? KAN_FALSE : same_object(f->source, g->source);
    if (parallel == KAN_TRUE)
        parallel = same_object(f->range, g->range);
    return kan_from_truth(
        parallel == KAN_TRUE ? kan_is_congruent_for_morphisms(f->category, (KanMorphism *)f, (KanMorphism *)g)
                             : parallel);
}

static KanValue *identical(const KanCall *call) {
    return kan_bool(call->argv[0] == call->argv[1]);
}

typedef KanMorphism *(*Combine)(KanCategory *cat, KanMorphism *f, KanMorphism *g);

/* n copies of f combined, by doubling; n is at least 1. */
static KanMorphism *repeated(KanCategory *cat, Combine combine, KanMorphism *f, int64_t n) {
    if (n == 1)
        return f;
    KanMorphism *half = repeated(cat, combine, f, n / 2);
    KanMorphism *even = combine(cat, half, half);
    return n % 2 == 0 ? even : combine(cat, even, f);
}

/* Whole multiples need no linear structure. */
static KanMorphism *multiple(KanCategory *cat, int64_t n, KanMorphism *f) {
    if (n == 0)
        return kan_zero_morphism(cat, kan_source(f), kan_range(f));
    return repeated(cat, kan_addition_for_morphisms, n < 0 ? kan_additive_inverse_for_morphisms(cat, f) : f,
                    ABS(n));
}

static KanValue *scaled(const KanCall *call) {
    bool scalar_first = !kan_is_morphism(call->argv[0]);
    KanValue *scalar = call->argv[!scalar_first];
    KanMorphism *f = (KanMorphism *)call->argv[scalar_first];
    KanCategory *cat = kan_category_of(f);
    const KanOp *multiply =
        kan_builtin_ops[KAN_OP_MULTIPLY_WITH_ELEMENT_OF_COMMUTATIVE_SEMIRING_FOR_MORPHISMS];
    if (cat != NULL && kan_is_small(scalar) && !kan_computes(cat, multiply))
        return kan_value(multiple(cat, kan_small_of(scalar), f));
    return kan_run_op(cat, multiply, (KanValue *[]){scalar, kan_value(f)});
}

static KanValue *zero(const KanCall *call) {
    KanMorphism *f = (KanMorphism *)call->argv[0];
    return kan_value(kan_zero_morphism(kan_category_of(f), kan_source(f), kan_range(f)));
}

static KanValue *one(const KanCall *call) {
    KanMorphism *f = (KanMorphism *)call->argv[0];
    KanTruth endomorphism = same_object(kan_cell(f)->source, kan_cell(f)->range);
    return endomorphism == KAN_TRUE    ? kan_value(kan_identity_morphism(kan_category_of(f), kan_source(f)))
           : endomorphism == KAN_FALSE ? kan_error(KAN_ERROR_ARGUMENT, "only an endomorphism has a One")
                                       : NULL;
}

static KanValue *power(const KanCall *call) {
    KanMorphism *f = (KanMorphism *)call->argv[0];
    KanCategory *cat = kan_category_of(f);
    int64_t n = kan_small_of(call->argv[1]);
    return n == 0 ? one(call)
                  : kan_value(repeated(cat, kan_pre_compose, n < 0 ? kan_inverse_for_morphisms(cat, f) : f,
                                       ABS(n)));
}

/* A cell of the category is no datum of it. Categories with other kinds of data have methods of their own. */
static KanValue *object_from_datum(const KanCall *call) {
    if (kan_is_cell(call->argv[0]) && kan_cell(call->argv[0])->category == (KanCategory *)call->argv[1])
        return call->argv[0];
    return kan_value(kan_object_constructor((KanCategory *)call->argv[1], call->argv[0]));
}

bool kan_install_cell_arithmetic(void) {
    KanFilter *object = kan_cell_kinds.is_object;
    KanFilter *morphism = kan_cell_kinds.is_morphism;
    KanFilter *category = kan_cell_kinds.is_category;
    KanFilter *scalar = kan_filters.IsRingElement;
    const KanCellMethod methods[] = {
        {"+", {morphism, morphism}, forward, KAN_OP_ADDITION_FOR_MORPHISMS},
        {"-", {morphism, morphism}, forward, KAN_OP_SUBTRACTION_FOR_MORPHISMS},
        {"*", {morphism, morphism}, forward, KAN_OP_PRE_COMPOSE},
        {"AdditiveInverse", {morphism}, forward, KAN_OP_ADDITIVE_INVERSE_FOR_MORPHISMS},
        {"Inverse", {morphism}, forward, KAN_OP_INVERSE_FOR_MORPHISMS},
        {"IsZero", {morphism}, forward, KAN_OP_IS_ZERO_FOR_MORPHISMS},
        {"IsZero", {object}, forward, KAN_OP_IS_ZERO_FOR_OBJECTS},
        {"IsOne", {morphism}, forward, KAN_OP_IS_ONE},
        {"*", {scalar, morphism}, scaled, 0},
        {"*", {morphism, scalar}, scaled, 0},
        {"^", {morphism, kan_filters.IsSmallIntRep}, power, 0},
        {"Zero", {morphism}, zero, 0},
        {"One", {morphism}, one, 0},
        {"/", {kan_filters.IsObject, category}, object_from_datum, 0},
        {"=", {object, object}, objects_equal, 0},
        {"=", {morphism, morphism}, morphisms_equal, 0},
        {"=", {category, category}, identical, 0},
    };
    return kan_install_cell_methods(methods, G_N_ELEMENTS(methods));
}
