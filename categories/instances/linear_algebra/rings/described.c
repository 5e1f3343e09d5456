/* CreateRing: a ring from a record of functions. docs/rings.md says what each must do. */
#include "ring.h"

static const char *const function_names[RING_FUNCTIONS] = {
    [DO_ELEMENT] = "element",   [DO_SUM] = "sum",           [DO_PRODUCT] = "product",
    [DO_TEXT] = "text",         [DO_SYZYGIES] = "syzygies", [DO_LIFT] = "lift",
    [DO_EQUAL] = "equal",       [DO_INVERSE] = "inverse",   [DO_RANDOM] = "random",
    [DO_PREIMAGE] = "preimage", [DO_BASIS] = "basis",       [DO_REMAINDER] = "remainder",
};

static bool is_known_component(const char *name) {
    static const char *const others[] = {"name",      "characteristic", "is_field", "is_regular",
                                         "variables", "filter",         "datum",    NULL};
    for (int i = 0; i < RING_FUNCTIONS; i++)
        if (g_str_equal(name, function_names[i]))
            return true;
    return g_strv_contains(others, name);
}

static KanValue *component_or(KanRecord *description, const char *name, KanValue *otherwise) {
    return kan_record_has(description, name) ? kan_record_get(description, name) : otherwise;
}

static bool refuse(const char *component, const char *fault) {
    kan_set_error(KAN_ERROR_ARGUMENT, "the component %s of a ring's description %s", component, fault);
    return false;
}

static bool check_components(KanRecord *description) {
    KAN_FOREACH (KanValue, name, kan_record_names(description))
        if (!is_known_component(kan_string_text(name)))
            return refuse(kan_string_text(name), "is unknown");
    for (int i = 0; i < RING_FUNCTIONS; i++) {
        KanValue *function = component_or(description, function_names[i], NULL);
        if (function == NULL ? i <= DO_LIFT : !kan_is_function(function))
            return refuse(function_names[i], function == NULL ? "is missing" : "must be a function");
    }
    KanValue *characteristic = component_or(description, "characteristic", kan_fail());
    if (!kan_is_int(characteristic) || kan_less(characteristic, kan_int(0)) != KAN_FALSE)
        return refuse("characteristic", "must be a natural number");
    if (!kan_is_string(component_or(description, "name", kan_fail())))
        return refuse("name", "must be a string");
    if (kan_to_truth(component_or(description, "is_field", kan_bool(false))) == KAN_FAILED)
        return refuse("is_field", "must be true or false");
    if (kan_to_truth(component_or(description, "is_regular", kan_bool(false))) == KAN_FAILED)
        return refuse("is_regular", "must be true or false");
    if (kan_as_record(component_or(description, "variables", kan_value(description))) == NULL)
        return refuse("variables", "must be a record");
    return true;
}

static bool find_constants(Ring *ring) {
    KanValue **constants[] = {&ring->minus_one, &ring->zero, &ring->one};
    for (int n = -1; n <= 1; n++)
        if ((*constants[n + 1] = kan_retain(scalar_of(ring, kan_int(n)))) == NULL)
            return false;
    KanTruth is_trivial = scalars_equal(ring, ring->zero, ring->one);
    if (is_trivial == KAN_TRUE)
        kan_set_error(KAN_ERROR_ARGUMENT, "%s is the zero ring, whose free modules have no rank",
                      ring_name(ring));
    return is_trivial == KAN_FALSE;
}

Ring *described_ring(KanRecord *given) {
    KanRecord *description = kan_as_record(kan_immutable(given));
    if (description == NULL || !check_components(description))
        return NULL;
    KanFilter *filter = kan_as_filter(component_or(description, "filter", kan_global("IsHomalgRing")));
    Ring *ring = new_ring(RING_DESCRIBED, filter, kan_record_get(description, "name"));
    if (ring == NULL)
        return NULL;
    ring->description = kan_retain(description);
    ring->is_field = component_or(description, "is_field", NULL) == kan_bool(true);
    ring->is_regular = component_or(description, "is_regular", NULL) == kan_bool(true);
    for (int i = 0; i < RING_FUNCTIONS; i++)
        ring->functions[i] = component_or(description, function_names[i], NULL);
    fmpq characteristic = {0, 1};
    read_rational(kan_record_get(description, "characteristic"), &characteristic);
    *ring->characteristic = characteristic.num;
    return find_constants(ring) ? ring : NULL;
}
