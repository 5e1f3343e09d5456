/* Turns tables of C functions into global names. */
#include "core/memory/errors.h"
#include "core/memory/heap.h"
#include "core/memory/sized.h"
#include "core/script/globals.h"

typedef struct {
    KanValue header;
    KanBuiltin builtin;
} BuiltinEntry;

static const KanClass entry_class = {.name = "an entry of a table of functions"};

static KanValue *call_unary(const KanCall *call) {
    return ((const BuiltinEntry *)call->data)->builtin.unary(call->argv[0]);
}

static KanValue *call_binary(const KanCall *call) {
    return ((const BuiltinEntry *)call->data)->builtin.binary(call->argv[0], call->argv[1]);
}

static KanValue *function_of(const KanBuiltin *builtin) {
    if (KAN_MISSING(builtin->name))
        return NULL;
    if ((builtin->call != NULL) + (builtin->unary != NULL) + (builtin->binary != NULL) != 1)
        return kan_error(KAN_ERROR_ARGUMENT, "the entry %s must give exactly one of unary, binary and call",
                         builtin->name);
    if (builtin->call != NULL)
        return kan_function(builtin->name, builtin->call, builtin->min_args, builtin->max_args,
                            (KanValue *)NULL);
    BuiltinEntry *entry = KAN_NEW(BuiltinEntry, &entry_class, NULL);
    entry->builtin = *builtin;
    size_t arity = builtin->unary != NULL ? 1 : 2;
    return kan_function(builtin->name, arity == 1 ? call_unary : call_binary, arity, arity, &entry->header);
}

static bool bind_each(const KanBuiltin *table, size_t count, size_t size,
                      bool (*bind)(const char *name, KanAny value)) {
    if (count > 0 && KAN_MISSING(table))
        return false;
    size_t mark = kan_mark();
    bool good = true;
    for (size_t i = 0; good && i < count; i++) {
        KanBuiltin builtin;
        good = KAN_COPY_SIZED(&builtin, KAN_SIZED_AT(table, i, size), size) &&
               bind(builtin.name, function_of(&builtin));
    }
    kan_unwind(mark, (KanValue *)NULL);
    return good;
}

bool kan_define_functions_sized(const KanBuiltin *table, size_t count, size_t size) {
    return bind_each(table, count, size, kan_define);
}

bool kan_offer_functions(const KanBuiltin *table, size_t count) {
    return bind_each(table, count, sizeof *table, kan_offer);
}
