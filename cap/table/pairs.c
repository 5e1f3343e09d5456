/* Pairs up an operation and its WithGiven form where both have a record of their own, as in CAP. */
#include "cap/table/declare.h"
#include "core/memory/heap.h"

#include <string.h>

static bool refuse(const char *cause) {
    kan_set_error(KAN_ERROR_ARGUMENT, "%s", cause);
    return false;
}

static KanTerm *named(KanTermKind kind, const char *name) {
    KanTerm *term = kan_signature_memory(sizeof *term);
    *term = (KanTerm){.kind = kind, .name = name};
    return term;
}

/* XWithGivenY is given the object Y of its first few arguments. */
static const KanTerm *given_object(const KanOpBatch *batch, const KanOp *op) {
    const char *mark = strstr(op->name, "WithGiven");
    const KanOp *object = mark == NULL ? NULL : kan_op_batch_find(batch, mark + strlen("WithGiven"));
    if (object == NULL || object->signature.result->kind != KAN_SORT_OBJECT ||
        object->signature.count >= op->signature.count)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "its name must end in WithGiven and the operation that computes the object");
    /* CAP counts the category among the arguments of the diagram, or not. */
    size_t stated = op->record.number_of_diagram_arguments;
    if (stated != 0 && stated != object->signature.count && stated != object->signature.count + 1)
        return kan_error(KAN_ERROR_ARGUMENT, "number_of_diagram_arguments is %zu, but %s takes %zu", stated,
                         object->name, object->signature.count);
    KanTerm *call = named(KAN_TERM_CALL, object->name);
    call->count = object->signature.count;
    call->arguments = kan_signature_memory(call->count * sizeof(KanTerm *));
    for (size_t i = 0; i < call->count; i++)
        call->arguments[i] = named(KAN_TERM_NAME, op->signature.params[i].name);
    return call;
}

/* Says in the result's sort at which end the given object stands, if either record tells. */
static bool place_given(KanOp *op, const KanOp *plain) {
    const char *position = op->record.with_given_object_position;
    position = position != NULL ? position : plain->record.with_given_object_position;
    if (position == NULL)
        return true;
    if (strcmp(position, "Source") != 0 && strcmp(position, "Range") != 0)
        return refuse("with_given_object_position must be \"Source\" or \"Range\"");
    KanTerm **end = *position == 'S' ? &op->signature.result->source : &op->signature.result->range;
    *end = named(KAN_TERM_NAME, op->signature.params[op->signature.count - 1].name);
    return true;
}

static bool arguments_agree(const KanOp *op, const KanOp *plain) {
    size_t next = 0;
    for (size_t i = 0; i < op->signature.count; i++) {
        const KanParam *param = &op->signature.params[i];
        if (param->given == NULL && (next == plain->signature.count ||
                                     param->sort->kind != plain->signature.params[next++].sort->kind))
            return false;
    }
    return next == plain->signature.count && op->signature.result->kind == KAN_SORT_MORPHISM &&
           plain->signature.result->kind == KAN_SORT_MORPHISM;
}

static bool pair_up(const KanOpBatch *batch, KanOp *op, const KanOp *plain) {
    size_t count = op->signature.count;
    KanParam *last = &op->signature.params[MAX(count, 1) - 1];
    if (count == 0 || last->sort->kind != KAN_SORT_OBJECT)
        return refuse("the last argument of a WithGiven operation must be an object");
    if (last->given == NULL && ((last->given = given_object(batch, op)) == NULL || !place_given(op, plain)))
        return false;
    if (plain->with_given != NULL || plain->without_given != NULL || !arguments_agree(op, plain))
        return refuse(
            kan_scoped_printf("it must be the only partner of %s, take its arguments and an object, and "
                              "return a morphism as that does",
                              plain->name));
    op->without_given = plain;
    return true;
}

bool kan_link_pair(const KanOpBatch *batch, KanOp *op, bool by_name) {
    const char *const *pair = op->record.with_given_without_given_name_pair;
    if ((pair[0] == NULL) != (pair[1] == NULL) ||
        (pair[0] != NULL && strcmp(pair[0], op->name) != 0 && strcmp(pair[1], op->name) != 0))
        return refuse("with_given_without_given_name_pair must name the operation and its partner");
    const char *mark = strstr(op->name, "WithGiven");
    bool stated = pair[1] != NULL && strcmp(pair[1], op->name) == 0;
    if (op->without_given != NULL || op->signature.count == 0 ||
        !(stated || (mark != NULL && (by_name || op->record.is_with_given))))
        return true;
    const KanOp *plain = kan_op_batch_find(
        batch, stated ? pair[0] : kan_scoped_printf("%.*s", (int)(mark - op->name), op->name));
    /* The partner and the operation for the object may yet be declared, and then this is tried again. */
    bool object_known = op->signature.params[op->signature.count - 1].given != NULL || mark == NULL ||
                        kan_op_batch_find(batch, mark + strlen("WithGiven")) != NULL;
    return plain == NULL || !object_known || pair_up(batch, op, plain);
}
