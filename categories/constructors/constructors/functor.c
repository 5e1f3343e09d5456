/* Making and composing functors. */
#include "functors.h"

static void clear_functor(void *data) {
    Functor *functor = data;
    kan_release(functor->name);
    kan_release(functor->signature);
    kan_release(functor->steps);
    kan_release(functor->on_objects);
    kan_release(functor->on_morphisms);
    kan_release(functor->origin.arguments);
}

static void traverse_functor(const void *data, KanVisitor *visitor) {
    const Functor *functor = data;
    kan_visit(visitor, functor->name);
    kan_visit(visitor, functor->signature);
    kan_visit(visitor, functor->steps);
    kan_visit(visitor, functor->on_objects);
    kan_visit(visitor, functor->on_morphisms);
    kan_visit(visitor, functor->origin.arguments);
}

static const KanNativeClass functor_class = {"a functor", clear_functor, traverse_functor};

Functor *functor_data(KanAny functor) {
    bool is_functor = kan_is_morphism(functor) && kan_is_native(kan_datum(functor), &functor_class) &&
                      kan_category_of(functor) == category_of_categories();
    if (!is_functor && functor.value != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "expected a functor, but got %s", kan_describe(functor));
    return is_functor ? kan_native_data(kan_datum(functor), &functor_class) : NULL;
}

const char *functor_name(KanMorphism *functor) {
    const Functor *data = functor_data(functor);
    return data != NULL ? kan_string_text(data->name) : NULL;
}

static KanMorphism *functor_cell(KanValue *name, KanList *signature, KanList *steps, KanCategory *source,
                                 KanCategory *range) {
    if (kan_string_text(name) == NULL || kan_make_immutable(signature) == NULL || source == NULL ||
        range == NULL)
        return NULL;
    KanValue *datum = kan_native(&functor_class, NULL, sizeof(Functor));
    *(Functor *)kan_native_data(datum, &functor_class) = (Functor){.name = kan_retain(kan_immutable(name)),
                                                                   .signature = kan_retain(signature),
                                                                   .steps = kan_retain(steps)};
    return kan_morphism(category_of_categories(), cat_object(source), datum, cat_object(range));
}

/* A category may be given as its object in the category of categories. */
static KanCategory *category_in(KanValue *value) {
    bool is_cat_object = kan_is_object(value) && kan_category_of(value) == category_of_categories();
    return kan_as_category(is_cat_object ? kan_datum(value) : value);
}

static KanList *signature_entry(KanValue *given) {
    if (!kan_is_list(given))
        return KAN_LIST(category_in(given), kan_bool(false));
    KanList *pair = kan_as_list(given);
    if (kan_list_length(pair) != 2)
        return kan_error(KAN_ERROR_ARGUMENT, "an argument of a functor is a category, or [ category, true ] "
                                             "where the functor is contravariant");
    return KAN_LIST(category_in(kan_list_get(pair, 1)), kan_from_truth(kan_to_truth(kan_list_get(pair, 2))));
}

KanMorphism *new_functor(KanValue *name, KanValue *source, KanCategory *range) {
    KanList *given = kan_is_list(source) ? kan_as_list(source) : KAN_LIST(source);
    if (given != NULL && kan_list_length(given) == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "a functor needs at least one argument");
    KanList *signature = kan_list();
    KanList *factors = given != NULL ? kan_list() : NULL;
    for (size_t i = 1; factors != NULL && i <= kan_list_length(given); i++) {
        KanList *entry = signature_entry(kan_list_get(given, i));
        if (kan_list_add(signature, entry) == NULL)
            return NULL;
        KanCategory *cat = kan_as_category(kan_list_get(entry, 1));
        factors =
            kan_list_add(factors, kan_list_get(entry, 2) == kan_bool(true) ? opposite_category(cat) : cat);
    }
    KanCategory *whole =
        kan_list_length(factors) == 1 ? kan_as_category(kan_list_get(factors, 1)) : product_category(factors);
    return functor_cell(name, signature, NULL, whole, range);
}

KanMorphism *identity_functor(KanCategory *cat) {
    if (cat == NULL)
        return NULL;
    return functor_cell(kan_string_printf("Identity functor of %s", kan_category_name(cat)),
                        KAN_LIST(KAN_LIST(cat, kan_bool(false))), kan_list(), cat, cat);
}

static KanList *steps_of(KanMorphism *functor) {
    const Functor *data = functor_data(functor);
    return data == NULL ? NULL : data->steps != NULL ? data->steps : KAN_LIST(functor);
}

KanMorphism *composite_functor(KanMorphism *first, KanMorphism *second) {
    enum { MOST_STEPS = 1 << 20, MOST_NAMED = 8 };
    KanList *before = steps_of(first);
    KanList *after = steps_of(second);
    size_t count = kan_list_length(before) + kan_list_length(after);
    if (before == NULL || after == NULL ||
        !kan_check_limit("the number of functors in a composite", count, MOST_STEPS))
        return NULL;
    if (kan_list_length(before) == 0 || kan_list_length(after) == 0)
        return kan_list_length(before) == 0 ? second : first;
    KanList *steps = kan_as_list(kan_shallow_copy(before));
    KAN_FOREACH (KanMorphism, step, after)
        steps = kan_list_add(steps, step);
    KanValue *name = count <= MOST_NAMED
                         ? kan_string_printf("%s, then %s", functor_name(first), functor_name(second))
                         : kan_string_printf("A composite of %zu functors", count);
    return steps != NULL ? functor_cell(name, functor_data(first)->signature, steps, source_category(first),
                                        range_category(second))
                         : NULL;
}

KanTruth same_functor(KanMorphism *a, KanMorphism *b) {
    KanList *of_a = steps_of(a);
    KanList *of_b = steps_of(b);
    if (of_a == NULL || of_b == NULL)
        return KAN_FAILED;
    bool same = source_category(a) == source_category(b) && kan_list_length(of_a) == kan_list_length(of_b);
    for (size_t i = 1; same && i <= kan_list_length(of_a); i++)
        same = kan_list_get(of_a, i) == kan_list_get(of_b, i) ||
               same_origin(&functor_data(kan_list_get(of_a, i))->origin,
                           &functor_data(kan_list_get(of_b, i))->origin);
    return same ? KAN_TRUE : KAN_FALSE;
}

bool give_function(KanValue **place, KanValue *function, const char *owner, const char *what) {
    /* Its cached values would be those of the old function. */
    if (*place != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "%s has its %s already", owner, what);
    else if (!kan_is_function(function))
        kan_set_error(KAN_ERROR_ARGUMENT, "the %s of %s must be a function, but is %s", what, owner,
                      kan_describe(function));
    else
        return (*place = kan_retain(function)) != NULL;
    return false;
}

/* ---- Script names ---- */

static KanValue *functor_by_script(const KanCall *call) {
    return kan_value(new_functor(call->argv[0], call->argv[1], category_in(call->argv[2])));
}

static KanValue *identity_by_script(KanValue *cat) {
    return kan_value(identity_functor(category_in(cat)));
}

static Functor *basic_functor(KanValue *value) {
    Functor *functor = functor_data(value);
    if (functor != NULL && functor->steps != NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "%s is an identity or a composite, and takes no functions",
                         kan_string_text(functor->name));
    return functor;
}

static KanValue *add_object_function(KanValue *value, KanValue *function) {
    Functor *functor = basic_functor(value);
    return nothing_if(functor != NULL && give_function(&functor->on_objects, function,
                                                       kan_string_text(functor->name), "object function"));
}

static KanValue *add_morphism_function(KanValue *value, KanValue *function) {
    Functor *functor = basic_functor(value);
    return nothing_if(functor != NULL && give_function(&functor->on_morphisms, function,
                                                       kan_string_text(functor->name), "morphism function"));
}

static KanValue *apply_by_script(const KanCall *call) {
    return functor_data(call->argv[0]) != NULL
               ? apply_functor(kan_as_morphism(call->argv[0]), call->argc - 1, call->argv + 1)
               : NULL;
}

static KanValue *source_of_functor(KanValue *functor) {
    return functor_data(functor) != NULL ? kan_value(source_category(kan_as_morphism(functor))) : NULL;
}

static KanValue *range_of_functor(KanValue *functor) {
    return functor_data(functor) != NULL ? kan_value(range_category(kan_as_morphism(functor))) : NULL;
}

static KanValue *input_signature(KanValue *functor) {
    return functor_data(functor) != NULL ? kan_value(functor_data(functor)->signature) : NULL;
}

/* A cache is named by the list of its functor and 0 for objects, or 1 for morphisms. */
static KanValue *object_cache(KanValue *functor) {
    return functor_data(functor) != NULL ? kan_value(KAN_LIST(functor, kan_int(0))) : NULL;
}

static KanValue *morphism_cache(KanValue *functor) {
    return functor_data(functor) != NULL ? kan_value(KAN_LIST(functor, kan_int(1))) : NULL;
}

static KanValue *switch_cache(KanValue *cache, bool off) {
    Functor *functor = functor_data(kan_list_get(kan_as_list(cache), 1));
    if (functor == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "expected the ObjectCache or the MorphismCache of a functor");
    functor->forgets[kan_list_length(kan_as_list(cache)) > 1 &&
                     kan_list_get(kan_as_list(cache), 2) == kan_int(1)] = off;
    return kan_nothing();
}

static KanValue *deactivate_cache(KanValue *cache) {
    return switch_cache(cache, true);
}

static KanValue *activate_cache(KanValue *cache) {
    return switch_cache(cache, false);
}

static KanValue *name_by_script(const KanCall *call) {
    return kan_string(functor_name(kan_as_morphism(call->argv[0])));
}

static KanValue *display(const KanCall *call) {
    KanMorphism *functor = kan_as_morphism(call->argv[0]);
    if (functor_data(functor) == NULL)
        return NULL;
    return kan_string_printf("%s:\n  a functor from %s\n  to %s\n", functor_name(functor),
                             kan_category_name(source_category(functor)),
                             kan_category_name(range_category(functor)));
}

bool define_functors(void) {
    static const KanBuiltin names[] = {
        {.name = "IdentityFunctor", .unary = identity_by_script},
        {.name = "AddObjectFunction", .binary = add_object_function},
        {.name = "AddMorphismFunction", .binary = add_morphism_function},
        {.name = "ApplyFunctor", apply_by_script, 2, KAN_VARIADIC},
        {.name = "SourceOfFunctor", .unary = source_of_functor},
        {.name = "RangeOfFunctor", .unary = range_of_functor},
        {.name = "ObjectCache", .unary = object_cache},
        {.name = "MorphismCache", .unary = morphism_cache},
        {.name = "DeactivateCachingObject", .unary = deactivate_cache},
        {.name = "ActivateCachingObject", .unary = activate_cache},
        {.name = "InputSignature", .unary = input_signature},
    };
    static const KanName maker = {KAN_NAME_METHOD, "CapFunctor", .filters = "IsObject, IsObject, IsObject",
                                  functor_by_script};
    KanFilter *is_functor = kan_filter_named("IsCapFunctor");
    return kan_define_names(&maker, 1) && kan_define_functions(names, G_N_ELEMENTS(names)) &&
           install_unary("Name", is_functor, name_by_script) &&
           install_unary("String", is_functor, name_by_script) &&
           install_unary("DisplayString", is_functor, display);
}
