/* The script names for numbers, lists, strings, records and output. */
#ifndef KAN_CORE_SCRIPT_NAMES_VALUES_H
#define KAN_CORE_SCRIPT_NAMES_VALUES_H

#include "core/arithmetic/operations.h"
#include "core/memory/errors.h"

#include <kan/script.h>

G_BEGIN_DECLS

/* Defines all of them, by the functions below. */
bool kan_define_value_names(void);
bool kan_define_output_names(void);

G_END_DECLS

#endif
