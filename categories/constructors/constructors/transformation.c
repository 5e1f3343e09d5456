/* Natural transformations. */
#include "functors.h"

typedef struct Transformation Transformation;

/* The component of an identity or a composite, at an object of the source category. */
typedef KanValue *(*Rule)(KanTwoCell *cell, const Transformation *data, KanValue *object);

struct Transformation {
    KanValue *name;
    KanValue *function; /* the user's, where there is no rule */
    Rule rule;
    KanTwoCell *first; /* the parts of a composite */
    KanTwoCell *second;
    Provenance origin;
};

static KanFilter *is_transformation;

static void clear_transformation(void *data) {
    Transformation *transformation = data;
    kan_release(transformation->name);
    kan_release(transformation->function);
    kan_release(transformation->first);
    kan_release(transformation->second);
    kan_release(transformation->origin.arguments);
}

static void traverse_transformation(const void *data, KanVisitor *visitor) {
    const Transformation *transformation = data;
    kan_visit(visitor, transformation->name);
    kan_visit(visitor, transformation->function);
    kan_visit(visitor, transformation->first);
    kan_visit(visitor, transformation->second);
    kan_visit(visitor, transformation->origin.arguments);
}

static const KanNativeClass transformation_class = {"a natural transformation", clear_transformation,
                                                    traverse_transformation};

static Transformation *data_of(KanAny cell) {
    return kan_native_data(kan_is_two_cell(cell) ? kan_datum(cell) : cell.value, &transformation_class);
}

static KanTwoCell *new_transformation(KanMorphism *source, KanMorphism *range, Transformation data) {
    if (functor_data(source) == NULL || functor_data(range) == NULL)
        return NULL;
    if (source_category(source) != source_category(range) || range_category(source) != range_category(range))
        return kan_error(
            KAN_ERROR_ARGUMENT,
            "a natural transformation needs functors between the same categories, but %s and %s are not",
            functor_name(source), functor_name(range));
    if (data.name == NULL)
        data.name = kan_string_printf("A natural transformation from %s to %s", functor_name(source),
                                      functor_name(range));
    KanValue *datum = kan_native(&transformation_class, NULL, sizeof data);
    *(Transformation *)kan_native_data(datum, &transformation_class) =
        (Transformation){kan_retain(kan_immutable(data.name)),
                         NULL,
                         data.rule,
                         kan_retain(data.first),
                         kan_retain(data.second),
                         {data.origin.constructor, kan_retain(data.origin.arguments)}};
    KanTwoCell *cell = kan_two_cell(category_of_categories(), source, datum, range);
    return kan_set_filter(cell, is_transformation) ? cell : NULL;
}

Provenance *transformation_origin(KanValue *cell) {
    return data_of(cell) != NULL ? &data_of(cell)->origin : NULL;
}

bool is_complete_transformation(KanTwoCell *cell) {
    return kan_is_native(kan_datum(cell), &transformation_class) &&
           (data_of(cell)->rule != NULL || data_of(cell)->function != NULL);
}

/* ---- Components ---- */

/* Takes a transformation and the arguments of its source functor. */
static KanValue *evaluate(const KanCall *call) {
    KanTwoCell *cell = kan_as_two_cell(call->argv[0]);
    const Transformation *data = data_of(cell);
    const char *name = kan_string_text(data->name);
    KanList *arguments = kan_list_of(call->argc - 1, call->argv + 1);
    KanValue *object = source_cell(kan_two_cell_source(cell), arguments);
    if (object == NULL || !kan_check_progress())
        return NULL;
    if (data->rule != NULL)
        return data->rule(cell, data, object);
    if (data->function == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "%s has no function yet: use AddNaturalTransformationFunction",
                         name);
    KanValue *source = apply_functor(kan_two_cell_source(cell), KAN_ARGS(object));
    KanValue *range = source != NULL ? apply_functor(kan_two_cell_range(cell), KAN_ARGS(object)) : NULL;
    return range != NULL ? checked_morphism(call_spread(data->function, source, arguments, range, false),
                                            source, range, name)
                         : NULL;
}

static KanValue *component_at(KanTwoCell *cell, size_t argc, KanValue *const *argv) {
    static KanValue *evaluator;
    if (evaluator == NULL)
        evaluator = kan_retain(kan_function("ApplyNaturalTransformation", evaluate, 2, KAN_VARIADIC, NULL));
    KanList *arguments =
        data_of(cell) != NULL ? functor_arguments(kan_two_cell_source(cell), argc, argv) : NULL;
    if (arguments != NULL && !kan_is_object(kan_list_get(arguments, 1)))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "a natural transformation is applied to objects, not to morphisms");
    return call_spread(evaluator, kan_value(cell), arguments, NULL, true);
}

static KanValue *compose_in_range(KanTwoCell *cell, KanValue *first, KanValue *second) {
    if (first == NULL || second == NULL)
        return NULL;
    return kan_value(kan_pre_compose(range_category(kan_two_cell_source(cell)), kan_as_morphism(first),
                                     kan_as_morphism(second)));
}

static KanValue *identity_rule(KanTwoCell *cell, G_GNUC_UNUSED const Transformation *data, KanValue *object) {
    KanMorphism *functor = kan_two_cell_source(cell);
    KanObject *value = kan_as_object(apply_functor(functor, KAN_ARGS(object)));
    return value != NULL ? kan_value(kan_identity_morphism(range_category(functor), value)) : NULL;
}

static KanValue *vertical_rule(KanTwoCell *cell, const Transformation *data, KanValue *object) {
    KanValue *first = component_at(data->first, KAN_ARGS(object));
    return compose_in_range(cell, first, first != NULL ? component_at(data->second, KAN_ARGS(object)) : NULL);
}

/* For sigma from F to F' and tau from G to G': G( sigma( A ) ), then tau( F'( A ) ). */
static KanValue *horizontal_rule(KanTwoCell *cell, const Transformation *data, KanValue *object) {
    KanValue *inner = component_at(data->first, KAN_ARGS(object));
    KanValue *first =
        inner != NULL ? apply_functor(kan_two_cell_source(data->second), KAN_ARGS(inner)) : NULL;
    KanValue *middle =
        first != NULL ? apply_functor(kan_two_cell_range(data->first), KAN_ARGS(object)) : NULL;
    return compose_in_range(cell, first,
                            middle != NULL ? component_at(data->second, KAN_ARGS(middle)) : NULL);
}

KanTwoCell *identity_transformation(KanMorphism *functor) {
    return new_transformation(
        functor, functor,
        (Transformation){.rule = identity_rule, .origin = {"IdentityTransformation", KAN_LIST(functor)}});
}

KanTwoCell *vertical_composite(KanTwoCell *first, KanTwoCell *second) {
    KanTruth meet = same_functor(kan_two_cell_range(first), kan_two_cell_source(second));
    if (meet == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "the first transformation ends at %s, but the second starts at %s",
                      functor_name(kan_two_cell_range(first)), functor_name(kan_two_cell_source(second)));
    return meet == KAN_TRUE ? new_transformation(
                                  kan_two_cell_source(first), kan_two_cell_range(second),
                                  (Transformation){.rule = vertical_rule,
                                                   .first = first,
                                                   .second = second,
                                                   .origin = {"VerticalComposite", KAN_LIST(first, second)}})
                            : NULL;
}

KanTwoCell *horizontal_composite(KanTwoCell *first, KanTwoCell *second) {
    return new_transformation(composite_functor(kan_two_cell_source(first), kan_two_cell_source(second)),
                              composite_functor(kan_two_cell_range(first), kan_two_cell_range(second)),
                              (Transformation){.rule = horizontal_rule,
                                               .first = first,
                                               .second = second,
                                               .origin = {"HorizontalComposite", KAN_LIST(first, second)}});
}

/* ---- Script names ---- */

static KanValue *transformation_by_script(const KanCall *call) {
    KanValue *name = call->argc == 3 ? call->argv[0] : NULL;
    KanValue *const *ends = call->argv + call->argc - 2;
    if ((name != NULL && kan_string_text(name) == NULL) || functor_data(ends[0]) == NULL ||
        functor_data(ends[1]) == NULL)
        return NULL;
    return kan_value(new_transformation(kan_as_morphism(ends[0]), kan_as_morphism(ends[1]),
                                        (Transformation){.name = name}));
}

static KanValue *add_function(KanValue *cell, KanValue *function) {
    Transformation *data = data_of(cell);
    if (data != NULL && data->rule != NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "an identity or a composite takes no function");
    return nothing_if(data != NULL &&
                      give_function(&data->function, function, kan_string_text(data->name), "function"));
}

static KanValue *apply_by_script(const KanCall *call) {
    return data_of(call->argv[0]) != NULL
               ? component_at(kan_as_two_cell(call->argv[0]), call->argc - 1, call->argv + 1)
               : NULL;
}

static KanTwoCell *identity_of(KanValue *functor) {
    return functor_data(functor) != NULL ? identity_transformation(kan_as_morphism(functor)) : NULL;
}

static KanValue *then_functor(KanValue *cell, KanValue *functor) {
    return kan_value(
        kan_horizontal_pre_compose(category_of_categories(), kan_as_two_cell(cell), identity_of(functor)));
}

static KanValue *after_functor(KanValue *functor, KanValue *cell) {
    return kan_value(
        kan_horizontal_pre_compose(category_of_categories(), identity_of(functor), kan_as_two_cell(cell)));
}

static KanValue *name_by_script(const KanCall *call) {
    const Transformation *data = data_of(call->argv[0]);
    return data != NULL ? kan_shallow_copy(data->name) : NULL;
}

static KanValue *display(const KanCall *call) {
    const Transformation *data = data_of(call->argv[0]);
    if (data == NULL)
        return NULL;
    KanMorphism *source = kan_two_cell_source(kan_as_two_cell(call->argv[0]));
    KanMorphism *range = kan_two_cell_range(kan_as_two_cell(call->argv[0]));
    return kan_string_printf(
        "%s:\n  a natural transformation from %s\n  to %s,\n  which go from %s\n  to %s\n",
        kan_string_text(data->name), functor_name(source), functor_name(range),
        kan_category_name(source_category(source)), kan_category_name(range_category(source)));
}

bool define_transformations(void) {
    static const KanBuiltin names[] = {
        {.name = "AddNaturalTransformationFunction", .binary = add_function},
        {.name = "ApplyNaturalTransformation", apply_by_script, 2, KAN_VARIADIC},
        {.name = "HorizontalPreComposeNaturalTransformationWithFunctor", .binary = then_functor},
        {.name = "HorizontalPreComposeFunctorWithNaturalTransformation", .binary = after_functor},
    };
    static const KanName makers[] = {
        {KAN_NAME_METHOD, "NaturalTransformation", .filters = "IsObject, IsObject", transformation_by_script},
        {KAN_NAME_METHOD, "NaturalTransformation", .filters = "IsObject, IsObject, IsObject",
         transformation_by_script},
    };
    is_transformation = define_filter("IsCapNaturalTransformation", "IsCapCategoryTwoCell");
    return is_transformation != NULL && kan_define_names(makers, G_N_ELEMENTS(makers)) &&
           kan_define_functions(names, G_N_ELEMENTS(names)) &&
           install_unary("Name", is_transformation, name_by_script) &&
           install_unary("String", is_transformation, name_by_script) &&
           install_unary("DisplayString", is_transformation, display);
}
