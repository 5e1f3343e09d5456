/* The free abelian category on a diagram, modulo the objects that its hypotheses make zero.
 *
 * An object is a pair of systems, the solutions of one modulo those of the other, and a morphism is a system
 * that defines its graph. Where a test does not follow from the hypotheses, the world splits in two: one
 * takes it as a further hypothesis, and one denies it. A law is run once in each. */
#ifndef KAN_CAP_PROVE_WORLD_H
#define KAN_CAP_PROVE_WORLD_H

#include "cap/prove/chase.h"

#include <kan/category.h>

/* The choices that lead to one world. */
typedef struct {
    size_t taken, count;
} KanFork;

typedef struct {
    KanCategory *cat;
    KanDiagram *diagram;
    GArray *hypotheses, *denials; /* of KanInclusion */
    KanList *kept;                /* the systems of both */
    GArray *forks;                /* of KanFork; borrowed */
    size_t forks_passed;
    bool is_undefined; /* the recorded error is a precondition that this world denies */
} KanWorld;

/* ---- world.c ---- */

/* The scope owns it. It follows the forks, and appends those that it meets beyond them. */
KanWorld *kan_world_new(GArray *forks);
KanWorld *kan_world_of(KanCategory *cat);
/* Turns the forks to the next world; false after the last. */
bool kan_next_world(GArray *forks);
/* One of 0 .. count - 1. */
size_t kan_world_choose(KanWorld *world, size_t count);
void kan_world_assume(KanWorld *world, KanInclusion claim);
KanTruth kan_world_asks(KanWorld *world, KanInclusion claim);
/* False, with an error, once the budget of arithmetic is spent. */
bool kan_world_may_go_on(void);

/* ---- free.c ---- */

bool kan_add_free_operations(KanCategory *cat);
KanObject *kan_generic_object(KanWorld *world, const char *name);
KanMorphism *kan_generic_morphism(KanWorld *world, const char *name, KanObject *source, KanObject *range);

/* ---- show.c ---- */

/* Appends the object that the claim is about, and the groups of the witness. */
void kan_show_failure(GString *text, KanInclusion claim, const KanSystem *witness);

#endif
