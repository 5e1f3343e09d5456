/* Shapes tell what = means, which category a call is made in, and when an argument cannot fit. */
#include "cap/formula/graph.h"
#include "core/memory/heap.h"

static const KanShape datum = {.kind = KAN_SHAPE_DATUM};
static const KanShape unknown = {.kind = KAN_SHAPE_UNKNOWN};

static KanShape list_of(KanShape entry) {
    entry.depth += entry.depth < UINT8_MAX;
    return entry;
}

KanShape kan_shape_of_entry(KanShape list) {
    if (list.depth == 0)
        return unknown;
    list.depth--;
    return list;
}

static bool is_cell(KanShape shape) {
    return shape.kind != KAN_SHAPE_UNKNOWN && shape.kind != KAN_SHAPE_DATUM;
}

bool kan_shape_is(KanShape shape, KanShapeKind kind) {
    return shape.kind == kind && shape.depth == 0;
}

bool kan_shapes_agree(KanShape a, KanShape b) {
    if (a.kind == KAN_SHAPE_UNKNOWN)
        return b.kind == KAN_SHAPE_UNKNOWN || a.depth <= b.depth;
    if (b.kind == KAN_SHAPE_UNKNOWN)
        return b.depth <= a.depth;
    /* A category often shares its range category with its base, so those are not told apart. */
    return a.kind == b.kind && a.depth == b.depth && a.in_range == b.in_range &&
           (a.in_range || a.base == b.base);
}

/* The entries of a list need not be alike; then nothing is known of them. */
static KanShape common(KanShape a, KanShape b) {
    if (!kan_shapes_agree(a, b))
        return unknown;
    return a.kind == KAN_SHAPE_UNKNOWN ? b : a;
}

static KanShape common_of(size_t count, KanNode *const *args) {
    KanShape shape = count > 0 ? args[0]->shape : unknown;
    for (size_t i = 1; i < count; i++) {
        if (!kan_shapes_agree(shape, args[i]->shape))
            return unknown;
        shape = common(shape, args[i]->shape);
    }
    return shape;
}

KanShape kan_shape_of_sort(const KanSort *sort) {
    bool in_range = sort->home == KAN_HOME_RANGE;
    if (sort->home == KAN_HOME_OTHER)
        return unknown;
    switch (sort->kind) {
    case KAN_SORT_OBJECT:
        return (KanShape){KAN_SHAPE_OBJECT, 0, in_range, sort->base};
    case KAN_SORT_MORPHISM:
        return (KanShape){KAN_SHAPE_MORPHISM, 0, in_range, sort->base};
    case KAN_SORT_PATH:
        return (KanShape){KAN_SHAPE_MORPHISM, 1, in_range, sort->base};
    case KAN_SORT_TWO_CELL:
        return (KanShape){KAN_SHAPE_TWO_CELL, 0, in_range, sort->base};
    case KAN_SORT_CELL:
    case KAN_SORT_CATEGORY:
    case KAN_SORT_VALUE:
        return unknown;
    case KAN_SORT_LIST:
    case KAN_SORT_TUPLE:
        break;
    default:
        return datum;
    }
    KanShape entry = sort->count > 0 ? kan_shape_of_sort(sort->entries[0]) : unknown;
    for (size_t i = 1; i < sort->count; i++)
        if (!kan_shapes_agree(entry, kan_shape_of_sort(sort->entries[i])))
            return list_of(unknown);
    return list_of(entry);
}

KanHead kan_call_head(const KanOp *op, KanNode *const *args) {
    KanHead head = {.kind = KAN_NODE_CALL, .label.op = op};
    for (size_t i = 0; i < op->signature.count && !head.in_range && !head.base; i++) {
        if (!args[i] || (!args[i]->shape.in_range && !args[i]->shape.base))
            continue;
        KanShape wanted = kan_shape_of_sort(op->signature.params[i].sort);
        if (is_cell(wanted) && !wanted.in_range) {
            head.in_range = args[i]->shape.in_range;
            head.base = args[i]->shape.base;
        }
    }
    return head;
}

KanShape kan_shape_in_call(const KanHead *head, const KanSort *sort) {
    KanShape shape = kan_shape_of_sort(sort);
    if (is_cell(shape) && head->kind == KAN_NODE_CALL) {
        shape.in_range |= head->in_range;
        shape.base = head->base;
    }
    return shape;
}

static KanShape shape_of_function(KanFunctionId id, size_t count, KanNode *const *args) {
    switch (id) {
    case KAN_FUNCTION_REVERSED:
    case KAN_FUNCTION_TRANSPOSED:
        return args[0]->shape;
    case KAN_FUNCTION_CONCATENATION:
        return count == 1 ? kan_shape_of_entry(args[0]->shape) : common_of(count, args);
    case KAN_FUNCTION_RANDOM:
        return kan_shape_of_entry(args[0]->shape);
    case KAN_FUNCTION_UNDECIDED:
        return unknown;
    case KAN_FUNCTION_INTERVAL:
        return list_of(datum);
    case KAN_FUNCTION_NEGATIVE:
        return args[0]->shape;
    case KAN_FUNCTION_SUM:
    case KAN_FUNCTION_DIFFERENCE:
    case KAN_FUNCTION_PRODUCT:
        return common_of(count, args);
    default:
        return datum;
    }
}

static KanShape shape_of_end(KanShape cell) {
    if (kan_shape_is(cell, KAN_SHAPE_MORPHISM))
        return (KanShape){KAN_SHAPE_OBJECT, 0, cell.in_range, cell.base};
    return kan_shape_is(cell, KAN_SHAPE_TWO_CELL)
               ? (KanShape){KAN_SHAPE_MORPHISM, 0, cell.in_range, cell.base}
               : unknown;
}

KanShape kan_shape_of_node(const KanHead *head, size_t count, KanNode *const *args) {
    switch (head->kind) {
    case KAN_NODE_CALL:
    case KAN_NODE_MEMBER:
        return kan_shape_in_call(head, kan_head_signature(head)->result);
    case KAN_NODE_FUNCTION:
        return shape_of_function(head->label.number, count, args);
    case KAN_NODE_GLOBAL:
        return unknown;
    case KAN_NODE_SOURCE:
    case KAN_NODE_RANGE:
        return shape_of_end(args[0]->shape);
    case KAN_NODE_ENTRY:
    case KAN_NODE_ITERATE:
        return kan_shape_of_entry(args[0]->shape);
    case KAN_NODE_LIST:
        return list_of(common_of(count, args));
    case KAN_NODE_IF:
        return common(args[1]->shape, args[2]->shape);
    case KAN_NODE_MAP:
        return list_of(args[2]->shape);
    case KAN_NODE_FIRST:
        return args[2]->shape;
    default:
        return datum;
    }
}

const char *kan_shape_text(KanShape shape) {
    static const char *const one[] = {"a value", "an object", "a morphism", "a 2-cell",
                                      "a number or truth value"};
    static const char *const many[] = {"values", "objects", "morphisms", "2-cells",
                                       "numbers or truth values"};
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < shape.depth; i++)
        g_string_append(text, i == 0 ? "a list of " : "lists of ");
    g_string_append(text, shape.depth > 0 ? many[shape.kind] : one[shape.kind]);
    if (shape.in_range)
        g_string_append(text, " of the range category");
    if (shape.base)
        g_string_append(text, shape.base == 1 ? " of the base" : " of a later base");
    return kan_scoped_text(g_string_free(text, FALSE));
}
