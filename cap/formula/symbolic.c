#include "cap/formula/symbolic.h"
#include "core/memory/intern.h"

#include "cap/table/op_ids.h"
#include "core/memory/heap.h"

#include <string.h>

#define MAX_STEPS 200000

bool kan_reasoner_step(KanReasoner *reasoner) {
    return ++reasoner->steps <= MAX_STEPS && kan_may_go_on();
}

static KanNode *number(const KanReasoner *reasoner, size_t n) {
    return kan_node_constant(reasoner->graph, kan_small((int64_t)n));
}

KanNode *kan_symbol(KanReasoner *reasoner, KanShape shape) {
    size_t count = ++reasoner->symbol_count;
    const char *name =
        kan_intern(kan_scoped_printf("%c%zu", shape.kind == KAN_SHAPE_DATUM ? 'i' : 'x', count));
    return kan_node_leaf(reasoner->graph, (KanHead){.kind = KAN_NODE_SYMBOL, .label.symbol = name}, shape);
}

KanNode *kan_substitute(KanReasoner *reasoner, KanNode *node, const KanNode *variable, KanNode *value) {
    if (!node || !(node->free & variable->free))
        return node;
    if (node->head.kind == KAN_NODE_VARIABLE)
        return value;
    if (!kan_reasoner_step(reasoner))
        return NULL;
    KanNode *args[node->count + 1];
    for (size_t i = 0; i < node->count; i++)
        args[i] = kan_substitute(reasoner, node->args[i], variable, value);
    return kan_node_like(reasoner->graph, node, args);
}

/* The sort that a signature gives to an input, to the result of a call, or to an entry of one of those. */
static const KanSort *sort_of(const KanReasoner *reasoner, const KanNode *node, KanInstance *instance) {
    if (node->head.kind == KAN_NODE_INPUT) {
        *instance = reasoner->target;
        return instance->signature->params[node->head.label.number].sort;
    }
    if (kan_head_signature(&node->head)) {
        *instance = kan_instance_of_call(reasoner->graph, node);
        return instance->signature->result;
    }
    const KanSort *list =
        node->head.kind == KAN_NODE_ENTRY ? sort_of(reasoner, node->args[0], instance) : NULL;
    if (list && list->kind == KAN_SORT_LIST && list->count > 0) {
        if (list->loop)
            instance->positions[list->loop == 'j'] = node->args[1];
        return list->entries[0];
    }
    for (size_t i = 0; list && list->kind == KAN_SORT_TUPLE && i < list->count; i++)
        if (node->args[1] == number(reasoner, i + 1))
            return list->entries[i];
    return NULL;
}

KanNode *kan_tied_length(const KanInstance *instance, char loop) {
    for (size_t i = 0; loop && i < instance->signature->count; i++) {
        KanNode *list = instance->args[i];
        for (const KanSort *sort = instance->signature->params[i].sort;
             sort->kind == KAN_SORT_LIST && sort->count > 0; sort = sort->entries[0]) {
            if (sort->loop == loop)
                return kan_node_length(instance->formula, list);
            list =
                kan_node_entry(instance->formula, list, kan_node_constant(instance->formula, kan_small(1)));
        }
    }
    return NULL;
}

static bool is_end(const KanNode *node) {
    return node->head.kind == KAN_NODE_SOURCE || node->head.kind == KAN_NODE_RANGE;
}

/* What the signatures call an end or a length; NULL if they do not speak of it. */
static KanNode *declared(const KanReasoner *reasoner, const KanNode *node) {
    KanInstance instance;
    const KanSort *sort = sort_of(reasoner, node->args[0], &instance);
    if (!sort)
        return NULL;
    if (!is_end(node) && sort->length)
        return kan_instantiate(&instance, sort->length);
    if (!is_end(node))
        return sort->kind == KAN_SORT_TUPLE ? number(reasoner, sort->count)
                                            : kan_tied_length(&instance, sort->loop);
    const KanTerm *term = node->head.kind == KAN_NODE_SOURCE ? sort->source : sort->range;
    return sort->kind == KAN_SORT_MORPHISM ? kan_instantiate(&instance, term) : NULL;
}

/* The end of the second branch, if the first has it too whenever it is taken. */
static KanNode *end_of_choice(KanReasoner *reasoner, KanNodeKind end, const KanNode *choice) {
    KanNode *first = kan_node_end(reasoner->graph, end, choice->args[1]);
    KanNode *second = kan_node_end(reasoner->graph, end, choice->args[2]);
    size_t facts = kan_assume(reasoner, choice->args[0]);
    bool alike = kan_provably_same(reasoner, first, second);
    kan_retract(reasoner, facts);
    return alike ? second : NULL;
}

/* One step of simplification, for a node with normal arguments; NULL if there is none. */
static KanNode *reduced(KanReasoner *reasoner, const KanNode *node) {
    KanFormula *graph = reasoner->graph;
    if (node->head.kind == KAN_NODE_INPUT)
        return kan_instantiate(&reasoner->target,
                               reasoner->target.signature->params[node->head.label.number].given);
    if (node->head.kind == KAN_NODE_CALL && node->head.label.op->without_given) {
        KanNode *args[KAN_MAX_PARAMS];
        KanHead head = node->head;
        kan_plain_arguments(head.label.op, node->args, args);
        head.label.op = head.label.op->without_given;
        return kan_node(graph, head, head.label.op->signature.count, args);
    }
    if (node->head.kind == KAN_NODE_CALL && !node->head.base && !node->head.in_range &&
        reasoner->grounds->objects) {
        const KanFormula *made = g_hash_table_lookup(reasoner->grounds->objects, node->head.label.op);
        return made ? kan_node_applied(graph, made, node->args) : NULL;
    }
    if (node->count == 0)
        return NULL;
    KanNode *first = node->args[0];
    if (node->head.kind == KAN_NODE_ENTRY && first->head.kind == KAN_NODE_MAP)
        return kan_substitute(reasoner, first->args[2], first->args[1], node->args[1]);
    if (kan_node_is_function(node, KAN_FUNCTION_COLUMNS))
        return kan_node_length(graph, kan_node_entry(graph, first, number(reasoner, 1)));
    if (kan_node_is_function(node, KAN_FUNCTION_LENGTH))
        return first->head.kind == KAN_NODE_MAP ? first->args[0] : declared(reasoner, node);
    if (is_end(node))
        return first->head.kind == KAN_NODE_IF ? end_of_choice(reasoner, node->head.kind, first)
                                               : declared(reasoner, node);
    return NULL;
}

static KanNode *with_normal_arguments(KanReasoner *reasoner, KanNode *node) {
    if (node->count == 0 || kan_node_is_loop(node))
        return node;
    KanNode *args[node->count];
    for (size_t i = 0; i < node->count; i++)
        args[i] = kan_normal(reasoner, node->args[i]);
    return kan_node_like(reasoner->graph, node, args);
}

KanNode *kan_normal(KanReasoner *reasoner, KanNode *node) {
    if (!node || !kan_reasoner_step(reasoner))
        return NULL;
    if (reasoner->normal[node->index])
        return reasoner->normal[node->index];
    KanNode *result = with_normal_arguments(reasoner, node);
    KanNode *simpler = result ? reduced(reasoner, result) : NULL;
    if (result && !simpler)
        simpler = kan_rewritten(reasoner, result);
    /* What a signature calls this very end must not be normalized again. */
    if (simpler && simpler != result && simpler != node)
        result = kan_normal(reasoner, simpler);
    for (size_t i = 0; i < reasoner->fact_count; i++)
        if (result == reasoner->facts[i].from)
            result = reasoner->facts[i].to;
    return reasoner->normal[node->index] = result;
}

static bool is_chosen(const KanReasoner *reasoner, const KanNode *node) {
    return reasoner->grounds->chosen && node->head.kind == KAN_NODE_CALL && !node->head.base &&
           kan_shape_is(node->shape, KAN_SHAPE_OBJECT) &&
           g_ptr_array_find((GPtrArray *)reasoner->grounds->chosen, node->head.label.op, NULL);
}

static bool same_entries(KanReasoner *reasoner, KanNode *a, KanNode *b, KanNode *position) {
    return kan_provably_same(reasoner, kan_node_entry(reasoner->graph, a, position),
                             kan_node_entry(reasoner->graph, b, position));
}

/* a is spelled out, as a list or by a rule for its entries. */
static bool same_lists(KanReasoner *reasoner, KanNode *a, KanNode *b) {
    if (!kan_provably_same(reasoner, kan_node_length(reasoner->graph, a),
                           kan_node_length(reasoner->graph, b)))
        return false;
    if (a->head.kind == KAN_NODE_MAP)
        return same_entries(reasoner, a, b, kan_symbol(reasoner, a->args[1]->shape));
    for (size_t i = 1; i <= a->count; i++)
        if (!same_entries(reasoner, a, b, number(reasoner, i)))
            return false;
    return true;
}

bool kan_provably_same(KanReasoner *reasoner, KanNode *a, KanNode *b) {
    a = kan_normal(reasoner, a);
    b = kan_normal(reasoner, b);
    if (!a || !b)
        return false;
    if (a == b || is_chosen(reasoner, a) || is_chosen(reasoner, b))
        return true;
    if (a->head.kind == KAN_NODE_LIST || (a->head.kind == KAN_NODE_MAP && b->head.kind != KAN_NODE_LIST))
        return same_lists(reasoner, a, b);
    if (b->head.kind == KAN_NODE_LIST || b->head.kind == KAN_NODE_MAP)
        return same_lists(reasoner, b, a);
    if (kan_node_is_loop(a) || !kan_same_head(&a->head, &b->head) || a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!kan_provably_same(reasoner, a->args[i], b->args[i]))
            return false;
    return true;
}

bool kan_is_definite(KanReasoner *reasoner, KanNode *node) {
    if (!(node = kan_normal(reasoner, node)))
        return false;
    if (is_end(node) && kan_node_is_member(node->args[0], KAN_MEMBER_FIELD))
        return kan_is_definite(reasoner, node->args[0]);
    if (is_end(node) || kan_node_is_function(node, KAN_FUNCTION_LENGTH))
        return declared(reasoner, node) != NULL;
    switch (node->head.kind) {
    case KAN_NODE_MEMBER:
        /* What a function gives, or a field of a computed cell, may well be equal to something else. */
        if (kan_node_is_member(node, KAN_MEMBER_FUNCTION) ||
            (kan_node_is_member(node, KAN_MEMBER_FIELD) && kan_head_signature(&node->args[0]->head)))
            return false;
        break;
    case KAN_NODE_INPUT:
    case KAN_NODE_CONSTANT:
        return true;
    case KAN_NODE_SYMBOL:
        return node->shape.kind == KAN_SHAPE_DATUM;
    case KAN_NODE_MAP:
        return kan_is_definite(
            reasoner, kan_node_entry(reasoner->graph, node, kan_symbol(reasoner, node->args[1]->shape)));
    case KAN_NODE_CALL:
    case KAN_NODE_ENTRY:
    case KAN_NODE_LIST:
        break;
    default:
        return false;
    }
    for (size_t i = 0; i < node->count; i++)
        if (!kan_is_definite(reasoner, node->args[i]))
            return false;
    return true;
}

void kan_retract(KanReasoner *reasoner, size_t fact_count) {
    reasoner->fact_count = fact_count;
    memset(reasoner->normal, 0, reasoner->graph->nodes->len * sizeof *reasoner->normal);
}

void kan_equate(KanReasoner *reasoner, KanNode *a, KanNode *b) {
    a = kan_normal(reasoner, a);
    b = kan_normal(reasoner, b);
    if (!a || !b || a == b || reasoner->fact_count == KAN_MAX_FACTS)
        return;
    /* A node never contains a younger one, so replacing the younger ends. */
    bool forward =
        b->head.kind == KAN_NODE_CONSTANT || (a->head.kind != KAN_NODE_CONSTANT && a->index > b->index);
    reasoner->facts[reasoner->fact_count].from = forward ? a : b;
    reasoner->facts[reasoner->fact_count].to = forward ? b : a;
    kan_retract(reasoner, reasoner->fact_count + 1);
}

static void assume_empty(KanReasoner *reasoner, KanNode *list) {
    kan_equate(reasoner, kan_node_length(reasoner->graph, list), number(reasoner, 0));
    KanInstance instance;
    const KanSort *sort = sort_of(reasoner, list, &instance);
    if (sort && sort->kind == KAN_SORT_PATH)
        kan_equate(reasoner, kan_instantiate(&instance, sort->source),
                   kan_instantiate(&instance, sort->range));
}

size_t kan_assume(KanReasoner *reasoner, KanNode *test) {
    size_t before = reasoner->fact_count;
    if (!kan_reasoner_step(reasoner))
        return before;
    bool objects =
        kan_node_is_function(test, KAN_FUNCTION_SAME_OBJECT) ||
        (test->head.kind == KAN_NODE_CALL && test->head.label.op->id == KAN_OP_IS_EQUAL_FOR_OBJECTS);
    bool numbers =
        kan_node_is_function(test, KAN_FUNCTION_EQUAL) && test->args[0]->shape.kind == KAN_SHAPE_DATUM;
    if (objects || numbers) {
        kan_equate(reasoner, test->args[0], test->args[1]);
    } else if (kan_node_is_function(test, KAN_FUNCTION_IS_EMPTY)) {
        assume_empty(reasoner, test->args[0]);
    } else if (test->head.kind == KAN_NODE_CALL && test->head.label.op->id == KAN_OP_IS_ENDOMORPHISM) {
        kan_equate(reasoner, kan_node_end(reasoner->graph, KAN_NODE_SOURCE, test->args[0]),
                   kan_node_end(reasoner->graph, KAN_NODE_RANGE, test->args[0]));
    } else if (test->head.kind == KAN_NODE_AND) {
        kan_assume(reasoner, test->args[0]);
        kan_assume(reasoner, test->args[1]);
    }
    return before;
}
