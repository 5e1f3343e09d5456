/* What iterators and enumerators by functions have in common: objects whose components are their methods. */
#ifndef KAN_CORE_OPERATIONS_BY_FUNCTIONS_H
#define KAN_CORE_OPERATIONS_BY_FUNCTIONS_H

#include "core/operations/operations.h"

G_BEGIN_DECLS

/* Fails, naming the maker, unless the record's component of that name is a function. */
bool kan_check_function_component(KanRecord *record, const char *name, const char *maker);
/* Calls a component of the object. Without that component, it passes on to the next method. */
KanValue *kan_call_component(KanValue *object, const char *name, size_t argc, KanValue *const *argv);
/* Binds a component to a C function. */
KanRecord *kan_set_function(KanRecord *record, const char *name, KanCFunction function, size_t argc);

G_END_DECLS

#endif
