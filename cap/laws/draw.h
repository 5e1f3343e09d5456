/* Random cells for the variables of a law, with the degenerate ones that a category's generators miss. */
#ifndef KAN_CAP_LAWS_DRAW_H
#define KAN_CAP_LAWS_DRAW_H

#include "cap/laws/law.h"
#include "cap/laws/tape.h"

#include <kan/data.h>

/* Each variable has at most two ends. */
#define KAN_MAX_BINDINGS (3 * KAN_MAX_INPUTS)

/* The values of a law's variables and of their ends. A copy is a snapshot. */
typedef struct {
    size_t count;
    const char *names[KAN_MAX_BINDINGS];
    KanValue *values[KAN_MAX_BINDINGS];
    bool has_length[2]; /* of the lists over i, and of those over j */
    size_t length[2];
} KanBindings;

/* All that decides the cells of a case. */
typedef struct {
    int64_t size;        /* the largest argument for the generators */
    size_t extra_length; /* lists are that much longer than usual */
    bool forges;         /* one cell is made from doubtful data, if the category accepts it */
    uint64_t seed;
    KanTape *script; /* may be NULL */
} KanCaseRecipe;

typedef struct {
    KanCategory *cat;
    KanCaseRecipe recipe;
    KanList *objects; /* drawn for this case so far: meeting one again is a degenerate case, too */
    KanValue *forged; /* NULL until there is such a cell */
} KanDeck;

/* NULL, without an error, if the name is not bound. */
KanValue *kan_binding(const KanBindings *bindings, const char *name);
/* For a name that is not bound yet; nothing is checked. */
bool kan_set_binding(KanBindings *bindings, const char *name, KanAny value);

/* Both bind the variable and those of its ends that are still free. They return false if that does not fit
 * what is bound, if there is no such value, or on an error. */
bool kan_bind(KanBindings *bindings, const KanVariable *variable, KanValue *value);
bool kan_draw(KanDeck *deck, KanBindings *bindings, const KanVariable *variable);

#define KAN_PROBES 40
#define KAN_PROBE_SIZE 4
/* Draws that many pairs of parallel morphisms, and tells whether all were equal, as in a poset. */
bool kan_probe(KanCategory *cat);

#endif
