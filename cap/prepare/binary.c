/* From binary products, coproducts and direct sums to those of any length, bracketed from the left. */
#include "cap/install/pipeline.h"
#include "cap/prepare/prepare.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "core/script/interpreter.h"

#include <kan/data.h>
#include <kan/operations.h>

typedef enum { OBJECT, LEG, UNIVERSAL } Part;

typedef struct {
    Part part;
    bool limit;         /* legs are projections, and the universal morphism goes in */
    const char *prefix; /* of the operation's name, before that of the object */
    const char *object;
    const char *nullary; /* what serves the empty diagram */
} Shape;

static const Shape shapes[] = {
    {OBJECT, true, "", "DirectSum", "ZeroObject"},
    {LEG, true, "ProjectionInFactorOf", "DirectSum", NULL},
    {LEG, false, "InjectionOfCofactorOf", "DirectSum", NULL},
    {UNIVERSAL, true, "UniversalMorphismInto", "DirectSum", "UniversalMorphismIntoZeroObject"},
    {UNIVERSAL, false, "UniversalMorphismFrom", "DirectSum", "UniversalMorphismFromZeroObject"},
    {OBJECT, true, "", "DirectProduct", "TerminalObject"},
    {LEG, true, "ProjectionInFactorOf", "DirectProduct", NULL},
    {UNIVERSAL, true, "UniversalMorphismInto", "DirectProduct", "UniversalMorphismIntoTerminalObject"},
    {OBJECT, false, "", "Coproduct", "InitialObject"},
    {LEG, false, "InjectionOfCofactorOf", "Coproduct", NULL},
    {UNIVERSAL, false, "UniversalMorphismFrom", "Coproduct", "UniversalMorphismFromInitialObject"},
};

typedef struct {
    const Shape *shape;
    KanCategory *cat;
    KanValue *binary;
} Prepared;

static size_t fewest_arguments(KanValue *function) {
    const KanFunctionInfo *info = kan_script_function_info(function);
    return info != NULL                               ? info->min_args
           : kan_is_a(function, &kan_c_closure_class) ? ((const KanCClosure *)function)->min_args
                                                      : 0;
}

/* The binary function may take the category first, or not; its number of parameters tells. */
static KanValue *call_binary(const Prepared *prepared, KanValue *a, KanValue *b, KanValue *position) {
    KanValue *argv[] = {kan_value(prepared->cat), a, b, position};
    size_t argc = position != NULL ? 4 : 3;
    size_t skipped = fewest_arguments(prepared->binary) < argc;
    return kan_call(prepared->binary, argc - skipped, argv + skipped);
}

/* Finalize would derive the nullary case from this very function, so only another route will do. */
static KanValue *nullary(const Prepared *prepared, KanValue *const *args) {
    const Shape *shape = prepared->shape;
    const char *object = shape->part == OBJECT ? shape->nullary : shape->nullary + strlen(shape->prefix);
    KanRouteKind route = kan_slot(prepared->cat, kan_find_op(object))->route;
    if (route == KAN_ROUTE_NONE || route == KAN_ROUTE_FINAL)
        return kan_error(KAN_ERROR_NOT_COMPUTABLE,
                         "a binary %s says nothing of the empty diagram: add %s to %s", shape->object,
                         shape->nullary, prepared->cat->name);
    return kan_run_op(prepared->cat, kan_find_op(shape->nullary), args);
}

static KanValue *fold(const Prepared *prepared, KanList *cells, KanValue *const *nullary_args) {
    if (cells->length == 0)
        return nullary(prepared, nullary_args);
    KanValue *result = kan_list_get(cells, 1);
    for (size_t i = 2; result != NULL && i <= cells->length; i++)
        result = call_binary(prepared, result, kan_list_get(cells, i), NULL);
    return result;
}

/* The leg of the first n objects is that of the first n - 1, composed with the first binary leg. */
static KanValue *leg(const Prepared *prepared, KanList *objects, KanValue *position) {
    KanCategory *cat = prepared->cat;
    int64_t k = 0;
    if (!kan_to_int64(position, &k) || kan_list_get(objects, (size_t)k) == NULL)
        return NULL;
    if (objects->length == 1)
        return kan_value(kan_identity_morphism(cat, (KanObject *)objects->items[0]));
    KanMorphism *result = NULL;
    for (size_t n = MAX((size_t)k, 2); n <= objects->length; n++) {
        KanValue *before = kan_apply(cat, kan_find_op(prepared->shape->object),
                                     KAN_ARGS(kan_list_of(n - 1, objects->items)));
        KanMorphism *step = kan_as_morphism(
            call_binary(prepared, before, objects->items[n - 1], kan_small(n == (size_t)k ? 2 : 1)));
        if (result != NULL)
            step = prepared->shape->limit ? kan_pre_compose(cat, step, result)
                                          : kan_pre_compose(cat, result, step);
        if ((result = step) == NULL)
            return NULL;
    }
    return kan_value(result);
}

static KanValue *run_prepared(const KanCall *call) {
    KanValue *const *data = ((const KanList *)call->data)->items;
    const Prepared prepared = {&shapes[kan_small_of(data[0])], (KanCategory *)data[1], data[2]};
    size_t skipped = kan_is_category(call->argv[0]);
    KanValue *const *args = call->argv + skipped;
    Part part = prepared.shape->part;
    if (!kan_check_arity("the prepared function", part + 1, part + 1, call->argc - skipped))
        return NULL;
    KanList *cells = kan_as_list(args[part == UNIVERSAL ? 2 : 0]);
    if (cells == NULL)
        return NULL;
    return part == LEG ? leg(&prepared, cells, args[1]) : fold(&prepared, cells, args + 1);
}

static KanValue *prepare(const KanCall *call) {
    return kan_function("a prepared function", run_prepared, 1, 4,
                        KAN_LIST(call->data, call->argv[0], call->argv[1]));
}

bool kan_define_binary_prepare_functions(void) {
    static const char *const takes[] = {"two objects", "two objects and the position 1 or 2",
                                        "two morphisms"};
    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        const Shape *shape = &shapes[i];
        const char *name =
            kan_scoped_printf("%sBinary%sTo%s%s", shape->prefix, shape->object, shape->prefix, shape->object);
        const char *description = kan_scoped_printf("Makes %s%s from a function of %s.", shape->prefix,
                                                    shape->object, takes[shape->part]);
        KanList *needs = shape->part != LEG ? NULL
                                            : KAN_LIST(kan_string("IdentityMorphism"),
                                                       kan_string("PreCompose"), kan_string(shape->object));
        if (!kan_define_prepare_function(name, description,
                                         kan_function(name, prepare, 2, 2, kan_small((int64_t)i)), needs))
            return false;
    }
    return true;
}
