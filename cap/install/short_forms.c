/* Calls that leave out the category, or objects that the morphisms determine, or the brackets of a list. */
#include "cap/install/walk.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"

#include <kan/data.h>

/* The arguments in their places; those that the call left out are NULL. */
typedef struct {
    const KanOp *op;
    KanValue *args[KAN_MAX_PARAMS];
} CallForm;

static KanValue *first_entry(KanValue *list) {
    return kan_is_plain_list(list) ? kan_list_peek((const KanList *)list, 1) : NULL;
}

/* Enough to tell the forms apart. The pipeline looks closer. */
static bool resembles(const KanSort *sort, KanValue *value) {
    if (sort->kind == KAN_SORT_OBJECT || sort->kind == KAN_SORT_MORPHISM)
        return kan_is_a(value, sort->kind == KAN_SORT_OBJECT ? &kan_object_class : &kan_morphism_class);
    if (sort->kind < KAN_SORT_LIST)
        return sort->kind <= KAN_SORT_CELL ? kan_is_cell(value)
                                           : sort->kind >= KAN_SORT_SCALAR || !kan_is_cell(value);
    KanValue *entry = first_entry(value);
    if (entry == NULL)
        return kan_is_list(value);
    return sort->kind == KAN_SORT_PATH ? kan_is_a(entry, &kan_morphism_class)
                                       : sort->count == 0 || resembles(sort->entries[0], entry);
}

static bool fill(CallForm *form, unsigned omitted, KanValue *const *argv) {
    for (size_t i = 0; i < form->op->signature.count; i++) {
        form->args[i] = omitted >> i & 1 ? NULL : *argv++;
        if (form->args[i] != NULL && !resembles(form->op->signature.params[i].sort, form->args[i]))
            return false;
    }
    return true;
}

/* Tries each way to omit the right number of arguments, later ones first. */
static bool fill_omitting(CallForm *form, size_t argc, KanValue *const *argv) {
    size_t count = form->op->signature.count;
    if (argc >= count)
        return argc == count && fill(form, 0, argv);
    unsigned omissible = form->op->constraints->omissible;
    for (unsigned omitted = omissible; omitted != 0; omitted = (omitted - 1) & omissible)
        if ((size_t)__builtin_popcount(omitted) == count - argc && fill(form, omitted, argv))
            return true;
    return false;
}

/* Cells of one kind at the end of the call may stand for a list of them. */
static bool fill_gathering(CallForm *form, size_t argc, KanValue *const *argv) {
    KanValue *gathered[KAN_MAX_PARAMS];
    size_t start = argc;
    while (start > 0 && kan_is_cell(argv[start - 1]) && argv[start - 1]->cls == argv[argc - 1]->cls)
        start--;
    for (; start < argc && start < KAN_MAX_PARAMS; start++) {
        for (size_t i = 0; i < start; i++)
            gathered[i] = argv[i];
        gathered[start] = kan_value(kan_list_of(argc - start, argv + start));
        if (gathered[start] != NULL && fill_omitting(form, start + 1, gathered))
            return true;
    }
    return false;
}

static bool find_form(CallForm *form, const KanOp *op, size_t argc, KanValue *const *argv) {
    form->op = op;
    if (fill_omitting(form, argc, argv) || (!op->constraints->flat && fill_gathering(form, argc, argv)))
        return true;
    return op->list_form != NULL && (argc != 2 || !kan_is_cell(argv[0])) &&
           find_form(form, op->list_form, argc, argv);
}

static KanValue *named_end(const KanTerm *term, const char *name, KanValue *morphism, KanEnd end) {
    bool named = term != NULL && term->name == name && term->kind != KAN_TERM_CALL &&
                 term->index_param == KAN_NO_PARAM;
    return named && kan_is_a(morphism, &kan_morphism_class) ? (KanValue *)kan_end_of(kan_cell(morphism), end)
                                                            : NULL;
}

/* The object that the value shows for a name, or the list of them if the name runs over `loop`. */
static KanValue *infer_from(const KanSort *sort, KanValue *value, const char *name, char loop) {
    KanValue *first = value;
    KanValue *last = value;
    const KanList *list = kan_is_plain_list(value) ? (const KanList *)value : NULL;
    if (sort->kind == KAN_SORT_PATH && list != NULL) {
        first = kan_list_peek(list, sort->backward ? list->length : 1);
        last = kan_list_peek(list, sort->backward ? 1 : list->length);
    }
    KanValue *found = named_end(sort->source, name, first, KAN_END_SOURCE);
    found = found != NULL ? found : named_end(sort->range, name, last, KAN_END_RANGE);
    if (found != NULL || list == NULL || sort->count == 0)
        return found;
    if (loop == 0 || sort->loop != loop) {
        for (size_t i = 0; found == NULL && i < MIN(list->length, sort->count); i++)
            found = infer_from(sort->entries[i], list->items[i], name, loop);
        return found;
    }
    KanList *objects = kan_list_with_capacity(list->length);
    for (size_t i = 0; objects != NULL && i < list->length; i++) {
        if ((found = infer_from(sort->entries[0], list->items[i], name, 0)) == NULL)
            return NULL;
        kan_list_push(objects, found);
    }
    return kan_value(objects);
}

static bool infer(CallForm *form, size_t omitted) {
    const KanSignature *signature = &form->op->signature;
    const KanParam *param = &signature->params[omitted];
    for (size_t i = 0; i < signature->count && form->args[omitted] == NULL; i++)
        form->args[omitted] =
            infer_from(signature->params[i].sort, form->args[i], param->name, param->sort->loop);
    if (form->args[omitted] == NULL)
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "%s: the morphisms do not determine %s, so the call must give it: %s%s", form->op->name,
                      param->name, form->op->name, kan_signature_text(signature));
    return form->args[omitted] != NULL;
}

/* A range, or a list of the user's own, becomes a plain list. */
static bool complete(CallForm *form) {
    const KanSignature *signature = &form->op->signature;
    for (size_t i = 0; i < signature->count; i++) {
        KanValue **arg = &form->args[i];
        if (signature->params[i].sort->kind >= KAN_SORT_LIST && *arg != NULL &&
            (*arg = kan_value(kan_as_list(*arg))) == NULL)
            return false;
    }
    for (size_t i = 0; i < signature->count; i++)
        if (form->args[i] == NULL && !infer(form, i))
            return false;
    return true;
}

static KanCategory *category_in(const KanSort *sort, KanValue *value) {
    if (sort->home != KAN_HOME_OWN || sort->kind == KAN_SORT_VALUE)
        return NULL;
    if (kan_is_cell(value))
        return kan_cell(value)->category;
    if (!kan_is_plain_list(value) || (sort->count == 0 && sort->kind != KAN_SORT_PATH))
        return NULL;
    const KanList *list = (const KanList *)value;
    KanCategory *cat = NULL;
    for (size_t i = 0; cat == NULL && i < list->length; i++)
        cat = sort->count > 0 ? category_in(sort->entries[MIN(i, sort->count - 1)], list->items[i])
              : kan_is_cell(list->items[i]) ? kan_cell(list->items[i])->category
                                            : NULL;
    return cat;
}

static KanCategory *category_of_call(const KanOp *op, KanValue *const *args) {
    for (size_t i = 0; i < op->signature.count; i++) {
        KanCategory *cat = category_in(op->signature.params[i].sort, args[i]);
        if (cat != NULL)
            return cat;
    }
    return NULL;
}

static KanValue *no_form(const KanOp *op, size_t argc, KanValue *const *argv) {
    enum { MOST_SHOWN = 8 };
    const char *got = argc == 0 ? "no arguments" : kan_describe(argv[0]);
    for (size_t i = 1; i < MIN(argc, MOST_SHOWN); i++)
        got = kan_scoped_printf("%s, %s", got, kan_describe(argv[i]));
    return kan_error(KAN_ERROR_ARGUMENT, "%s takes %s, but got %s%s", op->name,
                     kan_signature_text(&op->signature), got, argc > MOST_SHOWN ? ", ..." : "");
}

static bool starts_with_category(const KanOp *op, size_t argc, KanValue *const *argv) {
    return argc > 0 && kan_is_a(argv[0], &kan_category_class) &&
           (argc != op->signature.count || op->signature.params[0].sort->kind != KAN_SORT_CATEGORY);
}

bool kan_has_short_form(const KanOp *op, size_t argc, KanValue *const *argv) {
    CallForm form;
    size_t skipped = starts_with_category(op, argc, argv);
    return find_form(&form, op, argc - skipped, argv + skipped) &&
           (skipped || category_of_call(form.op, form.args) != NULL);
}

static G_GNUC_NO_INLINE KanValue *run_any_form(const KanOp *op, size_t argc, KanValue *const *argv) {
    size_t skipped = starts_with_category(op, argc, argv);
    KanCategory *cat = skipped ? (KanCategory *)argv[0] : NULL;
    /* Where there is no argument to tell the category, one of its cells may stand for it. */
    if (op->signature.count == 0 && argc == 1 && kan_is_cell(argv[0]))
        return (cat = kan_category_of(argv[0])) == NULL ? NULL : kan_run_op(cat, op, argv);
    argc -= skipped;
    argv += skipped;
    CallForm form;
    if (!find_form(&form, op, argc, argv)) {
        KanValue *special = kan_run_special_form(op, argc + skipped, argv - skipped);
        if (special != KAN_TRY_NEXT_VALUE)
            return special;
        /* With the right number of arguments, the pipeline can say which one is wrong. */
        cat = argc != op->signature.count ? NULL : cat != NULL ? cat : category_of_call(op, argv);
        return cat != NULL ? kan_run_op(cat, op, argv) : no_form(op, argc, argv);
    }
    if (!complete(&form))
        return NULL;
    if (cat == NULL && (cat = category_of_call(form.op, form.args)) == NULL)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "%s: no argument belongs to a category, so the category must come first", op->name);
    return kan_run_op(cat, form.op, form.args);
}

KanValue *kan_run_short_form(const KanOp *op, size_t argc, KanValue *const *argv) {
    if (op->constraints->flat && argc == op->signature.count && argc > 0 && kan_is_cell(argv[0]) &&
        kan_cell(argv[0])->category != NULL)
        return kan_run_op(kan_cell(argv[0])->category, op, argv);
    return run_any_form(op, argc, argv);
}
