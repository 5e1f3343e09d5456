/* Saving functors and natural transformations. A file holds no code, so each is saved as the way it was made.
 */
#include "functors.h"

/* The names that were given to SavedAsCall, as the components of a record. A file can call no others. */
static KanRecord *makers;

static Provenance *origin_of(KanValue *value) {
    if (kan_has_filter(value, kan_filter_named("IsCapNaturalTransformation")))
        return transformation_origin(value);
    Functor *functor = functor_data(value);
    return functor != NULL ? &functor->origin : NULL;
}

static bool is_functor(KanValue *value) {
    return kan_has_filter(value, kan_filter_named("IsCapFunctor"));
}

static bool same_argument(KanValue *a, KanValue *b) {
    if (a != b && is_functor(a) && is_functor(b))
        return kan_check_progress() && same_functor(kan_as_morphism(a), kan_as_morphism(b)) == KAN_TRUE;
    if (a == b || (kan_is_rational(a) && kan_is_rational(b)))
        return a == b || kan_equal(a, b) == KAN_TRUE;
    KanList *first = kan_is_list(a) && kan_check_progress() ? kan_as_list(a) : NULL;
    KanList *second = kan_is_list(b) ? kan_as_list(b) : NULL;
    bool same = first != NULL && second != NULL && kan_list_length(first) == kan_list_length(second);
    for (size_t i = 1; same && i <= kan_list_length(first); i++)
        same =
            kan_list_get(first, i) != NULL && same_argument(kan_list_get(first, i), kan_list_get(second, i));
    return same;
}

bool same_origin(const Provenance *a, const Provenance *b) {
    return a->constructor != NULL && g_strcmp0(a->constructor, b->constructor) == 0 &&
           same_argument(kan_value(a->arguments), kan_value(b->arguments));
}

static KanValue *save(const KanCall *call) {
    KanValue *cell = call->argv[0];
    const Provenance *origin = origin_of(cell);
    if (origin == NULL)
        return NULL;
    if (origin->constructor != NULL)
        return kan_saved_as(origin->constructor, origin->arguments, NULL);
    KanList *steps = kan_is_morphism(cell) ? functor_data(cell)->steps : NULL;
    if (steps != NULL)
        return kan_saved_as("CompositeFunctor", KAN_LIST(source_category(kan_as_morphism(cell)), steps),
                            NULL);
    return kan_error(KAN_ERROR_ARGUMENT,
                     "the %s \"%s\" is made of script functions, and loading runs no code",
                     kan_is_morphism(cell) ? "functor" : "natural transformation",
                     kan_string_text(kan_call(kan_global("Name"), KAN_ARGS(cell))));
}

/* ---- Loading ---- */

/* By halves, since each composite copies its steps. */
static KanMorphism *composite_of(KanList *steps, size_t first, size_t count) {
    if (count == 1)
        return functor_data(kan_list_get(steps, first)) != NULL ? kan_as_morphism(kan_list_get(steps, first))
                                                                : NULL;
    KanMorphism *before = composite_of(steps, first, count / 2);
    KanMorphism *after = before != NULL ? composite_of(steps, first + count / 2, count - count / 2) : NULL;
    return kan_pre_compose(category_of_categories(), before, after);
}

static KanValue *load_composite(const KanCall *call) {
    KanMorphism *identity = identity_functor(kan_as_category(call->argv[0]));
    KanList *steps = identity != NULL ? kan_as_list(call->argv[1]) : NULL;
    if (steps == NULL || kan_list_length(steps) == 0)
        return steps != NULL ? kan_value(identity) : NULL;
    return kan_value(
        kan_pre_compose(category_of_categories(), identity, composite_of(steps, 1, kan_list_length(steps))));
}

static KanValue *load_identity(const KanCall *call) {
    return kan_value(kan_identity_two_cell(category_of_categories(), kan_as_morphism(call->argv[0])));
}

static KanValue *load_vertical(const KanCall *call) {
    return kan_value(kan_vertical_pre_compose(category_of_categories(), kan_as_two_cell(call->argv[0]),
                                              kan_as_two_cell(call->argv[1])));
}

static KanValue *load_horizontal(const KanCall *call) {
    return kan_value(kan_horizontal_pre_compose(category_of_categories(), kan_as_two_cell(call->argv[0]),
                                                kan_as_two_cell(call->argv[1])));
}

static KanValue *load_call(const KanCall *call) {
    const char *name = kan_string_text(call->argv[0]);
    KanValue *function = kan_global(name);
    KanList *arguments = function != NULL ? kan_as_list(call->argv[1]) : NULL;
    if (arguments != NULL && !kan_record_has(makers, name))
        return kan_error(KAN_ERROR_ARGUMENT, "%s was not given to SavedAsCall, so a file may not call it",
                         name);
    KanValue *result = call_spread(function, NULL, arguments, NULL, false);
    return result != NULL && origin_of(result) != NULL ? result : NULL;
}

/* ---- SavedAsCall ---- */

static KanValue *call_and_note(const KanCall *call) {
    KanList *maker = kan_as_list(call->data);
    KanValue *arguments = kan_immutable(call->argc > 0 ? kan_list_of(call->argc, call->argv) : kan_list());
    KanValue *result = arguments != NULL ? kan_call(kan_list_get(maker, 2), call->argc, call->argv) : NULL;
    bool has_origin =
        result != NULL &&
        (is_functor(result) || kan_has_filter(result, kan_filter_named("IsCapNaturalTransformation")));
    Provenance *origin = has_origin ? origin_of(result) : NULL;
    bool is_new = origin != NULL && origin->constructor == NULL &&
                  (!kan_is_morphism(result) || functor_data(result)->steps == NULL);
    for (size_t i = 0; is_new && i < call->argc; i++)
        is_new = call->argv[i] != result;
    if (is_new)
        *origin = (Provenance){"FunctorCall", kan_retain(KAN_LIST(kan_list_get(maker, 1), arguments))};
    return result;
}

static KanValue *saved_as_call(KanValue *name, KanValue *function) {
    if (kan_string_text(name) != NULL && !kan_is_function(function))
        return kan_error(KAN_ERROR_ARGUMENT, "expected a function, but got %s", kan_describe(function));
    if (kan_record_set(makers, kan_string_text(name), kan_bool(true)) == NULL)
        return NULL;
    return kan_function(kan_string_text(name), call_and_note, 0, KAN_VARIADIC,
                        KAN_LIST(kan_immutable(name), function));
}

static bool add_loader(const char *name, KanCFunction load, size_t argc) {
    return kan_add_constructor(name, kan_function(name, load, argc, argc, NULL), NULL);
}

bool define_functor_saving(void) {
    static const KanBuiltin name = {"SavedAsCall", .binary = saved_as_call};
    makers = kan_retain(kan_record());
    return kan_define_functions(&name, 1) && add_loader("CompositeFunctor", load_composite, 2) &&
           add_loader("FunctorCall", load_call, 2) &&
           add_loader("IdentityTransformation", load_identity, 1) &&
           add_loader("VerticalComposite", load_vertical, 2) &&
           add_loader("HorizontalComposite", load_horizontal, 2) &&
           install_unary("SaveObj", kan_filter_named("IsCapFunctor"), save) &&
           install_unary("SaveObj", kan_filter_named("IsCapNaturalTransformation"), save);
}
