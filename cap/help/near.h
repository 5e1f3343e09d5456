/* The names that a misspelling, or a part of a name, may stand for. */
#ifndef KAN_CAP_HELP_NEAR_H
#define KAN_CAP_HELP_NEAR_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Records the error for a name that means nothing. */
void kan_note_unknown_name(const char *name);

G_END_DECLS

#endif
