/* The names that theorem files may use. */
#include "cap/theorems/library.h"
#include "core/script/globals.h"

#include <kan/data.h>
#include <string.h>

static KanLogicSort logic_sort(const KanSort *sort) {
    switch (sort->kind) {
    case KAN_SORT_OBJECT:
        return KAN_LOGIC_OBJECT;
    case KAN_SORT_MORPHISM:
        return KAN_LOGIC_MORPHISM;
    case KAN_SORT_TWO_CELL:
        return KAN_LOGIC_TWO_CELL;
    case KAN_SORT_INTEGER:
    case KAN_SORT_POSITION:
        return KAN_LOGIC_INTEGER;
    case KAN_SORT_PATH:
        return KAN_LOGIC_MORPHISMS;
    case KAN_SORT_LIST:
    case KAN_SORT_TUPLE:
        break;
    default:
        return KAN_LOGIC_OTHER;
    }
    for (size_t i = 0; i < sort->count; i++)
        if (sort->entries[i]->kind != sort->entries[0]->kind)
            return KAN_LOGIC_OTHER;
    KanSortKind entries = sort->count == 0 ? KAN_SORT_VALUE : sort->entries[0]->kind;
    return entries == KAN_SORT_OBJECT     ? KAN_LOGIC_OBJECTS
           : entries == KAN_SORT_MORPHISM ? KAN_LOGIC_MORPHISMS
                                          : KAN_LOGIC_OTHER;
}

static bool find_operation(const char *name, KanLogicOperation *found) {
    G_STATIC_ASSERT(KAN_MAX_PARAMS <= KAN_MAX_OPERANDS);
    const KanOp *op = kan_op(name);
    if (op == NULL)
        return false;
    *found = (KanLogicOperation){
        .id = (uint32_t)op->id, .count = op->signature.count, .result = logic_sort(op->signature.result)};
    for (size_t i = 0; i < op->signature.count; i++)
        found->operands[i] = logic_sort(op->signature.params[i].sort);
    if (op->without_given != NULL)
        kan_set_error(KAN_ERROR_SYNTAX, "state the theorem for %s; it then holds for %s too",
                      op->without_given->name, name);
    else if (found->result > KAN_LOGIC_TWO_CELL || op->signature.result->home != KAN_HOME_OWN)
        kan_set_error(KAN_ERROR_SYNTAX, "%s returns no cell of the category, so a theorem cannot speak of it",
                      name);
    else
        return true;
    return false;
}

static KanOperation *property_of(const KanOp *op, KanLogicSort subject) {
    KanLogicSort wanted = logic_sort(op->signature.params[0].sort);
    if (wanted != subject && wanted != KAN_LOGIC_OTHER)
        return kan_error(KAN_ERROR_SYNTAX, "%s is a property of %s, but here it gets %s", op->name,
                         kan_logic_sort_text(wanted), kan_logic_sort_text(subject));
    return op->property;
}

static KanOperation *find_property(const char *name, KanLogicSort subject) {
    if (strcmp(name, "IsZero") == 0)
        name = subject == KAN_LOGIC_OBJECT ? "IsZeroForObjects" : "IsZeroForMorphisms";
    const KanOp *op = kan_find_op(name);
    if (op != NULL && op->property != NULL)
        return property_of(op, subject);
    KanValue *value = kan_global_value(kan_global_entry(name));
    if (value == NULL) {
        kan_prefix_error("unknown property: ");
        return NULL;
    }
    if (!kan_is_property(value))
        return kan_error(KAN_ERROR_SYNTAX, "%s is no property of cells, but %s", name, kan_describe(value));
    return (KanOperation *)value;
}

const KanTheoremVocabulary kan_cap_vocabulary = {find_operation, find_property};
