#include "cap/laws/forge.h"
#include "cap/laws/watch.h"
#include "cap/table/op_ids.h"

#include <kan/operations.h>

static bool can_forge(KanCategory *cat, bool objects) {
    static const size_t needs[2][3] = {
        {KAN_OP_MORPHISM_DATUM, KAN_OP_MORPHISM_CONSTRUCTOR, KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS},
        {KAN_OP_OBJECT_DATUM, KAN_OP_OBJECT_CONSTRUCTOR, KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS}};
    for (size_t i = 0; i < G_N_ELEMENTS(*needs); i++)
        if (!kan_computes(cat, kan_op_at(needs[objects][i])))
            return false;
    return true;
}

bool kan_can_forge(KanCategory *cat) {
    return can_forge(cat, true) || can_forge(cat, false);
}

/* Moves one integer of a nested list by 1, or puts another entry in the place of one. NULL for other data. */
static KanValue *changed(KanValue *datum) {
    size_t length = datum != NULL && kan_is_list(datum) && !kan_is_string(datum)
                        ? kan_list_length(kan_as_list(datum))
                        : 0;
    if (length == 0)
        return NULL;
    KanList *copy = kan_as_list(kan_shallow_copy(datum));
    size_t position = 1 + kan_random_below(length);
    KanValue *entry = kan_list_get(copy, position);
    KanValue *other = kan_list_get(copy, 1 + kan_random_below(length));
    if (entry == NULL || other == NULL)
        return NULL;
    if (entry == kan_bool(true) || entry == kan_bool(false))
        other = kan_bool(entry != kan_bool(true));
    else if (!kan_is_int(entry))
        other = changed(entry);
    else if (!kan_is_int(other) || other == entry)
        other = kan_sum(entry, kan_int(kan_random_below(2) == 0 ? 1 : -1));
    return other != NULL ? kan_value(kan_list_set(copy, position, other)) : NULL;
}

static KanValue *make(KanCategory *cat, KanValue *model, KanValue *donor) {
    if (kan_is_object(model)) {
        KanValue *datum = changed(kan_object_datum(cat, (KanObject *)model));
        return datum != NULL ? kan_value(kan_object_constructor(cat, datum)) : NULL;
    }
    KanMorphism *morphism = (KanMorphism *)model;
    KanValue *datum = donor != NULL ? kan_morphism_datum(cat, (KanMorphism *)donor)
                                    : changed(kan_morphism_datum(cat, morphism));
    return datum != NULL
               ? kan_value(kan_morphism_constructor(cat, kan_source(morphism), datum, kan_range(morphism)))
               : NULL;
}

KanValue *kan_forge(KanValue *model, KanValue *donor) {
    KanCategory *cat = kan_category_of(model);
    KanWhereabouts *here = kan_whereabouts();
    if (!can_forge(cat, kan_is_object(model)))
        return NULL;
    KanPhase phase = here->phase;
    here->phase = phase == KAN_PHASE_REVIEW ? phase : KAN_PHASE_FORGING;
    KanValue *cell = make(cat, model, donor);
    bool accepted = cell != NULL && kan_seems_well_defined(cell) == KAN_TRUE;
    if (!kan_error_is(KAN_ERROR_INTERRUPTED))
        kan_clear_error();
    here->phase = phase;
    if (accepted)
        here->forged_object = kan_is_object(model);
    return accepted ? cell : NULL;
}
