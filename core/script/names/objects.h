/* The script names of the object system. */
#ifndef KAN_CORE_SCRIPT_NAMES_OBJECTS_H
#define KAN_CORE_SCRIPT_NAMES_OBJECTS_H

#include <kan/value.h>

G_BEGIN_DECLS

/* NewCategory, DeclareAttribute, ... */
bool kan_define_filter_names(void);
/* InstallMethod, ApplicableMethod, ... */
bool kan_define_method_names(void);
/* NewFamily, Objectify, ... */
bool kan_define_object_names(void);

/* Fails unless the value is an integer that can be a rank. */
bool kan_to_rank(KanValue *value, int *rank);

G_END_DECLS

#endif
