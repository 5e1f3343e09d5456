/* Global names and the script language. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_SCRIPT_H
#define KAN_SCRIPT_H

#include <kan/value.h>

G_BEGIN_DECLS

/* The value of a global name. Loads the plugin that offers the name, if need be. */
KAN_API KanValue *kan_global(const char *name);
/* Binds a read-only global. Fails if the name is read-only already. For an attribute or a property, it also
 * binds HasName and SetName. */
KAN_API bool kan_define(const char *name, KanAny value);

/* One script name for one C function. Give exactly one of unary, binary and call. */
typedef struct {
    const char *name;
    KanCFunction call; /* takes min_args to max_args arguments */
    size_t min_args;
    size_t max_args;
    KanValue *(*unary)(KanValue *a);
    KanValue *(*binary)(KanValue *a, KanValue *b);
} KanBuiltin;

/* Defines each entry of a table, which must outlive Kan, as a static one does. */
KAN_API bool kan_define_functions(const KanBuiltin *table, size_t count);

/* Runs statements; origin names the code in messages. Returns the value of the last statement if that is
 * an expression, else kan_nothing(). The last semicolon may be left out. */
KAN_API KanValue *kan_run(const char *code, const char *origin);
KAN_API KanValue *kan_run_file(const char *path);

G_END_DECLS

#endif
