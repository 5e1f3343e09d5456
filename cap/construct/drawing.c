/* Random cells: each field is drawn in its category, until the cell meets the constructor's condition. */
#include "cap/construct/nodes.h"

#include <kan/data.h>

enum { TRIES = 12, LONGEST_LIST = 3 };

typedef struct {
    KanFormula *formula;
    const KanLayout *layout;
    KanNode *size;
    KanNode *args[KAN_MAX_PARAMS]; /* of the maker */
    KanNode *unlucky;              /* whether a morphism that was asked for does not exist; or NULL */
} CellDraft;

static KanNode *failure(KanFormula *formula) {
    return kan_node_constant(formula, KAN_FAIL_VALUE);
}

static KanNode *is_failure(KanFormula *formula, KanNode *value) {
    return kan_node_function(formula, KAN_FUNCTION_EQUAL, KAN_NODES(value, failure(formula)));
}

static KanNode *choice(KanFormula *formula, KanNode *test, KanNode *then, KanNode *otherwise) {
    return kan_node_plain(formula, KAN_NODE_IF, KAN_NODES(test, then, otherwise));
}

/* It is made anew in each round of the `depth` loops round it. */
static KanNode *random_call(KanFormula *formula, KanHead head, unsigned depth, size_t count,
                            KanNode *const *args) {
    head.serial = ++formula->random_calls;
    head.pinned = (UINT32_C(1) << depth) - 1;
    return kan_node(formula, head, count, args);
}

static KanNode *draw_morphism(const CellDraft *drawing, const KanInstance *instance, const KanSort *sort,
                              unsigned depth) {
    static const size_t by_ends[2][2] = {
        {KAN_OP_RANDOM_MORPHISM_BY_INTEGER, KAN_OP_RANDOM_MORPHISM_WITH_FIXED_RANGE_BY_INTEGER},
        {KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_BY_INTEGER,
         KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_INTEGER}};
    KanNode *args[3];
    size_t count = 0;
    if (sort->source)
        args[count++] = kan_instantiate(instance, sort->source);
    if (sort->range)
        args[count++] = kan_instantiate(instance, sort->range);
    args[count++] = drawing->size;
    return random_call(drawing->formula,
                       kan_head_for(sort, by_ends[sort->source != NULL][sort->range != NULL]), depth, count,
                       args);
}

/* NULL for a sort of which nothing can be drawn. */
static KanNode *draw(const CellDraft *drawing, const KanInstance *instance, const KanSort *sort,
                     unsigned depth) {
    KanFormula *formula = drawing->formula;
    if (sort->kind == KAN_SORT_OBJECT)
        return random_call(formula, kan_head_for(sort, KAN_OP_RANDOM_OBJECT_BY_INTEGER), depth, 1,
                           &drawing->size);
    if (sort->kind == KAN_SORT_MORPHISM)
        return draw_morphism(drawing, instance, sort, depth);
    if (sort->kind != KAN_SORT_LIST || sort->count == 0)
        return NULL;
    KanNode *lengths =
        kan_node_function(formula, KAN_FUNCTION_INTERVAL,
                          KAN_NODES(kan_node_number(formula, 0), kan_node_number(formula, LONGEST_LIST)));
    KanNode *length =
        sort->length
            ? kan_instantiate(instance, sort->length)
            : random_call(formula, (KanHead){.kind = KAN_NODE_FUNCTION, .label.number = KAN_FUNCTION_RANDOM},
                          depth, 1, &lengths);
    KanNode *i = kan_node_position(formula, depth);
    KanInstance inner = kan_instance_at(*instance, sort, i);
    return kan_node_plain(formula, KAN_NODE_MAP,
                          KAN_NODES(length, i, draw(drawing, &inner, sort->entries[0], depth + 1)));
}

/* NULL if the sort cannot hold a failure. */
static KanNode *holds_failure(KanFormula *formula, const KanSort *sort, KanNode *value, unsigned depth) {
    if (sort->kind != KAN_SORT_LIST)
        return sort->source || sort->range ? is_failure(formula, value) : NULL;
    KanNode *i = kan_node_position(formula, depth);
    KanNode *entry = holds_failure(formula, sort->entries[0], kan_node_entry(formula, value, i), depth + 1);
    return kan_node_plain(formula, KAN_NODE_FOR_ANY, KAN_NODES(kan_node_length(formula, value), i, entry));
}

static KanNode *made_of(const CellDraft *drawing, KanNode *const *args) {
    return kan_node_member(drawing->formula, &drawing->layout->maker->member, args);
}

/* Inside the loop over the tries. A sort speaks only of earlier fields, so the later ones can wait. */
static bool draw_fields(CellDraft *drawing) {
    KanFormula *formula = drawing->formula;
    for (const KanMember *const *field = drawing->layout->fields; *field; field++)
        drawing->args[(*field)->index] = failure(formula);
    for (const KanMember *const *field = drawing->layout->fields; *field; field++) {
        const KanSort *sort = (*field)->signature.result;
        KanNode *cell = made_of(drawing, drawing->args);
        KanNode *value = draw(drawing, &(KanInstance){formula, &(*field)->signature, .args = &cell}, sort, 1);
        if (!value)
            return false;
        drawing->args[(*field)->index] = value;
        KanNode *failed = holds_failure(formula, sort, value, 1);
        if (failed)
            drawing->unlucky = drawing->unlucky
                                   ? kan_node_plain(formula, KAN_NODE_OR, KAN_NODES(drawing->unlucky, failed))
                                   : failed;
    }
    return true;
}

static KanNode *if_it_meets_condition(const CellDraft *drawing, KanNode *const *args, KanNode *otherwise) {
    KanNode *cell = made_of(drawing, args);
    const KanFormula *condition = drawing->layout->condition;
    return condition ? choice(drawing->formula, kan_node_applied(drawing->formula, condition, &cell), cell,
                              otherwise)
                     : cell;
}

static bool is_call_of(const KanNode *node, size_t op) {
    return node->head.kind == KAN_NODE_CALL && node->head.label.op->id == op;
}

/* The cell in which one factor of `product`, if it is a field, is a lift or colift that gives `wanted`. */
static KanNode *solved_for(const CellDraft *drawing, const KanNode *product, size_t factor, KanNode *wanted,
                           KanNode *otherwise) {
    KanFormula *formula = drawing->formula;
    const KanMember *const *field = drawing->layout->fields;
    while (*field && drawing->args[(*field)->index] != product->args[factor])
        field++;
    if (!*field)
        return otherwise;
    KanNode *pair[] = {factor == 0 ? wanted : product->args[0], factor == 0 ? product->args[1] : wanted};
    KanNode *args[KAN_MAX_PARAMS];
    for (size_t i = 0; i < KAN_MAX_PARAMS; i++)
        args[i] = drawing->args[i];
    args[(*field)->index] =
        kan_node_call(formula, kan_op_at(factor == 0 ? KAN_OP_LIFT : KAN_OP_COLIFT), pair);
    KanNode *exists =
        kan_node_call(formula, kan_op_at(factor == 0 ? KAN_OP_IS_LIFTABLE : KAN_OP_IS_COLIFTABLE), pair);
    KanNode *solved =
        choice(formula, exists, if_it_meets_condition(drawing, args, failure(formula)), failure(formula));
    KanNode *wish =
        choice(formula, kan_node_plain(formula, KAN_NODE_COMPUTABLE, 1, &solved), solved, failure(formula));
    return choice(formula, is_failure(formula, wish), otherwise, wish);
}

/* A diagram seldom commutes by chance, so each equation of the condition is solved for the fields in it. */
static KanNode *repaired(const CellDraft *drawing, const KanNode *condition, KanNode *otherwise) {
    if (condition && condition->head.kind == KAN_NODE_AND)
        return repaired(drawing, condition->args[0], repaired(drawing, condition->args[1], otherwise));
    for (size_t side = 0; condition && is_call_of(condition, KAN_OP_IS_CONGRUENT_FOR_MORPHISMS) && side < 2;
         side++)
        for (size_t factor = 0; is_call_of(condition->args[side], KAN_OP_PRE_COMPOSE) && factor < 2; factor++)
            otherwise =
                solved_for(drawing, condition->args[side], factor, condition->args[1 - side], otherwise);
    return otherwise;
}

static KanNode *search(CellDraft *drawing) {
    KanFormula *formula = drawing->formula;
    if (!draw_fields(drawing))
        return NULL;
    KanNode *cell = made_of(drawing, drawing->args);
    const KanFormula *condition = drawing->layout->condition;
    KanNode *found = if_it_meets_condition(
        drawing, drawing->args,
        repaired(drawing, condition ? kan_node_applied(formula, condition, &cell) : NULL, failure(formula)));
    if (drawing->unlucky)
        found = choice(formula, drawing->unlucky, failure(formula), found);
    return kan_node_plain(formula, KAN_NODE_FIRST,
                          KAN_NODES(kan_node_number(formula, TRIES), kan_node_position(formula, 0), found));
}

static KanNode *if_computable(KanFormula *formula, KanNode *wish, KanNode *otherwise) {
    return choice(formula, kan_node_plain(formula, KAN_NODE_COMPUTABLE, 1, &wish), wish, otherwise);
}

static void generate_objects(KanBlueprint *blueprint) {
    const KanOp *op = kan_op_at(KAN_OP_RANDOM_OBJECT_BY_INTEGER);
    KanFormula *formula = kan_graph_for(blueprint, &op->signature);
    CellDraft drawing = {formula, &blueprint->layouts[KAN_OF_OBJECTS], .size = kan_graph_inputs(formula)[0]};
    KanNode *found = search(&drawing);
    KanNode *reason = kan_node_constant(
        formula, kan_make_immutable(
                     kan_string("drew no object that meets its condition; state RandomObjectByInteger")));
    KanNode *refusal = kan_node_function(formula, KAN_FUNCTION_UNDECIDED, 1, &reason);
    kan_add_generated(blueprint, op, formula, choice(formula, is_failure(formula, found), refusal, found));
}

static void generate_morphisms(KanBlueprint *blueprint) {
    const KanOp *op = kan_op_at(KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_INTEGER);
    KanFormula *formula = kan_graph_for(blueprint, &op->signature);
    KanNode *inputs[KAN_MAX_PARAMS] = {NULL};
    kan_graph_copy_inputs(formula, inputs);
    CellDraft drawing = {formula, &blueprint->layouts[KAN_OF_MORPHISMS], .size = inputs[2],
                         .args = {inputs[0]}};
    drawing.args[drawing.layout->count + 1] = inputs[1];
    KanNode *found = search(&drawing);
    KanNode *identity =
        choice(formula, kan_node_call(formula, kan_op_at(KAN_OP_IS_EQUAL_FOR_OBJECTS), inputs),
               kan_node_call(formula, kan_op_at(KAN_OP_IDENTITY_MORPHISM), inputs), failure(formula));
    KanNode *last_resort =
        if_computable(formula, kan_node_call(formula, kan_op_at(KAN_OP_ZERO_MORPHISM), inputs),
                      if_computable(formula, identity, failure(formula)));
    kan_add_generated(blueprint, op, formula,
                      choice(formula, is_failure(formula, found), last_resort, found));
}

void kan_generate_random_cells(KanBlueprint *blueprint) {
    generate_objects(blueprint);
    generate_morphisms(blueprint);
}
