/* Why, and the script names of the logic layer. */
#include "cap/names/names.h"
#include "cap/theorems/library.h"
#include "core/memory/errors.h"
#include "core/objects/attribute.h"

#include <kan/data.h>
#include <kan/logic.h>
#include <kan/script.h>

static KanValue *explain(KanValue *cell, const KanOperation *property) {
    if (kan_property_state(cell, property) == KAN_UNKNOWN)
        return kan_string_printf("%s is not known", property->name);
    if (kan_cell(cell)->facts == NULL)
        kan_facts_of(kan_cell(cell));
    return kan_settle() ? kan_string(kan_explain_fact(kan_cell(cell)->facts, property)) : NULL;
}

KanValue *kan_why(KanAny cell, const char *property) {
    if (!kan_is_cell(cell.value)) {
        kan_expected("an object, a morphism or a 2-cell", cell);
        return NULL;
    }
    KanLogicSort sort = kan_is_object(cell)     ? KAN_LOGIC_OBJECT
                        : kan_is_morphism(cell) ? KAN_LOGIC_MORPHISM
                                                : KAN_LOGIC_TWO_CELL;
    const KanOperation *found = KAN_MISSING(property) ? NULL : kan_cap_vocabulary.property(property, sort);
    return found == NULL ? NULL : explain(cell.value, found);
}

static KanValue *why(KanValue *cell, KanValue *property) {
    if (kan_is_cell(cell) && kan_is_property(property))
        return explain(cell, (const KanOperation *)property);
    return kan_why(cell,
                   kan_is_operation(property) ? ((KanOperation *)property)->name : kan_string_text(property));
}

static KanValue *switch_on(KanValue *cat) {
    return kan_done(kan_set_logic(kan_as_category(cat), true));
}

static KanValue *switch_off(KanValue *cat) {
    return kan_done(kan_set_logic(kan_as_category(cat), false));
}

static KanValue *add_file(KanValue *cat, KanValue *path) {
    return kan_done(kan_read_theorem_file(kan_as_category(cat), kan_string_text(path)));
}

bool kan_define_theorem_names(void) {
    static const KanBuiltin names[] = {
        {"Why", .binary = why},
        {"CapCategorySwitchLogicOn", .unary = switch_on},
        {"CapCategorySwitchLogicOff", .unary = switch_off},
        {"AddTheoremFileToCategory", .binary = add_file},
        {"AddPredicateImplicationFileToCategory", .binary = add_file},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
