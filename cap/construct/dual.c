/* The dual constructor: D( C ) is the opposite of the original over the opposite of C, with the cells of C
 * itself in its fields. Whatever has no dual is left out. */
#include "cap/construct/blueprint.h"

#include "cap/formula/rules.h"
#include "cap/table/op_ids.h"

static const char *renamed(const KanBlueprint *dual, const char *name) {
    return g_hash_table_lookup(dual->renamed, name);
}

static bool dualize_condition(KanCondition *condition) {
    if (condition->in_range)
        return true;
    return condition->computes ? (condition->computes = condition->computes->dual) != NULL
                               : (condition->property = condition->property->dual) != NULL;
}

static bool dualize_conditions(size_t count, const KanCondition *from, KanCondition *to) {
    for (size_t i = 0; i < count; i++) {
        to[i] = from[i];
        if (!dualize_condition(&to[i]))
            return false;
    }
    return true;
}

static const KanUse *dual_uses(const KanMember *member) {
    KanUse *uses = kan_signature_memory(member->use_count * sizeof *uses);
    for (size_t i = 0; i < member->use_count; i++) {
        uses[i] = member->uses[i];
        if (!uses[i].in_range && !(uses[i].op = uses[i].op->dual))
            return NULL;
    }
    return uses;
}

/* The dual keeps the signature, for the kinds and categories in it. Its ends are known from its guards. */
static void dualize_part(KanBlueprint *dual, KanPart *part) {
    KanMember *member = &part->member;
    if (member->dual)
        return;
    const char *name = renamed(dual, member->name);
    const KanFormula *formula = part->formula ? kan_formula_dual(part->formula) : NULL;
    bool is_code = member->kind == KAN_MEMBER_FUNCTION && !part->formula;
    const KanUse *uses = is_code && name ? dual_uses(member) : NULL;
    if (member->kind == KAN_MEMBER_FUNCTION && !formula && !uses)
        return;
    KanPart *twin = kan_add_part(dual, name ? name : member->name, member->kind);
    twin->member.index = member->index;
    twin->member.signature = member->signature;
    twin->member.random = member->random;
    twin->member.use_count = member->use_count;
    twin->member.uses = uses;
    twin->member.dual = member;
    twin->place = part->place;
    twin->is_public = part->is_public;
    twin->is_conversion = part->is_conversion;
    if (formula)
        kan_set_part_formula(twin, formula);
    if (part->remembered)
        kan_cache_part(twin);
    member->dual = &twin->member;
    if (member->kind == KAN_MEMBER_MAKER && member->signature.result->kind == KAN_SORT_MORPHISM) {
        uint8_t last = member->signature.count - 1;
        member->dual_order[0] = twin->member.dual_order[0] = last;
        member->dual_order[last] = twin->member.dual_order[last] = 0;
    }
}

static const KanFormula *dual_guard(const KanMember *member, const KanFormula *guard) {
    KanFormula *mirrored = kan_formula_dual(guard);
    if (!mirrored)
        return NULL;
    KanFormula *formula = kan_graph_like(guard);
    KanNode *args[KAN_MAX_PARAMS];
    for (size_t i = 0; i < guard->input_count; i++) {
        args[i] = kan_graph_inputs(formula)[member->dual_order[i]];
        formula->input_names[i] = member->dual->signature.params[i].name;
    }
    KanNode *root = kan_node_applied(formula, mirrored, args);
    kan_formula_free(mirrored);
    return kan_graph_seal(formula, root);
}

static bool lacks_dual(const KanBlueprint *blueprint, const char *what) {
    kan_set_error(KAN_ERROR_SYNTAX, "%s cannot have a dual, since %s has none", blueprint->name, what);
    return false;
}

static bool dualize_guards(const KanPart *part) {
    KanPart *twin = (KanPart *)part->member.dual;
    for (size_t i = 0; twin && i < part->member.signature.count; i++)
        if (part->guards[i] && !(twin->guards[i] = dual_guard(&part->member, part->guards[i])))
            return lacks_dual(part->blueprint, "the sort of a field or an argument");
    return true;
}

static void dualize_layout(const KanLayout *layout, KanBlueprint *dual, KanLayout *to) {
    to->maker = (KanPart *)layout->maker->member.dual;
    to->maker->member.fields = to->fields;
    to->count = layout->count;
    to->called = renamed(dual, layout->called);
    for (size_t i = 0; i < layout->count; i++) {
        to->fields[i] = layout->fields[i]->dual;
        to->maker->member.signature.params[to->fields[i]->index].name = to->fields[i]->name;
    }
}

static void dualize_primitives(const GPtrArray *from, size_t first, GPtrArray *to) {
    for (size_t i = first; i < from->len; i++) {
        const KanDerivation *original = from->pdata[i];
        KanCondition conditions[KAN_MAX_CONDITIONS];
        KanDerivation dual = *original;
        if (!original->formula || (original->made & KAN_MADE_WITH_GIVEN) ||
            !dualize_conditions(original->condition_count, original->conditions, conditions))
            continue;
        bool composes = original->target->id == KAN_OP_PRE_COMPOSE;
        dual.formula = composes ? kan_formula_for_opposite_composition(original->formula)
                                : kan_formula_for_dual(original->formula, original->target);
        dual.target = composes ? original->target : original->target->dual;
        dual.conditions = conditions;
        dual.made = KAN_MADE_AS_DUAL;
        if (dual.formula)
            kan_add_primitive(to, &dual);
    }
}

static void dualize_clause(KanBlueprint *dual, const KanClause *clause) {
    KanClause *twin = KAN_LASTING(KanClause);
    *twin = (KanClause){.kind = clause->kind, .condition_count = clause->condition_count};
    if (clause->kind == KAN_SET_NAME ||
        !dualize_conditions(clause->condition_count, clause->conditions, twin->conditions))
        return;
    if (clause->property ? (twin->property = clause->property->dual) != NULL
                         : (twin->formula = kan_formula_dual(clause->formula)) != NULL)
        g_ptr_array_add(dual->clauses, twin);
}

static bool dualize_frame(const KanBlueprint *blueprint, KanBlueprint *dual) {
    dual->parameters = blueprint->parameters;
    dual->base_count = blueprint->base_count;
    for (size_t i = 0; i < blueprint->base_count; i++)
        dual->base_parameters[i] = blueprint->base_parameters[i];
    for (KanLevel level = KAN_OF_OBJECTS; level <= KAN_OF_MORPHISMS; level++)
        dualize_layout(&blueprint->layouts[level], dual, &dual->layouts[level]);
    g_array_append_vals(dual->requirements, blueprint->requirements->data, blueprint->requirements->len);
    for (size_t i = 0; i < dual->requirements->len; i++)
        if (!dualize_condition(&g_array_index(dual->requirements, KanCondition, i)))
            return lacks_dual(blueprint, "something that it requires");
    kan_generate_data_operations(dual);
    dualize_primitives(blueprint->generated, 0, dual->generated);
    return true;
}

bool kan_dualize_blueprint(const KanBlueprintMark *mark) {
    const KanBlueprint *blueprint = mark->blueprint;
    KanBlueprint *dual = blueprint->dual;
    for (size_t i = mark->parts; i < blueprint->parts->len; i++)
        dualize_part(dual, blueprint->parts->pdata[i]);
    if (mark->parts == 0 && !dualize_frame(blueprint, dual))
        return false;
    for (size_t i = mark->parts; i < blueprint->parts->len; i++)
        if (!dualize_guards(blueprint->parts->pdata[i]))
            return false;
    for (size_t i = mark->clauses; i < blueprint->clauses->len; i++)
        dualize_clause(dual, blueprint->clauses->pdata[i]);
    dualize_primitives(blueprint->stated, mark->stated, dual->stated);
    return true;
}
