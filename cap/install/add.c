/* The Add installer.
 *
 * It compares a weight only with that of an earlier Add. Whether a derivation is cheaper is left to
 * cap/derive, which makes the outcome independent of the order of the calls. */
#include "cap/cache/cache.h"
#include "cap/install/stages.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/memory/sized.h"
#include "core/objects/builtin.h"
#include "core/script/interpreter.h"

#include <inttypes.h>
#include <kan/data.h>
#include <kan/objects.h>
#include <kan/theory.h>

typedef struct {
    KanAddedForm form;
    KanTypedFunction function;
    KanValue *value;
    const KanOp *op;
} Added;

static const KanNativeClass added_class = {.name = "a primitive"};

static KanValue *call_added(const KanCall *call) {
    const Added *added = kan_native_data(call->data, &added_class);
    KanCategory *cat = (KanCategory *)call->argv[0];
    if (added->form == KAN_ADDED_TYPED)
        return added->op->thunk(added->function, cat, call->argv + 1);
    return ((KanOpFunction)added->function)(cat, added->op, call->argv + 1);
}

static KanValue *as_function(const Added *added) {
    if (added->value != NULL)
        return added->value;
    KanValue *data = kan_native(&added_class, NULL, sizeof *added);
    *(Added *)kan_native_data(data, &added_class) = *added;
    size_t argc = added->op->signature.count + 1;
    return kan_function(added->op->name, call_added, argc, argc, data);
}

/* A filter for the category and each argument. The extra ones may have holes, stop early, or start with
 * one for the category. Sets *any if they demand something. */
static KanList *full_filters(const KanInvocation *call, const KanList *extra, bool *any) {
    size_t count = call->op->signature.count + 1;
    size_t length = extra == NULL ? 0 : extra->length;
    if (length > count) {
        kan_refuse(call, KAN_ERROR_ARGUMENT, "%zu extra filters are too many for %zu arguments", length,
                   count - 1);
        return NULL;
    }
    KanList *filters = kan_list_with_capacity(count);
    for (size_t i = 0; i < count; i++) {
        KanValue *given = length == 0 ? NULL : kan_list_peek(extra, i + (length == count));
        KanFilter *filter = given == NULL ? kan_filters.IsObject : kan_as_filter(given);
        if (filter == NULL)
            return NULL;
        *any |= filter != kan_filters.IsObject;
        kan_list_push(filters, filter);
    }
    return filters;
}

static bool install_method(KanOperation *methods, const Added *added, KanList *filters) {
    KanMethod method = {.info = "added", .filters = filters, .other = true, .function = as_function(added)};
    return kan_install_method(methods, &method);
}

/* Makes `added` an operation of core that has the slot's earlier functions as methods too. */
static bool select_by_filters(const KanInvocation *call, Added *added, KanList *filters) {
    const KanSlot *slot = kan_raw_slot(call->cat, call->op);
    Added earlier = {slot->form, slot->function, slot->value, call->op};
    KanOperation *methods = slot->form == KAN_ADDED_METHODS ? (KanOperation *)slot->value
                                                            : kan_new_operation(call->op->name, NULL);
    bool any = false;
    if (earlier.form >= KAN_ADDED_TYPED && earlier.form <= KAN_ADDED_VALUE &&
        !install_method(methods, &earlier, full_filters(call, NULL, &any)))
        return false;
    if (!install_method(methods, added, filters))
        return false;
    *added = (Added){.form = KAN_ADDED_METHODS, .value = kan_value(methods)};
    return true;
}

static bool check_function(const KanInvocation *call, KanValue *function) {
    if (!kan_is_function(function))
        return kan_refuse(call, KAN_ERROR_ARGUMENT, "Add needs a function, but got %s",
                          kan_describe(function));
    const KanFunctionInfo *info = kan_script_function_info(function);
    size_t argc = call->op->signature.count + 1;
    return info == NULL || (info->min_args <= argc && argc <= info->max_args) ||
           kan_refuse(call, KAN_ERROR_ARGUMENT,
                      "the function must take %zu arguments, the category and then %s, but it takes %zu",
                      argc, kan_signature_text(&call->op->signature), info->min_args);
}

static bool check_add(const KanInvocation *call, const Added *added, int64_t weight) {
    if (call->cat->finalized)
        return kan_refuse(call, KAN_ERROR_FAILED, "nothing can be added after Finalize");
    if (weight < 0 || weight > KAN_MAX_ADDED_WEIGHT)
        return kan_refuse(call, KAN_ERROR_ARGUMENT,
                          "the weight is %" PRId64 ", but must lie between 0 and the limit %d", weight,
                          KAN_MAX_ADDED_WEIGHT);
    return added->form != KAN_ADDED_VALUE || check_function(call, added->value);
}

static bool add(KanCategory *cat, Added added, int64_t weight, const KanAddOptions *options) {
    static const KanAddOptions standard = {0};
    if (KAN_MISSING(cat) || KAN_MISSING(added.op))
        return false;
    const KanInvocation call = {cat, added.op, NULL};
    options = options != NULL ? options : &standard;
    weight = weight == -1 ? KAN_STANDARD_WEIGHT : weight;
    bool filtered = false;
    KanList *filters = NULL;
    if (!check_add(&call, &added, weight) ||
        (options->filters != NULL && (filters = full_filters(&call, options->filters, &filtered)) == NULL))
        return false;
    KanSlot *slot = kan_raw_slot(cat, call.op);
    if (slot->added_weight < weight)
        return true;
    /* A cheaper function for all arguments replaces what was there. Any other joins it. */
    bool joins = filtered || (slot->form == KAN_ADDED_METHODS && slot->added_weight == weight);
    if (joins &&
        !select_by_filters(&call, &added, filters != NULL ? filters : full_filters(&call, NULL, &filtered)))
        return false;
    slot = kan_raw_slot(cat, call.op);
    kan_adopt(slot->value);
    slot->value = kan_ref(added.value);
    slot->function = added.function;
    slot->form = (uint8_t)added.form;
    slot->added_weight = (int32_t)weight;
    slot->not_primitive = options->not_primitive;
    slot->no_pair = options->is_derivation;
    cat->settled_at = 0;
    /* What the old routes made need not agree with what the new ones will. */
    kan_cache_drop_all(cat);
    return true;
}

static bool add_from_c(KanCategory *cat, Added added, const KanAddOptions *given, size_t size) {
    if (added.function == NULL && added.value == NULL) {
        kan_note_null("kan_add");
        return kan_remember_fault(cat, false);
    }
    KanAddOptions options;
    return kan_remember_fault(cat, KAN_COPY_SIZED(&options, given, size) &&
                                       add(cat, added, options.weight == 0 ? -1 : options.weight, &options));
}

bool kan_add_typed_sized(KanCategory *cat, const char *operation, KanTypedFunction function,
                         const KanAddOptions *options, size_t size) {
    const KanOp *op = kan_op(operation);
    if (op != NULL && op->thunk == NULL)
        op = kan_error(KAN_ERROR_ARGUMENT, "%s has no typed Add function; use kan_add", operation);
    return add_from_c(cat, (Added){KAN_ADDED_TYPED, function, NULL, op}, options, size);
}

bool kan_add_through_sized(KanCategory *cat, const char *operation, KanTypedFunction function, KanThunk thunk,
                           const KanAddOptions *options, size_t size) {
    KanOp *op = (KanOp *)kan_op(operation);
    if (op != NULL && op->thunk == NULL)
        op->thunk = thunk;
    return kan_add_typed_sized(cat, operation, function, options, size);
}

bool kan_add_sized(KanCategory *cat, const KanOp *op, KanOpFunction function, const KanAddOptions *options,
                   size_t size) {
    return add_from_c(cat, (Added){KAN_ADDED_UNTYPED, (KanTypedFunction)function, NULL, op}, options, size);
}

bool kan_add_function_sized(KanCategory *cat, const KanOp *op, KanValue *function,
                            const KanAddOptions *options, size_t size) {
    return add_from_c(cat, (Added){KAN_ADDED_VALUE, NULL, function, op}, options, size);
}

bool kan_add_from_script(KanCategory *cat, const KanOp *op, KanValue *function, int64_t weight,
                         const KanAddOptions *options) {
    return add(cat, (Added){KAN_ADDED_VALUE, NULL, function, op}, weight, options);
}

bool kan_add_declared(KanCategory *cat, const KanOp *op, int64_t weight) {
    return add(cat, (Added){KAN_ADDED_DECLARED, NULL, NULL, op}, weight, NULL);
}
