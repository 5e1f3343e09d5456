/* Each categorical operation is an operation of core too, so that scripts can call it and extend it. */
#include "cap/install/pipeline.h"
#include "cap/names/names.h"
#include "cap/table/builtin.h"
#include "core/memory/errors.h"
#include "core/objects/operation.h"
#include "core/script/globals.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/script.h>

bool kan_check_name(const char *name) {
    enum { LONGEST = 200 };
    if (name == NULL) {
        kan_set_error(KAN_ERROR_ARGUMENT, "it has no name");
        return false;
    }
    size_t length = 0;
    while (g_ascii_isalnum(name[length]) || name[length] == '_')
        length++;
    if (length > 0 && name[length] == '\0' && !g_ascii_isdigit(name[0]))
        return kan_check_limit("the length of a name", length, LONGEST);
    kan_set_error(KAN_ERROR_ARGUMENT, "\"%s\" is not a name of letters, digits and underscores", name);
    return false;
}

static const char *add_name(const KanOp *op) {
    return kan_scoped_text(g_strconcat("Add", op->name, NULL));
}

static bool is_free_or_operation(const char *name) {
    KanValue *bound = kan_global_if_bound(name);
    if (bound == NULL || kan_is_operation(bound) || kan_acts_as_shipped() ||
        !kan_global_entry(name)->read_only)
        return true;
    kan_set_error(KAN_ERROR_ARGUMENT, "the name %s is taken", name);
    return false;
}

bool kan_check_op_names(const KanOp *op) {
    return is_free_or_operation(op->record.installation_name) && is_free_or_operation(add_name(op));
}

static KanOperation *bound_operation(const char *name) {
    KanValue *bound = kan_global_if_bound(name);
    return kan_is_operation(bound) ? (KanOperation *)bound : NULL;
}

KanOperation *kan_own_operation(const char *name) {
    KanOperation *operation = bound_operation(name);
    if (operation == NULL && !kan_define(name, operation = kan_new_operation(name, NULL)))
        return NULL;
    return operation;
}

static KanValue *run(const KanCall *call) {
    return kan_run_short_form(kan_op_at((size_t)kan_small_of(call->data)), call->argc, call->argv);
}

/* Where the name was there before, other calls of it are somebody else's business. */
static KanValue *run_if_meant(const KanCall *call) {
    const KanOp *op = kan_op_at((size_t)kan_small_of(call->data));
    return kan_has_short_form(op, call->argc, call->argv) ? run(call) : KAN_TRY_NEXT_VALUE;
}

static bool install(KanOperation *operation, KanValue *function) {
    KanMethod method = {.info = "in a category", .other = true, .variadic = true, .function = function};
    return kan_install_method(operation, &method);
}

/* A predicate of one cell is a property, whose answer the cell keeps. IsWellDefined speaks for its three. */
static KanFilter *property_domain(const KanOp *op) {
    const KanSignature *signature = &op->signature;
    if (signature->count != 1 || signature->result->kind != KAN_SORT_BOOL || signature->result->or_fail ||
        op->record.random || signature->params[0].sort->home != KAN_HOME_OWN ||
        op->id == KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS || op->id == KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS)
        return NULL;
    KanSortKind kind = signature->params[0].sort->kind;
    return kind == KAN_SORT_OBJECT     ? kan_cell_kinds.is_object
           : kind == KAN_SORT_MORPHISM ? kan_cell_kinds.is_morphism
                                       : NULL;
}

bool kan_define_op_names(KanOp *op) {
    const char *name = op->record.installation_name;
    KanValue *id = kan_small((int64_t)op->id);
    KanFilter *domain = property_domain(op);
    KanOperation *operation = bound_operation(name);
    KanValue *function = kan_function(name, operation == NULL ? run : run_if_meant, 0, KAN_VARIADIC, id);
    if (operation == NULL) {
        operation = domain != NULL ? kan_new_property(name, domain) : kan_new_operation(name, NULL);
        if (!kan_define(name, operation))
            return false;
    }
    if (domain != NULL && kan_is_property(operation))
        op->property = kan_ref(operation);
    const char *adding = add_name(op);
    KanValue *add = kan_function(adding, kan_add_by_script, 2, 3, id);
    KanOperation *declared = bound_operation(adding);
    return install(operation, function) &&
           (declared != NULL ? install(declared, add) : kan_define(adding, add));
}

static KanValue *not_stated(const KanCall *call) {
    if (kan_as_category(call->argv[0]) == NULL)
        return NULL;
    const char *name = ((const KanOperation *)call->data)->name;
    return kan_error(KAN_ERROR_NO_METHOD,
                     "%s is not known for %s: a category's author states it with Set%s, and Has%s "
                     "tells whether they did",
                     name, ((const KanCategory *)call->argv[0])->name, name, name);
}

KanOperation *kan_define_category_property(const char *name) {
    KanOperation *property = kan_new_property(name, kan_cell_kinds.is_category);
    KanMethod method = {.info = "not stated",
                        .filters = KAN_LIST(kan_cell_kinds.is_category),
                        .rank = -1,
                        .function = kan_function(name, not_stated, 1, 1, property)};
    return kan_install_method(property, &method) && kan_define(name, property) ? property : NULL;
}
