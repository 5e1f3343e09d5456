/* The script names of the language itself: Error, Read, BindGlobal, ... */
#ifndef KAN_CORE_SCRIPT_NAMES_LANGUAGE_H
#define KAN_CORE_SCRIPT_NAMES_LANGUAGE_H

#include "core/script/machine.h"

G_BEGIN_DECLS

bool kan_define_language_names(void);
bool kan_define_calling_names(void);
bool kan_define_variable_names(void);
bool kan_define_declaration_names(void);
bool kan_define_info_names(void);

/* The operation that takes the methods which a script installs for the value. */
KanOperation *kan_operation_behind(KanValue *value);
/* The entry of the name that a string gives. */
KanGlobal *kan_global_named(KanValue *name);

G_END_DECLS

#endif
