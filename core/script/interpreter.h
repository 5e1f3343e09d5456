/* What the other layers need of the interpreter, beyond <kan/script.h>. */
#ifndef KAN_CORE_SCRIPT_INTERPRETER_H
#define KAN_CORE_SCRIPT_INTERPRETER_H

#include "core/memory/function.h"

#include <kan/script.h>

G_BEGIN_DECLS

/* The class of the functions that scripts write. */
extern const KanClass kan_script_function_class;

/* The global names in a script function, inner functions included: a list of strings, one for each mention.
 * Empty for any other value. */
KanList *kan_script_function_globals(KanAny function);

/* Hears of the value of each statement that is not ended by ";;". May fail. */
typedef bool (*KanEcho)(KanValue *value);
/* kan_run for text that is decoded already (core/text/text.h). echo may be NULL. */
KanValue *kan_run_text(const char *text, size_t length, const char *origin, KanEcho echo);
typedef enum {
    KAN_INPUT_FINISHED,
    KAN_INPUT_OPEN,       /* only the last semicolon is missing */
    KAN_INPUT_UNFINISHED, /* it stops in the middle of a statement */
    KAN_INPUT_WRONG,
} KanInputState;
/* Tells a prompt whether to ask for more. It runs nothing and records no error. */
KanInputState kan_input_state(const char *text, size_t length);
/* Whether the last outermost run was ended by quit or QUIT. */
bool kan_script_has_quit(void);

G_END_DECLS

#endif
