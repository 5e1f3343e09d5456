/* The script names for numbers, lists, strings, records and output. */
#ifndef KAN_CORE_SCRIPT_NAMES_VALUES_H
#define KAN_CORE_SCRIPT_NAMES_VALUES_H

#include "core/memory/errors.h"
#include "core/operations/operations.h"

#include <kan/script.h>

G_BEGIN_DECLS

/* Defines all of them, by the functions below. */
bool kan_define_value_names(void);
bool kan_define_number_names(void);
bool kan_define_prime_names(void);
bool kan_define_fold_names(void);
bool kan_define_list_names(void);
bool kan_define_set_names(void);
bool kan_define_tuple_names(void);
bool kan_define_string_names(void);
bool kan_define_output_names(void);
bool kan_define_weak_list_names(void);

/* The argument at an index, or NULL without an error if the call has fewer. */
static inline KanValue *kan_optional(const KanCall *call, size_t index) {
    return index < call->argc ? call->argv[index] : NULL;
}

/* For functions such as Maximum, which take several values or one list of them. */
KanList *kan_arguments_or_list(const KanCall *call);
/* Calls a function that must return a value. */
KanValue *kan_call_for_value(KanValue *function, size_t argc, KanValue *const *argv);
/* List( collection, function ). */
KanValue *kan_map(KanValue *collection, KanValue *function);
/* Combines the elements from the left. Without any, the result is `empty`, or an error if that is NULL. */
KanValue *kan_reduce(KanList *elements, KanValue *(*combine)(KanValue *a, KanValue *b), KanValue *empty);

G_END_DECLS

#endif
