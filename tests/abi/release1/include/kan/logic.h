/* A category's own theorems, and how facts came to be known. Ownership and failure are as <kan/value.h>
 * states. */
#ifndef KAN_LOGIC_H
#define KAN_LOGIC_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Adds the sequents of a text, which origin names in messages, or of a file. If one is wrong, none is added.
 */
KAN_API bool kan_add_theorems(KanCategory *cat, const char *text, const char *origin);
KAN_API bool kan_add_theorem_file(KanCategory *cat, const char *path);
/* A string that tells how the cell came to know a property, such as "IsMonomorphism", or that it does not. */
KAN_API KanValue *kan_why(KanAny cell, const char *property);

G_END_DECLS

#endif
