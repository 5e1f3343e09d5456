/* Which operation is dual to which, and how the arguments move. */
#include "cap/table/declare.h"
#include "core/collections/list.h"

#include <kan/data.h>
#include <string.h>

static bool refuse(const char *cause) {
    kan_set_error(KAN_ERROR_ARGUMENT, "dual_operation: %s", cause);
    return false;
}

static bool read_argument(KanOp *op, size_t position, const KanTerm *term) {
    KanDualTransform transform = KAN_DUAL_SAME;
    if (term->kind == KAN_TERM_CALL && term->count == 1) {
        transform = strcmp(term->name, "Reversed") == 0     ? KAN_DUAL_REVERSED
                    : strcmp(term->name, "Transposed") == 0 ? KAN_DUAL_TRANSPOSED
                                                            : KAN_DUAL_SAME;
        term = transform == KAN_DUAL_SAME ? term : term->arguments[0];
    }
    int from = term->kind == KAN_TERM_NAME ? kan_signature_find(&op->signature, term->name) : -1;
    for (size_t i = 0; i < position; i++)
        from = op->dual_arguments[i].from == from ? -1 : from;
    if (from < 0)
        return refuse(kan_scoped_printf("%s is no parameter, or is used twice", kan_term_text(term)));
    const KanSort *sort = op->signature.params[from].sort;
    bool is_matrix = sort->kind == KAN_SORT_LIST && sort->count == 1 && sort->entries[0]->loop == 'j';
    if ((transform == KAN_DUAL_REVERSED && sort->kind < KAN_SORT_LIST) ||
        (transform == KAN_DUAL_TRANSPOSED && !is_matrix))
        return refuse(kan_scoped_printf("%s cannot be rearranged so", term->name));
    op->dual_arguments[position] = (KanDualArgument){(uint8_t)from, transform};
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
    for (size_t i = 0; i < op->signature.count; i++)
        dual->dual_arguments[op->dual_arguments[i].from] =
            (KanDualArgument){(uint8_t)i, op->dual_arguments[i].transform};
}

static void imply_dual(KanOp *op) {
    const KanOp *plain = op->without_given;
    size_t last = op->signature.count - 1;
    size_t shift = last - plain->signature.count;
    op->dual = plain->dual->with_given;
    for (size_t i = 0; i < plain->signature.count; i++)
        op->dual_arguments[i + shift] = (KanDualArgument){(uint8_t)(plain->dual_arguments[i].from + shift),
                                                          plain->dual_arguments[i].transform};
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

static KanList *rearranged(const KanOp *op, KanValue *const *args, KanDualArgument argument) {
    const KanList *list = (const KanList *)args[argument.from];
    size_t length = argument.transform == KAN_DUAL_REVERSED ? list->length : column_count(op, args, list);
    KanList *result = kan_list_with_capacity(length);
    for (size_t j = 0; result != NULL && j < length; j++) {
        if (argument.transform == KAN_DUAL_REVERSED) {
            kan_list_push(result, list->items[length - 1 - j]);
            continue;
        }
        KanList *column = kan_list_with_capacity(list->length);
        if (column == NULL)
            return NULL;
        for (size_t i = 0; i < list->length; i++)
            kan_list_push(column, ((const KanList *)list->items[i])->items[j]);
        kan_list_push(result, column);
    }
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
