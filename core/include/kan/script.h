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
KAN_API bool kan_define_functions_sized(const KanBuiltin *table, size_t count, size_t size);
static inline bool kan_define_functions(const KanBuiltin *table, size_t count) {
    return kan_define_functions_sized(table, count, sizeof *table);
}

/* An option of the running calls, as in f( x : name := value ); NULL without an error if it is not set. A
 * call warns of each of its options that nothing read. */
KAN_API KanValue *kan_call_option(const char *name);
/* An option that must be true or false. It is then hidden until the current scope closes, so that it does not
 * reach what the caller goes on to call. */
KAN_API KanTruth kan_take_call_flag(const char *name, bool otherwise);
/* Has x( a, ... ) call function( x, a, ... ) for each x in the filter, in scripts and in kan_call. This
 * installs a method for CallFuncList. kan_is_function stays false for x. */
KAN_API bool kan_make_callable(KanFilter *filter, KanValue *function);

/* Runs statements; origin names the code in messages. Returns the value of the last statement if that is
 * an expression, else kan_nothing(). The last semicolon may be left out. */
KAN_API KanValue *kan_run(const char *code, const char *origin);
KAN_API KanValue *kan_run_file(const char *path);

G_END_DECLS

#endif
