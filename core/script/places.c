/* Reading, assigning, testing and unbinding entries, components and sublists. */
#include "core/script/machine.h"

#include "core/collections/record.h"
#include "core/numbers/number.h"
#include "core/objects/instance.h"
#include "core/operations/protocol.h"

/* A place with its parts evaluated. */
typedef struct {
    KanSyntaxKind kind;
    KanValue *owner;
    KanValue *position;
    KanValue *column;
    const char *name;
    size_t slot;
} Place;

const char *kan_evaluate_key(const KanSyntax *key, KanFrame *frame) {
    if (key->kind == KAN_SYNTAX_KEY)
        return key->name;
    KanValue *value = kan_evaluate(key, frame);
    return value == NULL ? NULL : kan_record_key(value);
}

static bool find_slot(Place *place) {
    place->owner = kan_is_plain_list(place->owner) ? place->owner : kan_value(kan_slots_of(place->owner));
    if (place->owner == NULL || !kan_to_size(place->position, "the position", &place->slot))
        return false;
    if (place->slot == 0)
        kan_set_error(KAN_ERROR_ARGUMENT, "positions count from 1, but got 0");
    return place->slot != 0;
}

/* For !. and ![ ], the owner becomes the record or the list behind the object. */
static inline bool locate(const KanSyntax *node, KanFrame *frame, Place *place) {
    *place = (Place){.kind = node->kind, .owner = kan_evaluate_child(node, 0, frame)};
    if (place->owner == NULL)
        return false;
    if (node->kind == KAN_SYNTAX_FIELD || node->kind == KAN_SYNTAX_COMPONENT) {
        place->name = kan_evaluate_key(node->children[1], frame);
        if (place->name != NULL && node->kind == KAN_SYNTAX_COMPONENT) {
            if (kan_is_record(place->owner))
                place->kind = KAN_SYNTAX_FIELD;
            else
                place->owner = kan_value(kan_components_of(place->owner));
        }
        return place->name != NULL && place->owner != NULL;
    }
    place->position = kan_evaluate_child(node, 1, frame);
    if (place->position == NULL)
        return false;
    if (node->kind == KAN_SYNTAX_MATRIX_INDEX)
        return (place->column = kan_evaluate_child(node, 2, frame)) != NULL;
    if (node->kind == KAN_SYNTAX_SLOT && kan_is_builtin_list(place->owner))
        place->kind = KAN_SYNTAX_INDEX;
    return place->kind != KAN_SYNTAX_SLOT || find_slot(place);
}

static KanValue *peek_behind(const Place *place) {
    return place->kind == KAN_SYNTAX_SLOT ? kan_list_peek((const KanList *)place->owner, place->slot)
                                          : kan_record_peek((const KanRecord *)place->owner, place->name);
}

static KanValue *read_place(const Place *place) {
    switch (place->kind) {
    case KAN_SYNTAX_INDEX:
        return kan_element(place->owner, place->position);
    case KAN_SYNTAX_SUBLIST:
        return kan_sublist(place->owner, place->position);
    case KAN_SYNTAX_MATRIX_INDEX:
        return kan_matrix_element(place->owner, place->position, place->column);
    case KAN_SYNTAX_FIELD:
        return kan_dot(place->owner, place->name);
    default:
        break;
    }
    KanValue *value = peek_behind(place);
    if (value == NULL && place->kind == KAN_SYNTAX_SLOT)
        kan_set_error(KAN_ERROR_ARGUMENT, "the object has no entry ![%zu]", place->slot);
    else if (value == NULL)
        kan_record_note_unbound((const KanRecord *)place->owner, place->name);
    return kan_hold(value);
}

/* A NULL value unbinds the place. */
static bool write_place(const Place *place, KanValue *value) {
    switch (place->kind) {
    case KAN_SYNTAX_INDEX:
        return value != NULL ? kan_assign_element(place->owner, place->position, value)
                             : kan_unbind_element(place->owner, place->position);
    case KAN_SYNTAX_SUBLIST:
        return kan_assign_sublist(place->owner, place->position, value);
    case KAN_SYNTAX_MATRIX_INDEX: {
        if (value != NULL)
            return kan_assign_matrix_element(place->owner, place->position, place->column, value);
        KanValue *row = kan_element(place->owner, place->position);
        return row != NULL && kan_unbind_element(row, place->column);
    }
    case KAN_SYNTAX_FIELD:
        return value != NULL ? kan_assign_dot(place->owner, place->name, value)
                             : kan_unbind_dot(place->owner, place->name);
    case KAN_SYNTAX_SLOT:
        return kan_list_put((KanList *)place->owner, place->slot, value);
    default:
        return kan_record_put((KanRecord *)place->owner, place->name, value);
    }
}

static KanTruth test_place(const Place *place) {
    if (place->kind == KAN_SYNTAX_FIELD)
        return kan_is_bound_dot(place->owner, place->name);
    if (place->kind == KAN_SYNTAX_SLOT || place->kind == KAN_SYNTAX_COMPONENT)
        return peek_behind(place) != NULL ? KAN_TRUE : KAN_FALSE;
    KanTruth bound = kan_is_bound_element(place->owner, place->position);
    if (bound != KAN_TRUE || place->kind == KAN_SYNTAX_INDEX)
        return bound;
    KanValue *row = kan_element(place->owner, place->position);
    return row == NULL ? KAN_FAILED : kan_is_bound_element(row, place->column);
}

/* ---- After `level` sublists, a selector applies to each entry: m{ rows }{ columns } ---- */

static KanValue *read_through(Place place, size_t level) {
    if (level == 0)
        return read_place(&place);
    KanList *owners = kan_may_go_on() ? kan_as_list(place.owner) : NULL;
    KanList *results = owners == NULL ? NULL : kan_list();
    for (size_t i = 1; results != NULL && i <= owners->length; i++) {
        place.owner = kan_list_get(owners, i);
        results = place.owner == NULL ? NULL : kan_list_add(results, read_through(place, level - 1));
    }
    return kan_value(results);
}

static bool write_through(Place place, size_t level, KanValue *value) {
    if (level == 0)
        return write_place(&place, value);
    KanList *owners = kan_may_go_on() ? kan_as_list(place.owner) : NULL;
    KanList *values = owners == NULL ? NULL : kan_as_list(value);
    if (values == NULL)
        return false;
    if (values->length != owners->length) {
        kan_set_error(KAN_ERROR_ARGUMENT, "the assignment has %zu places, but %zu values", owners->length,
                      values->length);
        return false;
    }
    for (size_t i = 1; i <= owners->length; i++) {
        place.owner = kan_list_get(owners, i);
        KanValue *entry = place.owner == NULL ? NULL : kan_list_get(values, i);
        if (entry == NULL || !write_through(place, level - 1, entry))
            return false;
    }
    return true;
}

static bool is_single(const KanSyntax *node) {
    if (node->level != 0)
        kan_set_error(KAN_ERROR_ARGUMENT, "IsBound and Unbind take one place, and no sublist");
    return node->level == 0;
}

KanValue *kan_evaluate_place(const KanSyntax *node, KanFrame *frame) {
    Place place;
    if (!locate(node, frame, &place))
        return kan_checked(NULL, node, frame);
    if (G_UNLIKELY(node->level != 0))
        return kan_checked(read_through(place, node->level), node, frame);
    KanValue *value = NULL;
    if (place.kind == KAN_SYNTAX_INDEX && kan_is_plain_list(place.owner) && kan_is_small(place.position))
        value = kan_hold(kan_list_peek((const KanList *)place.owner, (size_t)kan_small_of(place.position)));
    if (value == NULL && (value = read_place(&place)) == KAN_NOTHING_VALUE)
        value = kan_error(KAN_ERROR_RESULT, "the method that selects here returned no value");
    return kan_checked(value, node, frame);
}

KanValue *kan_evaluate_is_bound(const KanSyntax *node, KanFrame *frame) {
    const KanSyntax *target = node->children[0];
    Place place;
    KanTruth bound = KAN_FAILED;
    if (target->kind == KAN_SYNTAX_NAME && target->token == VARIABLE_GLOBAL)
        bound = kan_global_is_bound(target->global);
    else if (target->kind == KAN_SYNTAX_NAME)
        bound = *kan_variable_cell(target, frame) != NULL ? KAN_TRUE : KAN_FALSE;
    else if (is_single(target) && locate(target, frame, &place))
        bound = test_place(&place);
    return kan_checked(kan_from_truth(bound), node, frame);
}

bool kan_assign_place(const KanSyntax *place, const KanSyntax *source, KanFrame *frame) {
    Place located;
    if (!locate(place, frame, &located))
        return false;
    if (source == NULL)
        return is_single(place) && write_place(&located, NULL);
    KanValue *value = kan_evaluate(source, frame);
    return value != NULL && write_through(located, place->level, value);
}
