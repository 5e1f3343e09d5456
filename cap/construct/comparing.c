/* Equality and well-definedness of cells, field by field. */
#include "cap/construct/nodes.h"

static bool is_cell_sort(const KanSort *sort) {
    return sort->kind == KAN_SORT_OBJECT || sort->kind == KAN_SORT_MORPHISM;
}

static bool has_entries(const KanSort *sort) {
    return sort->kind == KAN_SORT_LIST && sort->count > 0;
}

static KanNode *truth(KanFormula *formula) {
    return kan_node_constant(formula, KAN_TRUE_VALUE);
}

static KanNode *equal_values(KanFormula *formula, KanNode *a, KanNode *b) {
    return kan_node_function(formula, KAN_FUNCTION_EQUAL, KAN_NODES(a, b));
}

static KanNode *for_all(KanFormula *formula, KanNode *list, KanNode *position, KanNode *test) {
    return kan_node_is_true(test) ? test
                                  : kan_node_plain(formula, KAN_NODE_FOR_ALL,
                                                   KAN_NODES(kan_node_length(formula, list), position, test));
}

/* What a sort states follows from the earlier fields, which have been compared. `op` compares morphisms. */
static KanNode *agree(KanFormula *formula, const KanSort *sort, size_t op, KanNode *a, KanNode *b,
                      unsigned depth) {
    if (has_entries(sort)) {
        KanNode *i = kan_node_position(formula, depth);
        KanNode *lengths =
            sort->length ? truth(formula)
                         : equal_values(formula, kan_node_length(formula, a), kan_node_length(formula, b));
        KanNode *entries = agree(formula, sort->entries[0], op, kan_node_entry(formula, a, i),
                                 kan_node_entry(formula, b, i), depth + 1);
        return kan_node_both(formula, lengths, for_all(formula, a, i, entries));
    }
    if (!is_cell_sort(sort))
        return equal_values(formula, a, b);
    KanHead equal_objects = kan_head_for(sort, KAN_OP_IS_EQUAL_FOR_OBJECTS);
    if (sort->kind == KAN_SORT_OBJECT)
        return kan_node(formula, equal_objects, KAN_NODES(a, b));
    KanNode *test = truth(formula);
    for (KanNodeKind end = KAN_NODE_SOURCE; end <= KAN_NODE_RANGE; end++)
        if (!(end == KAN_NODE_SOURCE ? sort->source : sort->range))
            test = kan_node_both(
                formula, test,
                kan_node(formula, equal_objects,
                         KAN_NODES(kan_node_end(formula, end, a), kan_node_end(formula, end, b))));
    return kan_node_both(formula, test, kan_node(formula, kan_head_for(sort, op), KAN_NODES(a, b)));
}

static KanNode *has_ends(const KanInstance *instance, const KanSort *sort, KanNode *morphism) {
    KanFormula *formula = instance->formula;
    KanNode *test = truth(formula);
    for (KanNodeKind end = KAN_NODE_SOURCE; end <= KAN_NODE_RANGE; end++) {
        const KanTerm *term = end == KAN_NODE_SOURCE ? sort->source : sort->range;
        KanNode *found = kan_node_end(formula, end, morphism), *wanted = kan_instantiate(instance, term);
        if (term && found != wanted)
            test =
                kan_node_both(formula, test,
                              kan_node_function(formula, KAN_FUNCTION_SAME_OBJECT, KAN_NODES(found, wanted)));
    }
    return test;
}

/* Whether a value has the ends and lengths that its sort states, and if `deeply`, well-defined cells. */
static KanNode *fits(const KanInstance *instance, const KanSort *sort, KanNode *value, bool deeply,
                     unsigned depth) {
    KanFormula *formula = instance->formula;
    if (has_entries(sort)) {
        KanNode *i = kan_node_position(formula, depth);
        KanInstance inner = kan_instance_at(*instance, sort, i);
        KanNode *length = sort->length ? equal_values(formula, kan_node_length(formula, value),
                                                      kan_instantiate(instance, sort->length))
                                       : truth(formula);
        KanNode *entries =
            fits(&inner, sort->entries[0], kan_node_entry(formula, value, i), deeply, depth + 1);
        return kan_node_both(formula, length, for_all(formula, value, i, entries));
    }
    KanNode *test = sort->kind == KAN_SORT_MORPHISM ? has_ends(instance, sort, value) : truth(formula);
    if (!deeply || !is_cell_sort(sort))
        return test;
    size_t op = sort->kind == KAN_SORT_OBJECT ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS
                                              : KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS;
    return kan_node_both(formula, test, kan_node(formula, kan_head_for(sort, op), 1, &value));
}

static KanNode *field_fits(KanFormula *formula, const KanMember *field, KanNode *cell, bool deeply) {
    return fits(&(KanInstance){formula, &field->signature, .args = &cell}, field->signature.result,
                kan_node_member(formula, field, &cell), deeply, 0);
}

bool kan_add_generated(KanBlueprint *blueprint, const KanOp *op, KanFormula *formula, KanNode *root) {
    if (!(formula = kan_graph_seal(formula, root)))
        return false;
    kan_add_primitive(blueprint->generated, &(KanDerivation){.target = op, .formula = formula});
    return true;
}

static bool generate_equality(KanBlueprint *blueprint, KanLevel level, size_t id, size_t of_morphisms) {
    const KanOp *op = kan_op_at(id);
    KanFormula *formula = kan_graph_for(blueprint, &op->signature);
    KanNode *a = kan_graph_inputs(formula)[0], *b = kan_graph_inputs(formula)[1], *test = truth(formula);
    for (const KanMember *const *field = blueprint->layouts[level].fields; *field; field++)
        test = kan_node_both(formula, test,
                             agree(formula, (*field)->signature.result, of_morphisms,
                                   kan_node_member(formula, *field, &a), kan_node_member(formula, *field, &b),
                                   0));
    return kan_add_generated(blueprint, op, formula, test);
}

static bool generate_well_definedness(KanBlueprint *blueprint, KanLevel level, size_t id) {
    const KanLayout *layout = &blueprint->layouts[level];
    const KanOp *op = kan_op_at(id);
    KanFormula *formula = kan_graph_for(blueprint, &op->signature);
    KanNode *cell = kan_graph_inputs(formula)[0], *test = truth(formula);
    for (KanNodeKind end = KAN_NODE_SOURCE; level == KAN_OF_MORPHISMS && end <= KAN_NODE_RANGE; end++)
        test = kan_node_both(formula, test,
                             kan_node_call(formula, kan_op_at(KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS),
                                           (KanNode *[]){kan_node_end(formula, end, cell)}));
    for (const KanMember *const *field = layout->fields; *field; field++)
        test = kan_node_both(formula, test, field_fits(formula, *field, cell, true));
    if (layout->condition)
        test = kan_node_both(formula, test, kan_node_applied(formula, layout->condition, &cell));
    return kan_add_generated(blueprint, op, formula, test);
}

bool kan_generate_comparisons(KanBlueprint *blueprint) {
    const size_t equal = KAN_OP_IS_EQUAL_FOR_MORPHISMS, congruent = KAN_OP_IS_CONGRUENT_FOR_MORPHISMS;
    return generate_equality(blueprint, KAN_OF_OBJECTS, KAN_OP_IS_EQUAL_FOR_OBJECTS, equal) &&
           generate_equality(blueprint, KAN_OF_MORPHISMS, equal, equal) &&
           generate_equality(blueprint, KAN_OF_MORPHISMS, congruent, congruent) &&
           generate_well_definedness(blueprint, KAN_OF_OBJECTS, KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS) &&
           generate_well_definedness(blueprint, KAN_OF_MORPHISMS, KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS);
}

/* The arguments of a maker are tested as the fields of the cell that they would make. */
static KanNode *guard_of(const KanPart *part, KanFormula *formula, size_t i) {
    const KanMember *member = &part->member;
    KanNode *args[KAN_MAX_PARAMS] = {NULL};
    kan_graph_copy_inputs(formula, args);
    if (member->kind != KAN_MEMBER_MAKER)
        return fits(&(KanInstance){formula, &member->signature, .args = args},
                    member->signature.params[i].sort, args[i], false, 0);
    for (const KanMember *const *field = member->fields; *field; field++)
        if ((*field)->index == i)
            return field_fits(formula, *field, kan_node_member(formula, member, args), false);
    return NULL;
}

void kan_generate_guards(KanPart *part) {
    for (size_t i = 0; i < part->member.signature.count; i++) {
        KanFormula *formula = kan_graph_for(part->blueprint, &part->member.signature);
        KanNode *test = guard_of(part, formula, i);
        part->guards[i] = kan_graph_seal(formula, kan_node_is_true(test) ? NULL : test);
    }
}
