/* Whether arguments and results are of the declared kind, category and length. */
#include "cap/install/walk.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"

#include <inttypes.h>
#include <kan/data.h>
#include <kan/objects.h>

typedef struct {
    KanWalk walk;
    bool loose;
    /* For i and j: the first list that runs over it, and its length. */
    KanWalk first[2];
    size_t lengths[2];
} KindCheck;

static bool wrong_kind(const KindCheck *check, const KanSort *sort, KanValue *value) {
    const KanWalk *walk = &check->walk;
    if (value == KAN_TRY_NEXT_VALUE)
        return kan_refuse(walk->call, KAN_ERROR_NO_METHOD,
                          "the added function called TryNextMethod, but there is no next one");
    const char *found = value == NULL                ? "unbound"
                        : value == KAN_NOTHING_VALUE ? "missing"
                                                     : kan_describe(value);
    return kan_refuse(walk->call, kan_walk_code(walk), "%s must be %s, but is %s", kan_walk_label(walk),
                      kan_sort_text(sort), found);
}

static bool check_home(KindCheck *check, const KanSort *sort, const KanCell *cell) {
    const KanWalk *walk = &check->walk;
    const KanCategory *home = kan_home_of(walk->call->cat, sort);
    if ((cell->category == home && home != NULL) || sort->home == KAN_HOME_OTHER)
        return true;
    if (home == NULL)
        return kan_refuse(walk->call, kan_walk_code(walk),
                          "the category has no range category for its Hom structure");
    if (cell->category == NULL && walk->name == NULL)
        return check->loose = true;
    const char *other = cell->category == NULL ? "no category" : cell->category->name;
    return kan_refuse(walk->call, kan_walk_code(walk), "%s belongs to %s%s, not to %s", kan_walk_label(walk),
                      strcmp(other, home->name) == 0 ? "another category named " : "", other,
                      home == walk->call->cat ? "this one" : home->name);
}

static bool is_count(KanValue *value) {
    return value == KAN_INFINITY_VALUE || (kan_is_int(value) && kan_less(value, kan_small(0)) == KAN_FALSE);
}

static bool is_of_kind(KanSortKind kind, KanValue *value) {
    switch (kind) {
    case KAN_SORT_OBJECT:
        return kan_is_a(value, &kan_object_class);
    case KAN_SORT_MORPHISM:
        return kan_is_a(value, &kan_morphism_class);
    case KAN_SORT_TWO_CELL:
        return kan_is_a(value, &kan_two_cell_class);
    case KAN_SORT_CELL:
        return kan_is_cell(value);
    case KAN_SORT_CATEGORY:
        return kan_is_a(value, &kan_category_class);
    case KAN_SORT_BOOL:
        return value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE;
    case KAN_SORT_INTEGER:
    case KAN_SORT_POSITION:
        return kan_is_small(value);
    case KAN_SORT_EFFORT:
        return is_count(value);
    case KAN_SORT_SCALAR:
    case KAN_SORT_VALUE:
        return value != NULL && value != KAN_TRY_NEXT_VALUE &&
               (kind == KAN_SORT_VALUE || value != KAN_NOTHING_VALUE);
    default:
        return kan_is_plain_list(value);
    }
}

static bool check_length(KindCheck *check, const KanSort *sort, size_t length) {
    if (sort->loop == 0)
        return true;
    size_t loop = sort->loop == 'j';
    if (check->first[loop].call == NULL) {
        check->first[loop] = check->walk;
        check->lengths[loop] = length;
    }
    return check->lengths[loop] == length ||
           kan_refuse(check->walk.call, kan_walk_code(&check->walk),
                      "%s has length %zu, but %s has length %zu", kan_walk_label(&check->walk), length,
                      kan_walk_label(&check->first[loop]), check->lengths[loop]);
}

/* The common case, decided without a word of where it stands. */
static inline bool is_own_cell(const KanCategory *cat, const KanSort *sort, const KanValue *value) {
    const KanClass *cls = sort->kind == KAN_SORT_OBJECT ? &kan_object_class : &kan_morphism_class;
    return sort->kind <= KAN_SORT_MORPHISM && sort->home == KAN_HOME_OWN && sort->filter == NULL &&
           kan_is_a(value, cls) && ((const KanCell *)value)->category == cat;
}

static bool check_value(KindCheck *check, const KanSort *sort, KanValue *value);

static bool check_list(KindCheck *check, const KanSort *sort, KanList *list) {
    static const KanSort steps[] = {{.kind = KAN_SORT_MORPHISM, .home = KAN_HOME_OWN},
                                    {.kind = KAN_SORT_MORPHISM, .home = KAN_HOME_RANGE},
                                    {.kind = KAN_SORT_MORPHISM, .home = KAN_HOME_OTHER}};
    KanWalk *walk = &check->walk;
    if (sort->kind == KAN_SORT_TUPLE && list->length != sort->count)
        return kan_refuse(walk->call, kan_walk_code(walk), "%s must be %s, but has length %zu",
                          kan_walk_label(walk), kan_sort_text(sort), list->length);
    if (!check_length(check, sort, list->length))
        return false;
    if (sort->kind == KAN_SORT_LIST && sort->count == 0)
        return true;
    size_t level = walk->depth++;
    for (size_t i = 0; i < list->length; i++) {
        const KanSort *entry = sort->kind == KAN_SORT_PATH ? &steps[sort->home] : kan_entry_sort(sort, i);
        walk->steps[level] = i;
        if (!is_own_cell(walk->call->cat, entry, list->items[i]) &&
            !check_value(check, entry, list->items[i]))
            return false;
    }
    walk->depth--;
    return true;
}

static bool check_value(KindCheck *check, const KanSort *sort, KanValue *value) {
    if (sort->or_fail && value == KAN_FAIL_VALUE)
        return true;
    if (!is_of_kind(sort->kind, value) || (sort->filter != NULL && !kan_has_filter(value, sort->filter)))
        return wrong_kind(check, sort, value);
    if (sort->kind <= KAN_SORT_CELL)
        return check_home(check, sort, kan_cell(value));
    return sort->kind < KAN_SORT_LIST || check_list(check, sort, (KanList *)value);
}

static bool check_position(const KanInvocation *call, const KanParam *param, int64_t position) {
    const KanSignature *signature = &call->op->signature;
    size_t list = 0;
    while (signature->params[list].name != param->sort->list)
        list++;
    size_t length = ((const KanList *)call->args[list])->length;
    return (position >= 1 && (uint64_t)position <= length) ||
           kan_refuse(call, KAN_ERROR_ARGUMENT, "%s is %" PRId64 ", but %s has length %zu", param->name,
                      position, param->sort->list, length);
}

static bool check_told(const KanInvocation *call, const KanTerm *end) {
    static const size_t first[2] = {0, 0};
    if (end == NULL || end->kind != KAN_TERM_NAME || kan_term_in_call(call, end, first) != NULL)
        return true;
    return kan_refuse(call, KAN_ERROR_ARGUMENT, "%s is empty, so it has no %s for the result",
                      call->op->signature.params[end->place.param].name,
                      end->place.end == KAN_END_SOURCE ? "source" : "range");
}

bool kan_check_argument_kinds(const KanInvocation *call) {
    const KanSignature *signature = &call->op->signature;
    KindCheck check;
    check.first[0].call = check.first[1].call = NULL;
    for (size_t i = 0; i < signature->count; i++)
        if (KAN_MISSING(call->args[i]))
            return false;
    for (size_t i = 0; i < signature->count; i++) {
        if (is_own_cell(call->cat, signature->params[i].sort, call->args[i]))
            continue;
        check.walk = (KanWalk){.call = call, .name = signature->params[i].name};
        if (!check_value(&check, signature->params[i].sort, call->args[i]))
            return false;
    }
    for (size_t i = 0; i < signature->count; i++)
        if (signature->params[i].sort->kind == KAN_SORT_POSITION &&
            !check_position(call, &signature->params[i], kan_small_of(call->args[i])))
            return false;
    return !call->op->constraints->needs_entry ||
           (check_told(call, signature->result->source) && check_told(call, signature->result->range));
}

/* A list in the result is as long as the arguments' lists that run over the same index. */
static void recall_lengths(KindCheck *check, const KanInvocation *call) {
    for (size_t i = 0; i < call->op->signature.count; i++) {
        const KanParam *param = &call->op->signature.params[i];
        check->walk = (KanWalk){.call = call, .name = param->name};
        check_value(check, param->sort, call->args[i]);
    }
}

KanValue *kan_check_result_kind(const KanInvocation *call, KanValue *result, bool *loose) {
    const KanSort *sort = call->op->signature.result;
    *loose = false;
    if (is_own_cell(call->cat, sort, result))
        return result;
    KindCheck check;
    check.first[0].call = check.first[1].call = NULL;
    check.loose = false;
    if (sort->kind >= KAN_SORT_LIST) {
        recall_lengths(&check, call);
        if (kan_is_list(result) && (result = kan_value(kan_as_list(result))) == NULL)
            return NULL;
    }
    check.walk = (KanWalk){.call = call};
    bool fits = check_value(&check, sort, result);
    *loose = check.loose;
    return fits ? result : NULL;
}

bool kan_join_result(KanCategory *cat, const KanSort *sort, KanValue *result) {
    if (kan_is_cell(result))
        return sort->home == KAN_HOME_OTHER || kan_join_category(kan_cell(result), kan_home_of(cat, sort));
    if (!kan_is_plain_list(result) || (sort->count == 0 && sort->kind != KAN_SORT_PATH))
        return true;
    const KanList *list = (const KanList *)result;
    for (size_t i = 0; i < list->length; i++)
        if (!kan_join_result(cat, sort->kind == KAN_SORT_PATH ? sort : kan_entry_sort(sort, i),
                             list->items[i]))
            return false;
    return true;
}
