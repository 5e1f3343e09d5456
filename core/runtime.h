/* Starts the parts of core in order. */
#ifndef KAN_CORE_RUNTIME_H
#define KAN_CORE_RUNTIME_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Later calls do nothing. */
bool kan_core_init(void);

G_END_DECLS

#endif
