/* The interpreter's own structures. It runs syntax trees, in which the compiler has given each expression
 * the C function that evaluates it and each name its place. */
#ifndef KAN_CORE_SCRIPT_MACHINE_H
#define KAN_CORE_SCRIPT_MACHINE_H

#include "core/script/globals.h"
#include "core/script/interpreter.h"
#include "core/script/parser.h"

G_BEGIN_DECLS

#define KAN_VARIABLES_LIMIT 1000

/* A text with its trees. It lives as long as a function of it does. */
typedef struct {
    KanValue header;
    char *text;
    KanParser *parser;
} KanCode;

/* A local lives in its frame, on the C stack. One that an inner function uses lives in a box instead, and
 * each closure holds just the boxes that it needs. */
typedef enum { VARIABLE_GLOBAL, VARIABLE_LOCAL, VARIABLE_BOXED, VARIABLE_CAPTURED } KanVariableKind;

typedef struct {
    KanValue header;
    KanValue *value;
} KanBox;

/* Where a new closure finds a box: in a slot of the running frame, or in the running closure. */
typedef struct {
    bool in_slot;
    size_t index;
} KanCapture;

/* What all closures of one function expression share. */
typedef struct KanPrototype {
    KanFunctionInfo info;
    const KanSyntax *body; /* a block, or the expression of an arrow */
    size_t slot_count;
    bool *boxed; /* for each slot; NULL if none is */
    size_t capture_count;
    KanCapture *captures;
} KanPrototype;

typedef struct {
    KanValue header;
    KanCode *code;
    KanPrototype *prototype;
    size_t box_count;
    KanBox *boxes[];
} KanScriptClosure;

typedef struct KanFrame {
    KanValue **slots;                /* retained */
    const KanScriptClosure *closure; /* NULL outside functions */
    KanCode *code;
    KanValue *result; /* retained, once `return` has run */
    KanValue *tilde;  /* the outermost list or record that is being made and mentions ~ */
    unsigned failed_line;
} KanFrame;

/* The result is borrowed from a slot or a tree, or the current scope holds it. Only statements change slots.
 */
typedef KanValue *(*KanEvaluator)(const KanSyntax *node, KanFrame *frame);

static inline KanValue *kan_evaluate(const KanSyntax *node, KanFrame *frame) {
    return node->evaluate(node, frame);
}

static inline KanValue *kan_evaluate_child(const KanSyntax *node, size_t index, KanFrame *frame) {
    return kan_evaluate(node->children[index], frame);
}

/* Passes a result on, and notes the innermost node that failed. */
static inline KanValue *kan_checked(KanValue *result, const KanSyntax *node, KanFrame *frame) {
    if (G_UNLIKELY(result == NULL) && frame->failed_line == 0)
        frame->failed_line = node->line;
    return result;
}

/* Where a variable that is not global keeps its value. */
static inline KanValue **kan_variable_cell(const KanSyntax *name, const KanFrame *frame) {
    if (name->token == VARIABLE_LOCAL)
        return &frame->slots[name->slot];
    if (name->token == VARIABLE_BOXED)
        return &((KanBox *)frame->slots[name->slot])->value;
    return &frame->closure->boxes[name->slot]->value;
}

/* A NULL value unbinds the variable. */
static inline bool kan_assign_variable(const KanSyntax *name, KanFrame *frame, KanValue *value) {
    bool global = name->token == VARIABLE_GLOBAL;
    if (global && G_UNLIKELY(name->global->read_only || value == NULL))
        return kan_global_assign(name->global, value);
    KanValue **cell = global ? &name->global->value : kan_variable_cell(name, frame);
    KanValue *before = *cell;
    *cell = kan_ref(value);
    kan_unref(before);
    return true;
}

/* compile.c */
bool kan_compile(KanParser *parser, KanSyntax *script);

/* evaluate.c */
KanEvaluator kan_evaluator_of(const KanSyntax *node);
/* Checks the stack, then evaluates as usual. */
KanValue *kan_evaluate_guarded(const KanSyntax *node, KanFrame *frame);

/* Calls the first of the parts with the others. */
KanValue *kan_call_parts(const KanSyntax *node, KanFrame *frame, const KanList *parts);

/* options.c */
KanValue *kan_call_with_options(const KanSyntax *call, KanFrame *frame, const KanList *parts,
                                const KanRecord *options);
bool kan_define_option_names(void);

/* operators.c */
KanEvaluator kan_operator_evaluator(const KanSyntax *node);
/* For a binary node whose children are its first operand and then the operators of its chain. */
KanValue *kan_evaluate_chain(const KanSyntax *node, KanFrame *frame);

/* places.c: entries, components and sublists */
KanValue *kan_evaluate_place(const KanSyntax *node, KanFrame *frame);
KanValue *kan_evaluate_is_bound(const KanSyntax *node, KanFrame *frame);
/* A NULL source unbinds the place. */
bool kan_assign_place(const KanSyntax *place, const KanSyntax *source, KanFrame *frame);
/* The interned name that a key stands for. */
const char *kan_evaluate_key(const KanSyntax *key, KanFrame *frame);

/* closure.c */
KanValue *kan_evaluate_function(const KanSyntax *node, KanFrame *frame);
/* What kan_script_function_info gives. */
const KanFunctionInfo *kan_info_of_function(KanValue *function);
/* Names a script function that has no name yet. Ignores any other value. */
void kan_name_function(KanValue *value, const KanGlobal *global);

/* execute.c */
typedef enum {
    FLOW_NEXT,
    FLOW_BREAK,
    FLOW_CONTINUE,
    FLOW_RETURN,
    FLOW_QUIT,
    FLOW_QUIT_ALL,
    FLOW_FAILED
} KanFlow;
KanFlow kan_execute_block(const KanSyntax *block, KanFrame *frame);
extern size_t kan_assertion_level;

/* trace.c */
/* Adds the place where the frame failed to the recorded error. */
void kan_trace_failure(const KanFrame *frame);
/* Says that the recorded error names its place already. */
void kan_error_is_located(void);

/* run.c */
/* Ends all scripts that are running, without a failure. Return its NULL. */
KanValue *kan_quit_all(void);

/* declared.c */
typedef struct {
    KanValue header;
    const KanGlobal *global;
    KanValue *function; /* NULL until it is installed */
} KanDeclaredFunction;
extern const KanClass kan_declared_function_class;
/* The name of what DeclareGlobalFunction made; NULL for any other value. */
const char *kan_declared_name(const KanValue *value);
/* What InstallGlobalFunction gave a declared function; any other value itself. */
KanValue *kan_installed_function(KanValue *value);

G_END_DECLS

#endif
