/* The formulas, laws and theorems of the theories in cap/theories, in the order that is stated there. */
#ifndef KAN_CAP_TABLE_SECTIONS_H
#define KAN_CAP_TABLE_SECTIONS_H

#include <glib.h>

G_BEGIN_DECLS

typedef struct {
    const char *origin;
    const char *text;      /* with empty lines before it, so that its lines count as in the file */
    const char *condition; /* of theorems: a categorical property, or NULL for all categories */
} KanBuiltinSection;

/* Each list ends with a NULL text. */
extern const KanBuiltinSection kan_builtin_formulas[];
extern const KanBuiltinSection kan_builtin_laws[];
extern const KanBuiltinSection kan_builtin_theorems[];

G_END_DECLS

#endif
