#include "cap/formula/graph.h"

#include "core/memory/heap.h"

#include <string.h>

#define FEW_ARGUMENTS ((KAN_BLOCK_MAX - sizeof(KanNode)) / sizeof(KanNode *))

static size_t node_size(size_t count) {
    return sizeof(KanNode) + count * sizeof(KanNode *);
}

static uint32_t bit_of(const KanNode *variable) {
    return UINT32_C(1) << variable->head.label.number;
}

uint32_t kan_node_bound(const KanNode *node) {
    if (node->count < 3 || !kan_node_is_loop(node))
        return 0;
    return bit_of(node->args[1]) | (node->head.kind == KAN_NODE_ITERATE ? bit_of(node->args[2]) : 0);
}

bool kan_same_head(const KanHead *a, const KanHead *b) {
    return a->kind == b->kind && a->label.number == b->label.number && a->serial == b->serial &&
           a->in_range == b->in_range && a->base == b->base;
}

static uint32_t hash_of(const KanHead *head, KanShape shape, size_t count, KanNode *const *args) {
    uint32_t hash = (uint32_t)head->label.number * 31 + head->kind;
    hash = hash * 1024 + shape.kind + 8 * shape.in_range + 16 * shape.base + 128 * shape.depth;
    for (size_t i = 0; i < count; i++)
        hash = hash * 1000003 + args[i]->index;
    return hash;
}

static bool is_node(const KanNode *node, const KanHead *head, size_t count, KanNode *const *args) {
    if (!kan_same_head(&node->head, head) || node->count != count)
        return false;
    return count == 0 || memcmp(node->args, args, count * sizeof *args) == 0;
}

static KanNode *intern(KanFormula *formula, KanHead head, KanShape shape, size_t count,
                       KanNode *const *args) {
    uint32_t hash = hash_of(&head, shape, count, args);
    GPtrArray *nodes = formula->nodes;
    for (size_t i = 0; i < nodes->len; i++) {
        KanNode *known = nodes->pdata[i];
        if (known->hash == hash && is_node(known, &head, count, args))
            return known;
    }
    if (MAX(nodes->len + 1, count) > KAN_FORMULA_MAX_NODES &&
        !kan_check_limit("the number of terms in a formula", MAX(nodes->len + 1, count),
                         KAN_FORMULA_MAX_NODES))
        return NULL;
    KanNode *node = count <= FEW_ARGUMENTS ? kan_block_new(node_size(count)) : g_malloc(node_size(count));
    *node = (KanNode){
        .head = head, .hash = hash, .free = head.pinned, .shape = shape, .count = count, .index = nodes->len};
    for (size_t i = 0; i < count; i++) {
        node->args[i] = args[i];
        node->free |= args[i]->free;
    }
    node->free = head.kind == KAN_NODE_VARIABLE ? bit_of(node) : node->free & ~kan_node_bound(node);
    if (head.kind == KAN_NODE_CONSTANT)
        kan_ref_value(head.label.value);
    g_ptr_array_add(nodes, node);
    return node;
}

KanNode *kan_node_leaf(KanFormula *formula, KanHead head, KanShape shape) {
    return intern(formula, head, shape, 0, NULL);
}

KanNode *kan_node_constant(KanFormula *formula, KanValue *value) {
    if (!value)
        return NULL;
    bool datum = kan_is_small(value) || value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE;
    return kan_node_leaf(formula, (KanHead){.kind = KAN_NODE_CONSTANT, .label.value = value},
                         (KanShape){.kind = datum ? KAN_SHAPE_DATUM : KAN_SHAPE_UNKNOWN});
}

KanNode *kan_node_variable(KanFormula *formula, unsigned level, KanShape shape) {
    if (!kan_check_limit("the number of nested variables in a formula", level + 1, KAN_FORMULA_MAX_VARIABLES))
        return NULL;
    return kan_node_leaf(formula, (KanHead){.kind = KAN_NODE_VARIABLE, .label.number = level}, shape);
}

/* The value of a small constant, or 0. */
static int64_t small_number(const KanNode *node) {
    bool small = node->head.kind == KAN_NODE_CONSTANT && kan_is_small(node->head.label.value);
    return small ? kan_small_of(node->head.label.value) : 0;
}

/* For [ 1 .. n ], the node n. */
static KanNode *last_position(const KanNode *list) {
    bool positions = kan_node_is_function(list, KAN_FUNCTION_INTERVAL) && small_number(list->args[0]) == 1;
    return positions ? list->args[1] : NULL;
}

static KanNode *simpler_length(KanFormula *formula, KanNode *list) {
    if (list->head.kind == KAN_NODE_LIST)
        return kan_node_constant(formula, kan_small(list->count));
    if (kan_node_is_function(list, KAN_FUNCTION_REVERSED))
        return kan_node_length(formula, list->args[0]);
    if (kan_node_is_function(list, KAN_FUNCTION_TRANSPOSED) && list->count == 2)
        return list->args[1];
    if (list->head.kind == KAN_NODE_ENTRY && kan_node_is_function(list->args[0], KAN_FUNCTION_TRANSPOSED))
        return kan_node_length(formula, list->args[0]->args[0]);
    KanNode *bound = list->head.kind == KAN_NODE_MAP ? list->args[0] : last_position(list);
    bool never_negative =
        bound && (kan_node_is_function(bound, KAN_FUNCTION_LENGTH) ||
                  kan_node_is_function(bound, KAN_FUNCTION_COLUMNS) || small_number(bound) > 0);
    return never_negative ? bound : NULL;
}

static KanNode *simpler_entry(KanFormula *formula, KanNode *list, KanNode *position) {
    int64_t k = small_number(position);
    if (list->head.kind == KAN_NODE_LIST && k >= 1 && k <= list->count)
        return list->args[k - 1];
    if (kan_node_is_function(list, KAN_FUNCTION_CONCATENATION) && list->count > 1 &&
        list->args[0]->head.kind == KAN_NODE_LIST)
        return simpler_entry(formula, list->args[0], position);
    if (list->head.kind == KAN_NODE_ENTRY && kan_node_is_function(list->args[0], KAN_FUNCTION_TRANSPOSED)) {
        KanNode *row = kan_node_entry(formula, list->args[0]->args[0], position);
        return kan_node_entry(formula, row, list->args[1]);
    }
    return NULL;
}

static KanNode *simpler_reversal(KanFormula *formula, const KanNode *list) {
    if (kan_node_is_function(list, KAN_FUNCTION_REVERSED))
        return list->args[0];
    if (list->head.kind != KAN_NODE_LIST)
        return NULL;
    KanNode *entries[list->count + 1];
    for (size_t i = 0; i < list->count; i++)
        entries[i] = list->args[list->count - 1 - i];
    return kan_node_plain(formula, KAN_NODE_LIST, list->count, entries);
}

/* A cell is not made just to be taken apart. */
static KanNode *part_of_made(const KanHead *head, const KanNode *made) {
    bool is_morphism = made->shape.kind == KAN_SHAPE_MORPHISM;
    if (is_morphism && (head->kind == KAN_NODE_SOURCE || head->kind == KAN_NODE_RANGE))
        return made->args[head->kind == KAN_NODE_SOURCE ? 0 : made->count - 1];
    bool is_field = head->kind == KAN_NODE_MEMBER && head->label.member->kind == KAN_MEMBER_FIELD;
    return is_field ? made->args[head->label.member->index] : NULL;
}

static KanNode *simpler(KanFormula *formula, const KanHead *head, KanNode *const *args) {
    if (kan_node_is_member(args[0], KAN_MEMBER_MAKER))
        return part_of_made(head, args[0]);
    if (head->kind == KAN_NODE_ENTRY)
        /* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): an entry has a list and a position */
        return simpler_entry(formula, args[0], args[1]);
    if (head->kind == KAN_NODE_FUNCTION && head->label.number == KAN_FUNCTION_LENGTH)
        return simpler_length(formula, args[0]);
    if (head->kind == KAN_NODE_FUNCTION && head->label.number == KAN_FUNCTION_REVERSED)
        return simpler_reversal(formula, args[0]);
    return NULL;
}

KanNode *kan_node(KanFormula *formula, KanHead head, size_t count, KanNode *const *args) {
    for (size_t i = 0; i < count; i++)
        if (!args[i])
            return NULL;
    KanNode *node = count > 0 ? simpler(formula, &head, args) : NULL;
    return node ? node : intern(formula, head, kan_shape_of_node(&head, count, args), count, args);
}

KanNode *kan_node_plain(KanFormula *formula, KanNodeKind kind, size_t count, KanNode *const *args) {
    return kan_node(formula, (KanHead){.kind = kind}, count, args);
}

KanNode *kan_node_function(KanFormula *formula, KanFunctionId id, size_t count, KanNode *const *args) {
    return kan_node(formula, (KanHead){.kind = KAN_NODE_FUNCTION, .label.number = id}, count, args);
}

KanNode *kan_node_end(KanFormula *formula, KanNodeKind end, KanNode *morphism) {
    return kan_node_plain(formula, end, 1, &morphism);
}

KanNode *kan_node_entry(KanFormula *formula, KanNode *list, KanNode *position) {
    return kan_node_plain(formula, KAN_NODE_ENTRY, KAN_NODES(list, position));
}

KanNode *kan_node_length(KanFormula *formula, KanNode *list) {
    return kan_node_function(formula, KAN_FUNCTION_LENGTH, 1, &list);
}

KanNode *kan_node_call(KanFormula *formula, const KanOp *op, KanNode *const *args) {
    return kan_node(formula, kan_call_head(op, args), op->signature.count, args);
}

KanNode *kan_node_member(KanFormula *formula, const KanMember *member, KanNode *const *args) {
    return kan_node(formula, (KanHead){.kind = KAN_NODE_MEMBER, .label.member = member},
                    member->signature.count, args);
}

KanNode *kan_node_applied(KanFormula *formula, const KanFormula *other, KanNode *const *args) {
    uint32_t open = 0;
    for (size_t i = 0; i < other->input_count; i++)
        open |= args[i] ? args[i]->free : 0;
    g_autofree KanNode **copies = g_new0(KanNode *, other->nodes->len);
    for (size_t i = 0; i <= other->root->index; i++) {
        const KanNode *node = other->nodes->pdata[i];
        KanNode *parts[node->count + 1];
        parts[0] = NULL;
        for (size_t k = 0; k < node->count; k++)
            parts[k] = copies[node->args[k]->index];
        /* Its variables move above those on which the arguments depend. */
        if (node->head.kind == KAN_NODE_VARIABLE)
            copies[i] =
                kan_node_variable(formula, node->head.label.number + kan_next_level(open), node->shape);
        else
            copies[i] = i < other->input_count ? args[i] : kan_node_like(formula, node, parts);
    }
    return copies[other->root->index];
}

KanNode *kan_node_like(KanFormula *formula, const KanNode *model, KanNode *const *args) {
    return model->head.kind <= KAN_NODE_SYMBOL ? kan_node_leaf(formula, model->head, model->shape)
                                               : kan_node(formula, model->head, model->count, args);
}

static KanFormula *empty_graph(void) {
    KanFormula *formula = g_new0(KanFormula, 1);
    formula->nodes = g_ptr_array_sized_new(16);
    return formula;
}

static void add_input(KanFormula *formula, const char *name, KanShape shape) {
    kan_node_leaf(formula, (KanHead){.kind = KAN_NODE_INPUT, .label.number = formula->input_count}, shape);
    formula->input_names[formula->input_count++] = name;
}

KanFormula *kan_graph_new(const KanSignature *inputs) {
    KanFormula *formula = empty_graph();
    for (size_t i = 0; i < inputs->count; i++)
        add_input(formula, inputs->params[i].name, kan_shape_of_sort(inputs->params[i].sort));
    return formula;
}

KanFormula *kan_graph_like(const KanFormula *other) {
    KanFormula *formula = empty_graph();
    formula->vocabulary = other->vocabulary;
    for (size_t i = 0; i < other->input_count; i++)
        add_input(formula, other->input_names[i], kan_graph_inputs(other)[i]->shape);
    return formula;
}

void kan_formula_free(KanFormula *formula) {
    if (!formula)
        return;
    for (size_t i = 0; i < formula->nodes->len; i++) {
        KanNode *node = formula->nodes->pdata[i];
        if (node->head.kind == KAN_NODE_CONSTANT)
            kan_unref(node->head.label.value);
        g_free(node->varying);
        g_free(node->needs);
        if (node->count <= FEW_ARGUMENTS)
            kan_block_free(node, node_size(node->count));
        else
            g_free(node);
    }
    g_ptr_array_unref(formula->nodes);
    g_clear_pointer(&formula->homes, g_ptr_array_unref);
    g_clear_pointer(&formula->skipped, g_array_unref);
    g_free(formula->uses);
    g_free(formula);
}
