/* Applying functors. */
#include "functors.h"

static KanList *input_at(const Functor *functor, size_t position) {
    return kan_as_list(kan_list_get(functor->signature, position));
}

static bool is_contravariant(const Functor *functor, size_t position) {
    return kan_list_get(input_at(functor, position), 2) == kan_bool(true);
}

/* A cell of the category that the signature names. A contravariant argument may come from its opposite. */
static KanValue *argument_at(const Functor *functor, size_t position, KanValue *cell) {
    KanCategory *wanted = kan_as_category(kan_list_get(input_at(functor, position), 1));
    KanCategory *cat = kan_is_object(cell) || kan_is_morphism(cell) ? kan_category_of(cell) : NULL;
    if (cat == wanted)
        return cell;
    if (cat != NULL && is_contravariant(functor, position) && cat == opposite_category(wanted))
        return opposite_cell(cell);
    return kan_error(KAN_ERROR_ARGUMENT,
                     "argument %zu of %s must be an object or a morphism of %s, but is %s%s", position,
                     kan_string_text(functor->name), kan_category_name(wanted), cat != NULL ? "one of " : "",
                     cat != NULL ? kan_category_name(cat) : kan_describe(cell));
}

/* The cells as they are given, but with a cell of a product split or made, as the signature wants it. */
static KanList *regrouped(KanMorphism *functor, size_t arity, size_t argc, KanValue *const *argv) {
    KanCategory *source = source_category(functor);
    KanValue *factors = kan_wrapped_base(source);
    if (argc == 1 && arity > 1 && is_cell(argv[0]) && kan_category_of(argv[0]) == source)
        return kan_as_list(kan_unwrap(argv[0]));
    if (argc > 1 && arity == 1 && factors != NULL && kan_is_list(factors) && is_cell(argv[0]))
        return KAN_LIST(wrap_like(source, argv[0], kan_list_of(argc, argv)));
    return kan_list_of(argc, argv);
}

KanList *functor_arguments(KanMorphism *functor, size_t argc, KanValue *const *argv) {
    const Functor *data = functor_data(functor);
    size_t arity = data != NULL ? kan_list_length(data->signature) : 0;
    KanList *given = data != NULL ? regrouped(functor, arity, argc, argv) : NULL;
    if (given != NULL && kan_list_length(given) != arity)
        return kan_error(KAN_ERROR_ARGUMENT, "%s takes %zu argument%s, but got %zu", functor_name(functor),
                         arity, arity == 1 ? "" : "s", kan_list_length(given));
    KanList *arguments = given != NULL ? kan_list() : NULL;
    for (size_t i = 1; arguments != NULL && i <= arity; i++) {
        arguments = kan_list_add(arguments, argument_at(data, i, kan_list_get(given, i)));
        if (arguments != NULL &&
            kan_is_object(kan_list_get(given, i)) != kan_is_object(kan_list_get(given, 1)))
            return kan_error(KAN_ERROR_ARGUMENT, "%s takes objects or morphisms, not some of each",
                             functor_name(functor));
    }
    return arguments;
}

KanValue *source_cell(KanMorphism *functor, KanList *arguments) {
    KanList *cells = kan_list();
    for (size_t i = 1; i <= kan_list_length(arguments); i++) {
        KanValue *cell = kan_list_get(arguments, i);
        cells = kan_list_add(cells, is_contravariant(functor_data(functor), i) ? opposite_cell(cell) : cell);
    }
    KanValue *first = kan_list_get(cells, 1);
    return first == NULL || kan_list_length(cells) == 1 ? first
                                                        : wrap_like(source_category(functor), first, cells);
}

KanValue *call_spread(KanValue *function, KanValue *first, KanList *arguments, KanValue *last, bool cached) {
    if (arguments == NULL)
        return NULL;
    g_autofree KanValue **argv = g_new(KanValue *, kan_list_length(arguments) + 2);
    size_t argc = 0;
    if (first != NULL)
        argv[argc++] = first;
    KAN_FOREACH (KanValue, argument, arguments)
        argv[argc++] = argument;
    if (last != NULL)
        argv[argc++] = last;
    return (cached ? kan_call_cached : kan_call)(function, argc, argv);
}

/* A cell without a category joins this one. */
static KanValue *checked_cell(KanValue *result, bool object, KanCategory *cat, const char *owner) {
    if (result == NULL)
        return NULL;
    if (object ? !kan_is_object(result) : !kan_is_morphism(result))
        return kan_error(KAN_ERROR_RESULT, "%s must give %s, but gave %s", owner,
                         object ? "an object" : "a morphism", kan_describe(result));
    if (kan_category_of(result) == NULL) {
        kan_clear_error();
        return kan_call(kan_global(object ? "AddObject" : "AddMorphism"), KAN_ARGS(cat, result)) != NULL
                   ? result
                   : NULL;
    }
    if (kan_category_of(result) != cat)
        return kan_error(KAN_ERROR_RESULT, "%s must give a cell of %s, but gave one of %s", owner,
                         kan_category_name(cat), kan_category_name(kan_category_of(result)));
    return result;
}

static bool has_end(KanObject *actual, KanValue *wanted, const char *owner, const char *end) {
    KanCategory *cat = kan_category_of(wanted);
    if (kan_value(actual) == wanted || !kan_can_compute(cat, "IsEqualForObjects"))
        return true;
    KanTruth equal = kan_is_equal_for_objects(cat, actual, kan_as_object(wanted));
    if (equal == KAN_FALSE)
        kan_set_error(KAN_ERROR_RESULT,
                      "%s gave a morphism whose %s is not the one that its function was given", owner, end);
    return equal == KAN_TRUE;
}

KanValue *checked_morphism(KanValue *result, KanValue *source, KanValue *range, const char *owner) {
    KanMorphism *morphism = kan_as_morphism(checked_cell(result, false, kan_category_of(source), owner));
    return morphism != NULL && has_end(kan_source(morphism), source, owner, "source") &&
                   has_end(kan_range(morphism), range, owner, "range")
               ? result
               : NULL;
}

static KanValue *value_at(KanMorphism *functor, KanList *arguments);

static KanValue *value_at_end(KanMorphism *functor, KanList *morphisms, bool source) {
    KanList *ends = kan_list();
    for (size_t i = 1; i <= kan_list_length(morphisms); i++) {
        KanMorphism *morphism = kan_as_morphism(kan_list_get(morphisms, i));
        ends = kan_list_add(ends, source != is_contravariant(functor_data(functor), i) ? kan_source(morphism)
                                                                                       : kan_range(morphism));
    }
    return value_at(functor, ends);
}

/* Takes a basic functor and its arguments. */
static KanValue *evaluate(const KanCall *call) {
    KanMorphism *functor = kan_as_morphism(call->argv[0]);
    const Functor *data = functor_data(functor);
    const char *name = functor_name(functor);
    bool on_objects = kan_is_object(call->argv[1]);
    if ((on_objects ? data->on_objects : data->on_morphisms) == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "the functor %s has no function for that yet: use %s", name,
                         on_objects ? "AddObjectFunction" : "AddMorphismFunction");
    if (on_objects)
        return checked_cell(kan_call(data->on_objects, call->argc - 1, call->argv + 1), true,
                            range_category(functor), name);
    KanList *morphisms = kan_list_of(call->argc - 1, call->argv + 1);
    KanValue *source = value_at_end(functor, morphisms, true);
    KanValue *range = source != NULL ? value_at_end(functor, morphisms, false) : NULL;
    return range != NULL ? checked_morphism(call_spread(data->on_morphisms, source, morphisms, range, false),
                                            source, range, name)
                         : NULL;
}

static KanValue *value_at(KanMorphism *functor, KanList *arguments) {
    static KanValue *evaluator;
    if (evaluator == NULL)
        evaluator = kan_retain(kan_function("ApplyFunctor", evaluate, 2, KAN_VARIADIC, NULL));
    return call_spread(evaluator, kan_value(functor), arguments, NULL,
                       !functor_data(functor)->forgets[!kan_is_object(kan_list_get(arguments, 1))]);
}

KanValue *apply_functor(KanMorphism *functor, size_t argc, KanValue *const *argv) {
    KanList *arguments = functor_arguments(functor, argc, argv);
    if (arguments == NULL)
        return NULL;
    KanList *steps = functor_data(functor)->steps;
    if (steps == NULL)
        return value_at(functor, arguments);
    KanValue *cell = source_cell(functor, arguments);
    for (size_t i = 1; cell != NULL && i <= kan_list_length(steps); i++)
        cell = apply_functor(kan_as_morphism(kan_list_get(steps, i)), KAN_ARGS(cell));
    return cell;
}
