/* The standard prefunction and the check of results: whether sources and ranges meet as the signature says.
 * The kinds and lengths have been checked before. */
#include "cap/install/walk.h"
#include "cap/table/builtin.h"
#include "core/collections/list.h"

#include <stdlib.h>

static inline size_t index_of(const KanInvocation *call, const KanTerm *term, const size_t *loops) {
    if (term->index_param != KAN_NO_PARAM)
        return (size_t)kan_small_of(call->args[term->index_param]) - 1;
    char first = term->index[0];
    return first == 'i' || first == 'j' ? loops[first == 'j'] : strtoul(term->index, NULL, 10) - 1;
}

static inline size_t step_of(const KanInvocation *call, const KanTerm *term, size_t level,
                             const size_t *loops) {
    return term->place.steps[level] == KAN_STEP_INDEX ? index_of(call, term, loops)
                                                      : term->place.steps[level];
}

/* The ends that a signature gives a 2-cell are those of its morphisms. */
static KanCell *end_of(KanValue *cell, KanEnd end) {
    return kan_end_of(cell->cls == &kan_two_cell_class ? kan_cell(cell)->source : kan_cell(cell), end);
}

static inline KanValue *term_in_call(const KanInvocation *call, const KanTerm *term, const size_t *loops) {
    if (term->place.param == KAN_NO_PARAM)
        return NULL;
    KanValue *value = call->args[term->place.param];
    for (size_t level = 0; level < term->place.depth; level++) {
        size_t position = step_of(call, term, level, loops) + 1;
        if (!kan_is_plain_list(value) || (value = kan_list_peek((const KanList *)value, position)) == NULL)
            return NULL;
    }
    if (term->place.end == KAN_END_SELF)
        return value;
    return kan_is_cell(value) ? (KanValue *)end_of(value, term->place.end) : NULL;
}

KanValue *kan_term_in_call(const KanInvocation *call, const KanTerm *term, const size_t *loops) {
    return term_in_call(call, term, loops);
}

KanTruth kan_objects_may_be_equal(KanCell *a, KanCell *b) {
    const KanOp *equality = kan_builtin_ops[KAN_OP_IS_EQUAL_FOR_OBJECTS];
    if (a == b || a->category == NULL || !kan_computes(a->category, equality))
        return KAN_TRUE;
    return kan_to_truth(kan_run_op(a->category, equality, (KanValue *[]){&a->header, &b->header}));
}

static const char *end_label(const KanWalk *walk, KanEnd end) {
    const char *label = kan_walk_label(walk);
    return end == KAN_END_SELF
               ? label
               : kan_scoped_printf("the %s of %s", end == KAN_END_SOURCE ? "source" : "range", label);
}

static const char *term_label(const KanWalk *walk, const KanTerm *term) {
    KanWalk there = {.name = walk->call->op->signature.params[term->place.param].name,
                     .depth = term->place.depth};
    for (size_t level = 0; level < there.depth; level++)
        there.steps[level] = step_of(walk->call, term, level, walk->loops);
    return end_label(&there, term->place.end);
}

static bool mismatch(const KanWalk *walk, KanEnd end, KanCell *found, const char *wanted_label,
                     KanCell *wanted) {
    return kan_refuse(walk->call, kan_walk_code(walk), "%s must be %s, which is %s, but it is %s",
                      end_label(walk, end), wanted_label, kan_glimpse(&wanted->header),
                      kan_glimpse(&found->header));
}

static G_GNUC_NO_INLINE bool check_equal(const KanWalk *walk, const KanTerm *term, KanCell *wanted,
                                         KanCell *found, KanEnd end) {
    KanTruth equal = kan_objects_may_be_equal(wanted, found);
    return equal == KAN_TRUE ||
           (equal == KAN_FALSE && mismatch(walk, end, found, term_label(walk, term), wanted));
}

static inline __attribute__((always_inline)) bool check_end(const KanWalk *walk, const KanTerm *term,
                                                            KanCell *found, KanEnd end) {
    KanCell *wanted = term == NULL ? NULL : kan_cell(term_in_call(walk->call, term, walk->loops));
    return wanted == NULL || wanted == found || check_equal(walk, term, wanted, found, end);
}

static bool check_empty_path(const KanWalk *walk, const KanSort *sort) {
    KanCell *source =
        sort->source == NULL ? NULL : kan_cell(kan_term_in_call(walk->call, sort->source, walk->loops));
    KanCell *range =
        sort->range == NULL ? NULL : kan_cell(kan_term_in_call(walk->call, sort->range, walk->loops));
    KanTruth equal = source == NULL || range == NULL ? KAN_TRUE : kan_objects_may_be_equal(source, range);
    return equal == KAN_TRUE ||
           (equal == KAN_FALSE && kan_refuse(walk->call, kan_walk_code(walk), "%s is empty, but %s is not %s",
                                             kan_walk_label(walk), sort->source->name, sort->range->name));
}

static G_GNUC_NO_INLINE bool check_path(KanWalk *walk, const KanSort *sort, const KanList *path) {
    if (path->length == 0)
        return check_empty_path(walk, sort);
    size_t level = walk->depth++;
    KanCell *reached = NULL;
    for (size_t n = 0; n < path->length; n++) {
        KanWalk before = *walk;
        walk->steps[level] = sort->backward ? path->length - 1 - n : n;
        const KanCell *morphism = kan_cell(path->items[walk->steps[level]]);
        KanTruth meets = n == 0 ? KAN_TRUE : kan_objects_may_be_equal(reached, morphism->source);
        if (meets != KAN_TRUE)
            return meets == KAN_FALSE && mismatch(walk, KAN_END_SOURCE, morphism->source,
                                                  end_label(&before, KAN_END_RANGE), reached);
        if (n == 0 && !check_end(walk, sort->source, morphism->source, KAN_END_SOURCE))
            return false;
        reached = morphism->range;
    }
    bool ends = check_end(walk, sort->range, reached, KAN_END_RANGE);
    walk->depth--;
    return ends;
}

static inline bool has_ends(const KanSort *sort) {
    return sort->source != NULL || sort->range != NULL || sort->kind == KAN_SORT_PATH || sort->count > 1 ||
           (sort->count == 1 && sort->entries[0]->kind != KAN_SORT_OBJECT);
}

static bool check_ends(KanWalk *walk, const KanSort *sort, KanValue *value) {
    if (value == KAN_FAIL_VALUE)
        return true;
    if (sort->kind == KAN_SORT_MORPHISM || sort->kind == KAN_SORT_TWO_CELL)
        return check_end(walk, sort->source, end_of(value, KAN_END_SOURCE), KAN_END_SOURCE) &&
               check_end(walk, sort->range, end_of(value, KAN_END_RANGE), KAN_END_RANGE);
    if (sort->kind == KAN_SORT_PATH)
        return check_path(walk, sort, (const KanList *)value);
    if (sort->count == 0)
        return true;
    const KanList *list = (const KanList *)value;
    size_t level = walk->depth++;
    for (size_t i = 0; i < list->length; i++) {
        walk->steps[level] = i;
        if (sort->loop != 0)
            walk->loops[sort->loop == 'j'] = i;
        if (!check_ends(walk, kan_entry_sort(sort, i), list->items[i]))
            return false;
    }
    walk->depth--;
    return true;
}

bool kan_check_argument_ends(const KanInvocation *call) {
    for (size_t i = 0; i < call->op->signature.count; i++) {
        const KanParam *param = &call->op->signature.params[i];
        if (has_ends(param->sort) &&
            !check_ends(&(KanWalk){.call = call, .name = param->name}, param->sort, call->args[i]))
            return false;
    }
    return true;
}

bool kan_check_result_ends(const KanInvocation *call, KanValue *result) {
    const KanSort *sort = call->op->signature.result;
    return !has_ends(sort) || check_ends(&(KanWalk){.call = call}, sort, result);
}
