/* Iterators by functions, and the iterator of a list. */
#include "core/memory/errors.h"
#include "core/objects/instance.h"
#include "core/operations/by_functions.h"

static KanFilter *by_functions;

bool kan_check_function_component(KanRecord *record, const char *name, const char *maker) {
    if (kan_as_record(record) == NULL)
        return false;
    if (kan_is_function(kan_record_peek(record, kan_intern(name))))
        return true;
    kan_set_error(KAN_ERROR_ARGUMENT, "%s needs a function in the component %s", maker, name);
    return false;
}

KanValue *kan_call_component(KanValue *object, const char *name, size_t argc, KanValue *const *argv) {
    const KanRecord *components = kan_components_of(object);
    if (components == NULL)
        return NULL;
    KanValue *function = kan_record_peek(components, kan_intern(name));
    return function != NULL ? kan_call(kan_hold(function), argc, argv) : KAN_TRY_NEXT_VALUE;
}

KanRecord *kan_set_function(KanRecord *record, const char *name, KanCFunction function, size_t argc) {
    return kan_record_set(record, name, kan_function(name, function, argc, argc, (KanValue *)NULL));
}

static const char *const iterator_functions[] = {"NextIterator", "IsDoneIterator", "ShallowCopy"};

KanValue *kan_iterator_by_functions(KanRecord *functions) {
    for (size_t i = 0; i < G_N_ELEMENTS(iterator_functions); i++)
        if (!kan_check_function_component(functions, iterator_functions[i], "IteratorByFunctions"))
            return NULL;
    KanFilter *filter = kan_filter_and(by_functions, kan_filters.IsMutable);
    return kan_objectify(kan_new_type(kan_families.IteratorsFamily, filter, (KanValue *)NULL),
                         kan_record_copy(functions));
}

static KanValue *is_done(const KanCall *call) {
    return kan_call_component(call->argv[0], "IsDoneIterator", 1, call->argv);
}

static KanValue *next(const KanCall *call) {
    KanValue *iterator = call->argv[0];
    return kan_check_mutable(iterator) ? kan_call_component(iterator, "NextIterator", 1, call->argv) : NULL;
}

/* The component ShallowCopy returns only the data; the functions are the original's. */
static KanValue *copy(const KanCall *call) {
    KanValue *iterator = call->argv[0];
    KanRecord *record =
        kan_as_record(kan_shallow_copy(kan_call_component(iterator, "ShallowCopy", 1, call->argv)));
    for (size_t i = 0; i < G_N_ELEMENTS(iterator_functions); i++)
        record =
            kan_record_set(record, iterator_functions[i], kan_component(iterator, iterator_functions[i]));
    return kan_iterator_by_functions(record);
}

static KanValue *show(const KanCall *call G_GNUC_UNUSED) {
    return kan_string("<iterator>");
}

static KanValue *print(const KanCall *call) {
    return kan_call_component(call->argv[0], "PrintObj", 1, call->argv);
}

static KanValue *view(const KanCall *call) {
    return kan_call_component(call->argv[0], "ViewObj", 1, call->argv);
}

static KanTruth step_list(KanValue *iterator, KanValue **entry) {
    size_t position = 0;
    KanValue *list = kan_component(iterator, "list");
    if (list == NULL || !kan_to_size(kan_component(iterator, "position"), "a position", &position))
        return KAN_FAILED;
    KanTruth more = kan_next_entry(list, &position, entry);
    return kan_set_component(iterator, "position", kan_int_from_size(position)) ? more : KAN_FAILED;
}

static KanValue *list_is_done(const KanCall *call) {
    KanTruth more = step_list(call->argv[0], NULL);
    return more == KAN_FAILED ? NULL : kan_bool(more == KAN_FALSE);
}

static KanValue *list_next(const KanCall *call) {
    KanValue *entry = NULL;
    KanTruth more = step_list(call->argv[0], &entry);
    if (more == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "the iterator is exhausted");
    return more == KAN_TRUE ? entry : NULL;
}

static KanValue *list_state(const KanCall *call) {
    return kan_value(kan_components_of(call->argv[0]));
}

static KanValue *list_iterator(const KanCall *call) {
    KanRecord *record = kan_record_set(kan_record(), "list", call->argv[0]);
    record = kan_record_set(record, "position", kan_small(0));
    record = kan_set_function(record, "IsDoneIterator", list_is_done, 1);
    record = kan_set_function(record, "NextIterator", list_next, 1);
    return kan_iterator_by_functions(kan_set_function(record, "ShallowCopy", list_state, 1));
}

static KanValue *itself(const KanCall *call) {
    return kan_hold(call->argv[0]);
}

bool kan_install_iterators(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_IS_DONE, {&by_functions}, is_done},
        {KAN_CORE_NEXT, {&by_functions}, next},
        {KAN_CORE_SHALLOW_COPY, {&by_functions}, copy},
        {KAN_CORE_PRINT, {&by_functions}, print},
        {KAN_CORE_VIEW, {&by_functions}, view},
        {KAN_CORE_STRING, {KAN_IS(Iterator)}, show},
        {KAN_CORE_ITERATOR, {KAN_IS(List)}, list_iterator},
        {KAN_CORE_ITERATOR, {KAN_IS(Iterator)}, itself},
    };
    by_functions = kan_define_category(
        "IsIteratorByFunctions", kan_filter_and(kan_filters.IsIterator, kan_filters.IsComponentObjectRep));
    return by_functions != NULL && kan_install_defaults(methods, G_N_ELEMENTS(methods));
}
