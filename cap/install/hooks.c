/* The redirect, pre- and postfunctions that a record brings along, and the wording of refusals. */
#include "cap/install/stages.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"

#include <kan/data.h>
#include <stdarg.h>

bool kan_refuse(const KanInvocation *call, KanErrorCode code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    kan_set_error(code, "%s in %s: %s", call->op->name, call->cat->name, cause);
    return false;
}

const char *kan_glimpse(KanValue *value) {
    enum { LONGEST = 120 };
    GError *earlier = kan_take_error();
    const char *view = kan_string_text(kan_view_string(value));
    kan_restore_error(earlier);
    if (view == NULL)
        return kan_describe(value);
    return strlen(view) <= LONGEST ? view : kan_scoped_printf("%.*s...", LONGEST, view);
}

KanValue *kan_call_with_category(KanValue *function, KanCategory *cat, const KanOp *op, KanValue *const *args,
                                 KanValue *last) {
    KanValue *argv[KAN_MAX_PARAMS + 2] = {kan_value(cat)};
    size_t argc = 1;
    for (size_t i = 0; i < op->signature.count; i++)
        argv[argc++] = args[i];
    if (last != NULL)
        argv[argc++] = last;
    return kan_call(function, argc, argv);
}

/* Reads an answer of the form [ true or false, ... ]; *detail is its second entry, or NULL. */
static KanTruth ask(const KanInvocation *call, KanValue *hook, const char *role, KanValue **detail) {
    KanValue *answer = kan_call_with_category(hook, call->cat, call->op, call->args, NULL);
    if (answer == NULL)
        return KAN_FAILED;
    const KanValue *verdict = kan_is_plain_list(answer) ? kan_list_peek((const KanList *)answer, 1) : NULL;
    if (verdict != KAN_TRUE_VALUE && verdict != KAN_FALSE_VALUE) {
        kan_refuse(call, KAN_ERROR_RESULT,
                   "its %s must return a list that starts with true or false, but returned %s", role,
                   kan_describe(answer));
        return KAN_FAILED;
    }
    *detail = kan_hold(kan_list_peek((const KanList *)answer, 2));
    return verdict == KAN_TRUE_VALUE ? KAN_TRUE : KAN_FALSE;
}

KanTruth kan_run_redirect_hook(const KanInvocation *call, KanValue **result) {
    KanTruth redirected = ask(call, call->op->record.redirect_function, "redirect function", result);
    if (redirected != KAN_TRUE)
        return redirected;
    if (*result == NULL)
        kan_refuse(call, KAN_ERROR_RESULT, "its redirect function returned [ true ] without a result");
    return *result != NULL && kan_check_result(call->cat, call->op, call->args, *result) ? KAN_TRUE
                                                                                         : KAN_FAILED;
}

bool kan_run_pre_hook(const KanInvocation *call, KanValue *hook) {
    KanValue *message = NULL;
    KanTruth accepted = hook == NULL ? KAN_TRUE : ask(call, hook, "prefunction", &message);
    if (accepted == KAN_FALSE)
        kan_refuse(call, KAN_ERROR_ARGUMENT, "%s",
                   kan_is_string(message) ? kan_string_text(message)
                                          : "its prefunction refused the arguments");
    return accepted == KAN_TRUE;
}

bool kan_run_post_hook(const KanInvocation *call, KanValue *result) {
    KanValue *hook = call->op->record.post_function;
    return hook == NULL || kan_call_with_category(hook, call->cat, call->op, call->args, result) != NULL;
}
