/* Runs a formula by need: a node is computed when its slot is first asked for. */
#include "cap/formula/graph.h"
#include "cap/install/pipeline.h"
#include "core/collections/list.h"
#include "core/collections/range.h"
#include "core/memory/errors.h"

#include <kan/data.h>

typedef struct {
    KanCategory *cat;
    KanCaller *caller;
    KanValue **slots;
    const GPtrArray *homes;
} Run;

static KanValue *compute(const Run *run, const KanNode *node);
static KanValue *compute_call(const Run *run, const KanNode *node);

static inline KanValue *value_of(const Run *run, const KanNode *node) {
    KanValue **slot = &run->slots[node->slot];
    if (!*slot)
        *slot = node->head.kind == KAN_NODE_CALL ? compute_call(run, node) : compute(run, node);
    return *slot;
}

static inline bool arguments_of(const Run *run, const KanNode *node, KanValue **args) {
    for (size_t i = 0; i < node->count; i++)
        if (!(args[i] = value_of(run, node->args[i])))
            return false;
    return true;
}

static KanTruth truth_of(const Run *run, const KanNode *node) {
    KanValue *value = value_of(run, node);
    return value == KAN_TRUE_VALUE ? KAN_TRUE : value == KAN_FALSE_VALUE ? KAN_FALSE : kan_to_truth(value);
}

static KanList *list_of(const Run *run, const KanNode *node) {
    KanValue *value = value_of(run, node);
    return kan_is_plain_list(value) ? (KanList *)value : kan_as_list(value);
}

static inline KanCategory *category_for(const Run *run, const KanHead *head) {
    if (run->homes)
        return run->homes->pdata[head->base];
    return kan_category_at(run->cat, head->base, head->in_range);
}

static KanValue *compute_call(const Run *run, const KanNode *node) {
    KanValue *args[KAN_MAX_PARAMS];
    if (!arguments_of(run, node, args))
        return NULL;
    KanCategory *cat = category_for(run, &node->head);
    if (!cat && node->head.in_range)
        return kan_error(KAN_ERROR_NOT_COMPUTABLE, "%s has no Hom structure", run->cat->name);
    if (G_UNLIKELY(run->caller))
        return run->caller->call(run->caller, cat, node->head.label.op, args);
    return kan_run_op(cat, node->head.label.op, args);
}

/* The nodes that need the values of all their arguments. */
G_GNUC_NO_INLINE static KanValue *compute_strict(const Run *run, const KanNode *node) {
    KanValue *args[node->count + 1];
    args[0] = NULL;
    if (!kan_may_go_on() || !arguments_of(run, node, args))
        return NULL;
    switch (node->head.kind) {
    case KAN_NODE_LIST:
        return kan_value(kan_list_of(node->count, args));
    case KAN_NODE_MEMBER:
        return node->head.label.member->run(node->head.label.member, category_for(run, &node->head), args);
    case KAN_NODE_GLOBAL:
        return kan_call(args[0], node->count - 1, args + 1);
    default:
        return kan_formula_functions[node->head.label.number].run(category_for(run, &node->head), node->count,
                                                                  args);
    }
}

static KanValue *compute_end(const Run *run, const KanNode *node) {
    KanValue *cell = value_of(run, node->args[0]);
    if (G_UNLIKELY(!kan_is_cell(cell) || !kan_cell(cell)->source)) {
        kan_expected("a morphism", cell);
        return NULL;
    }
    return &(node->head.kind == KAN_NODE_SOURCE ? kan_cell(cell)->source : kan_cell(cell)->range)->header;
}

static KanValue *compute_entry(const Run *run, const KanNode *node) {
    KanValue *whole = value_of(run, node->args[0]);
    KanValue *position = whole ? value_of(run, node->args[1]) : NULL;
    if (!kan_is_small(position)) {
        kan_expected("a position", position);
        return NULL;
    }
    /* A loop over a range must not write it out in each round. */
    const KanRange *range = kan_is_a(whole, &kan_range_class) ? (const KanRange *)whole : NULL;
    if (range && kan_small_of(position) >= 1 && (size_t)kan_small_of(position) <= range->length)
        return kan_range_entry(range, (size_t)kan_small_of(position) - 1);
    KanList *list = list_of(run, node->args[0]);
    if (!list)
        return NULL;
    KanValue *entry = kan_list_peek(list, kan_small_of(position));
    if (G_UNLIKELY(!entry))
        return kan_error(KAN_ERROR_ARGUMENT, "needs entry %" G_GINT64_FORMAT " of a list of length %zu",
                         kan_small_of(position), list->length);
    return entry;
}

/* Starts a round of a loop. */
static void rebind(const Run *run, const KanNode *loop, KanValue *value) {
    for (size_t i = 0; i < loop->varying_count; i++)
        run->slots[loop->varying[i]] = NULL;
    run->slots[loop->args[1]->slot] = value;
}

static KanValue *map(const Run *run, const KanNode *loop, int64_t count) {
    KanList *list = kan_list_with_capacity(MAX(count, 0));
    for (int64_t i = 1; list && i <= count; i++) {
        rebind(run, loop, kan_small(i));
        KanValue *entry = value_of(run, loop->args[2]);
        if (!entry || !kan_may_go_on())
            return NULL;
        kan_list_push(list, entry);
    }
    return kan_value(list);
}

static KanValue *quantify(const Run *run, const KanNode *loop, int64_t count) {
    KanTruth neutral = loop->head.kind == KAN_NODE_FOR_ALL ? KAN_TRUE : KAN_FALSE, truth = neutral;
    for (int64_t i = 1; truth == neutral && i <= count; i++) {
        rebind(run, loop, kan_small(i));
        truth = kan_may_go_on() ? truth_of(run, loop->args[2]) : KAN_FAILED;
    }
    return kan_from_truth(truth);
}

static KanValue *first_result(const Run *run, const KanNode *loop, int64_t count) {
    KanValue *result = KAN_FAIL_VALUE;
    for (int64_t i = 1; result == KAN_FAIL_VALUE && i <= count; i++) {
        rebind(run, loop, kan_small(i));
        result = kan_may_go_on() ? value_of(run, loop->args[2]) : NULL;
    }
    return result;
}

static KanValue *iterate(const Run *run, const KanNode *loop, KanList *list) {
    if (!list)
        return NULL;
    if (list->length == 0)
        return kan_error(KAN_ERROR_ARGUMENT, "Iterated needs a list that is not empty");
    KanValue *result = kan_list_get(list, 1);
    for (size_t i = 2; result && i <= list->length; i++) {
        rebind(run, loop, result);
        run->slots[loop->args[2]->slot] = kan_list_get(list, i);
        result = run->slots[loop->args[2]->slot] ? value_of(run, loop->args[3]) : NULL;
    }
    return result;
}

static KanValue *count_steps(const Run *run, const KanNode *loop, KanValue *state) {
    for (int64_t steps = 0; state && kan_may_go_on(); steps++) {
        rebind(run, loop, state);
        KanTruth done = truth_of(run, loop->args[2]);
        if (done != KAN_FALSE)
            return done == KAN_TRUE ? kan_small(steps) : NULL;
        state = value_of(run, loop->args[3]);
    }
    return NULL;
}

static KanValue *run_loop(const Run *run, const KanNode *loop, KanValue *start) {
    if (loop->head.kind == KAN_NODE_ITERATE)
        return iterate(run, loop, kan_as_list(start));
    if (loop->head.kind == KAN_NODE_STEPS)
        return count_steps(run, loop, start);
    if (!kan_is_small(start)) {
        kan_expected("a small integer", start);
        return NULL;
    }
    if (loop->head.kind == KAN_NODE_FIRST)
        return first_result(run, loop, kan_small_of(start));
    return (loop->head.kind == KAN_NODE_MAP ? map : quantify)(run, loop, kan_small_of(start));
}

/* A loop may first be needed inside another that has the same variable, so it puts back what it found. */
G_GNUC_NO_INLINE static KanValue *compute_loop(const Run *run, const KanNode *loop) {
    KanValue *start = value_of(run, loop->args[0]);
    if (!start || !kan_may_go_on())
        return NULL;
    size_t count = loop->varying_count;
    KanValue *saved[count + 1];
    for (size_t i = 0; i < count; i++)
        saved[i] = run->slots[loop->varying[i]];
    KanValue *result = run_loop(run, loop, start);
    for (size_t i = 0; i < count; i++)
        run->slots[loop->varying[i]] = saved[i];
    return result;
}

static KanValue *compute_choice(const Run *run, const KanNode *node) {
    KanTruth test = truth_of(run, node->args[0]);
    if (test == KAN_FAILED)
        return NULL;
    if (node->head.kind == KAN_NODE_IF)
        return value_of(run, node->args[test == KAN_TRUE ? 1 : 2]);
    bool decided = (test == KAN_TRUE) == (node->head.kind == KAN_NODE_OR);
    return kan_from_truth(decided ? test : truth_of(run, node->args[1]));
}

bool kan_are_computable(KanCategory *cat, const KanUse *uses) {
    for (; uses->op; uses++) {
        KanCategory *home = kan_category_at(cat, uses->base, uses->in_range);
        if (!home || !kan_computes(home, uses->op))
            return false;
    }
    return true;
}

static KanValue *compute(const Run *run, const KanNode *node) {
    switch (node->head.kind) {
    case KAN_NODE_CONSTANT:
        return node->head.label.value;
    case KAN_NODE_SOURCE:
    case KAN_NODE_RANGE:
        return compute_end(run, node);
    case KAN_NODE_ENTRY:
        return compute_entry(run, node);
    case KAN_NODE_IF:
    case KAN_NODE_AND:
    case KAN_NODE_OR:
        return compute_choice(run, node);
    case KAN_NODE_COMPUTABLE:
        return kan_bool(kan_are_computable(run->cat, node->needs));
    case KAN_NODE_LIST:
    case KAN_NODE_MEMBER:
    case KAN_NODE_GLOBAL:
    case KAN_NODE_FUNCTION:
        return compute_strict(run, node);
    case KAN_NODE_INPUT:
        kan_note_null("a formula");
        return NULL;
    default:
        return compute_loop(run, node);
    }
}

KanValue *kan_formula_run_through(const KanFormula *formula, KanCategory *cat, KanValue *const *args,
                                  KanCaller *caller) {
    KanValue *slots[formula->slot_count + 1];
    /* One loop for both, so that it does not become two calls of the C library for a few words. */
    for (size_t i = 0; i < formula->slot_count; i++)
        slots[i] = i < formula->input_count ? args[i] : NULL;
    const Run run = {cat, caller, slots, formula->homes};
    return value_of(&run, formula->root);
}

KanValue *kan_formula_run(const KanFormula *formula, KanCategory *cat, KanValue *const *args) {
    return kan_formula_run_through(formula, cat, args, NULL);
}
