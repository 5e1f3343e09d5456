/* What a name means: the answer to `kan help NAME` and to ?NAME. */
#ifndef KAN_CAP_HELP_HELP_H
#define KAN_CAP_HELP_HELP_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Appends the signature, the description and an example, as plain text. The question is a name, perhaps with
 * a question mark before it and a semicolon after it. For an unknown name, the error lists near matches. */
bool kan_write_help(GString *out, const char *question);

G_END_DECLS

#endif
