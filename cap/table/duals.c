/* Which operation is dual to which, and how the arguments move. */
#include "cap/table/declare.h"
#include "core/collections/list.h"

#include <kan/data.h>
#include <string.h>

static bool refuse(const char *cause) {
    kan_set_error(KAN_ERROR_ARGUMENT, "dual_operation: %s", cause);
    return false;
}

static bool read_permutation(const KanSort *tuple, const KanTerm *call, KanDualArgument *argument) {
    unsigned seen = 0;
    bool fits =
        tuple->kind == KAN_SORT_TUPLE && tuple->count + 1 == call->count && tuple->count <= KAN_MAX_PARAMS;
    for (size_t i = 0; fits && i < tuple->count; i++) {
        guint64 position = 1;
        fits = g_ascii_string_to_unsigned(call->arguments[i + 1]->name, 10, 1, tuple->count, &position, NULL);
        argument->entries[i] = (uint8_t)(position - 1);
        seen |= 1U << argument->entries[i];
    }
    return fits && seen + 1 == 1U << tuple->count;
}

static bool can_rearrange(const KanSort *sort, const KanTerm *call, KanDualArgument *argument) {
    bool has_rows = sort->kind == KAN_SORT_LIST && sort->count == 1;
    switch (argument->transform) {
    case KAN_DUAL_REVERSED:
        return sort->kind >= KAN_SORT_LIST;
    case KAN_DUAL_TRANSPOSED:
        return has_rows && sort->entries[0]->loop == 'j';
    case KAN_DUAL_EACH_REVERSED:
        return has_rows && sort->entries[0]->kind >= KAN_SORT_LIST;
    case KAN_DUAL_PERMUTED:
        return read_permutation(sort, call, argument);
    default:
        return true;
    }
}

bool kan_read_dual_argument(const KanSignature *signature, const KanTerm *term, KanDualArgument *argument) {
    static const char *const words[] = {"", "Reversed", "Transposed", "EachReversed", "Permuted"};
    *argument = (KanDualArgument){0};
    for (size_t i = 1; term->count > 0 && i < G_N_ELEMENTS(words); i++)
        if (strcmp(term->name, words[i]) == 0 && (term->count == 1 || i == KAN_DUAL_PERMUTED))
            argument->transform = (KanDualTransform)i;
    const KanTerm *name = argument->transform == KAN_DUAL_SAME ? term : term->arguments[0];
    int from = name->kind == KAN_TERM_NAME ? kan_signature_find(signature, name->name) : -1;
    if (from < 0)
        return refuse(kan_scoped_printf("%s is no parameter, or is used twice", kan_term_text(name)));
    argument->from = (uint8_t)from;
    return can_rearrange(signature->params[from].sort, term, argument) ||
           refuse(kan_scoped_printf("%s cannot be rearranged so", name->name));
}

static bool read_argument(KanOp *op, size_t position, const KanTerm *term) {
    if (!kan_read_dual_argument(&op->signature, term, &op->dual_arguments[position]))
        return false;
    for (size_t i = 0; i < position; i++)
        if (op->dual_arguments[i].from == op->dual_arguments[position].from)
            return refuse(kan_scoped_printf("%s is no parameter, or is used twice", kan_term_text(term)));
    return true;
}

static bool read_arguments(KanOp *op, const KanTerm *call) {
    size_t count = op->signature.count;
    if (call->kind == KAN_TERM_CALL && call->count != count)
        return refuse(kan_scoped_printf("the call needs %zu arguments", count));
    for (size_t i = 0; i < count; i++) {
        op->dual_arguments[i].from = (uint8_t)(op->record.dual_arguments_reversed ? count - 1 - i : i);
        if (call->kind == KAN_TERM_CALL && !read_argument(op, i, call->arguments[i]))
            return false;
    }
    return true;
}

/* A dual that is declared later finds its way back by naming this operation in turn. */
bool kan_link_dual(const KanOpBatch *batch, KanOp *op) {
    if (op->record.dual_operation == NULL)
        return true;
    const KanTerm *call = kan_term_parse(op->record.dual_operation);
    if (call == NULL || !read_arguments(op, call))
        return false;
    op->dual = kan_op_batch_find(batch, call->name);
    if (op->dual == NULL && !batch->partial)
        return refuse(kan_scoped_printf("there is no operation %s", call->name));
    if (op->dual == NULL || op->record.dual_preprocessor_func != NULL)
        return true;
    bool fits = op->dual->signature.count == op->signature.count;
    for (size_t i = 0; fits && i < op->signature.count; i++)
        fits = op->dual->signature.params[i].sort->kind ==
               op->signature.params[op->dual_arguments[i].from].sort->kind;
    return fits || refuse(kan_scoped_printf("%s takes other arguments", call->name));
}

void kan_link_dual_back(KanOp *op) {
    KanOp *dual = (KanOp *)op->dual;
    if (dual == NULL || dual->dual != NULL)
        return;
    if (dual->record.dual_operation != NULL) {
        dual->dual = op;
        return;
    }
    if (op->record.dual_preprocessor_func != NULL || op->record.dual_postprocessor_func != NULL)
        return;
    dual->dual = op;
    for (size_t i = 0; i < op->signature.count; i++) {
        const KanDualArgument *there = &op->dual_arguments[i];
        KanDualArgument *back = &dual->dual_arguments[there->from];
        *back = (KanDualArgument){.from = (uint8_t)i, .transform = there->transform};
        for (size_t k = 0;
             there->transform == KAN_DUAL_PERMUTED && k < op->signature.params[there->from].sort->count; k++)
            back->entries[there->entries[k]] = (uint8_t)k;
    }
}

static void imply_dual(KanOp *op) {
    const KanOp *plain = op->without_given;
    size_t last = op->signature.count - 1;
    size_t shift = last - plain->signature.count;
    op->dual = plain->dual->with_given;
    for (size_t i = 0; i < plain->signature.count; i++) {
        op->dual_arguments[i + shift] = plain->dual_arguments[i];
        op->dual_arguments[i + shift].from += shift;
    }
    /* A given source and range trade places, unless they lie in the range category. */
    bool swapped = shift == 1 && op->signature.result->home == KAN_HOME_OWN;
    op->dual_arguments[last].from = (uint8_t)(swapped ? 0 : last);
    if (shift == 1)
        op->dual_arguments[0].from = (uint8_t)(swapped ? last : 0);
}

void kan_link_given_dual(KanOp *op) {
    const KanOp *plain = op->without_given;
    if (plain == NULL || op->dual != NULL || op->record.dual_operation != NULL || plain->dual == NULL ||
        plain->record.dual_preprocessor_func != NULL || plain->dual->with_given == NULL ||
        plain->dual->with_given->signature.count != op->signature.count)
        return;
    imply_dual(op);
    kan_link_dual_back(op);
}

/* A matrix without rows does not show its number of columns, but the list that j runs over does. */
static size_t column_count(const KanOp *op, KanValue *const *args, const KanList *rows) {
    if (rows->length > 0)
        return ((const KanList *)rows->items[0])->length;
    for (size_t i = 0; i < op->signature.count; i++)
        if (op->signature.params[i].sort->loop == 'j')
            return ((const KanList *)args[i])->length;
    return 0;
}

static KanList *reversed(const KanList *list) {
    KanList *result = kan_list_with_capacity(list->length);
    for (size_t i = list->length; result != NULL && i-- > 0;)
        kan_list_push(result, list->items[i]);
    return result;
}

static KanList *column(const KanList *rows, size_t j) {
    KanList *result = kan_list_with_capacity(rows->length);
    for (size_t i = 0; result != NULL && i < rows->length; i++)
        kan_list_push(result, ((const KanList *)rows->items[i])->items[j]);
    return result;
}

static KanList *rearranged(const KanOp *op, KanValue *const *args, KanDualArgument argument) {
    const KanList *list = (const KanList *)args[argument.from];
    if (argument.transform == KAN_DUAL_REVERSED)
        return reversed(list);
    size_t length = argument.transform == KAN_DUAL_TRANSPOSED ? column_count(op, args, list) : list->length;
    KanList *result = kan_list();
    for (size_t j = 0; result != NULL && j < length; j++)
        result =
            kan_list_add(result, argument.transform == KAN_DUAL_PERMUTED ? list->items[argument.entries[j]]
                                 : argument.transform == KAN_DUAL_TRANSPOSED
                                     ? kan_value(column(list, j))
                                     : kan_value(reversed((const KanList *)list->items[j])));
    return result;
}

bool kan_dual_arguments(const KanOp *op, KanValue *const *args, KanValue **dual_args) {
    for (size_t i = 0; i < op->signature.count; i++) {
        KanDualArgument argument = op->dual_arguments[i];
        dual_args[i] = argument.transform == KAN_DUAL_SAME ? args[argument.from]
                                                           : kan_value(rearranged(op, args, argument));
        if (dual_args[i] == NULL)
            return false;
    }
    return true;
}
