/* Theories and category constructors that are written as text: see docs/theories.md.
 * Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_THEORY_H
#define KAN_THEORY_H

#include <kan/ops.h>

G_BEGIN_DECLS

/* Adds theory files that belong together. `files` has a path, for messages, and a text for each in turn. */
KAN_API bool kan_add_theories(size_t count, const char *const *files);
/* Gives the code of a function that a constructor declares without a formula, before or after that text is
 * added. It is called with the constructed category, then the function's arguments. */
KAN_API bool kan_implement(const char *constructor, const char *function, KanCFunction code);

/* Calls `equip` as soon as the operation or property of this name is declared, which may be at once. That can
 * add primitives and properties even after kan_finalize. So a category need not load a theory that nobody
 * uses. */
KAN_API bool kan_equip_when_declared(KanCategory *cat, const char *name, void (*equip)(KanCategory *cat));

/* For the headers that `kan theory` writes: `thunk` calls `function` by its real type. */
KAN_API bool kan_add_through_sized(KanCategory *cat, const char *operation, void (*function)(void),
                                   KanValue *(*thunk)(void (*)(void), KanCategory *, KanValue *const *),
                                   const KanAddOptions *options, size_t size);

G_END_DECLS

#endif
