/* What is known of a cell, and the to-do lists that carry facts from cell to cell.
 *
 * A step records one call: it links the facts of the result to those of the arguments. A morphism has a
 * further step to its source and range. When a cell learns something, the theorems are tried on the steps
 * that it takes part in. Nothing here retains a value. The facts of a dead cell stay, as a ghost, while a
 * step of a younger cell refers to them. */
#ifndef KAN_LOGIC_FACTS_H
#define KAN_LOGIC_FACTS_H

#include "logic/theory.h"

G_BEGIN_DECLS

enum {
    KAN_LONGEST_CHAIN = 1000, /* a chain of steps is cut after each so many, once the cell there is dead */
    KAN_MOST_GHOSTS = 100000, /* beyond that, a ghost keeps its steps only if its chain is short */
    KAN_SHORT_CHAIN = 8,
};

/* What a link stands for, where that is no argument that theorems can name. */
enum { KAN_LINK_GIVEN = UINT8_MAX - 1, KAN_LINK_RESULT };
/* The operation of a step, where it is no call that theorems can name. */
enum { KAN_STEP_ENDS = INT32_MAX - 1, KAN_STEP_FOREIGN };

typedef struct KanFacts KanFacts;

/* An argument, or one entry of a list. */
typedef struct KanLink {
    KanFacts *facts; /* NULL for an integer */
    union {
        struct KanLink *next; /* among the watchers of `facts` */
        int64_t number;
    };
    struct KanLink **back;
    uint32_t index; /* in its step */
    uint8_t operand;
} KanLink;

typedef struct KanInference {
    struct KanInference *next; /* of the same result */
    KanFacts *result;
    uint32_t count;
    uint32_t operation;
    bool inherits; /* the inherited property passes from the arguments to the result */
    bool has_empty_list;
    bool weak;  /* the result does not own it: it ends with the first of its cells */
} KanInference; /* its links follow it */

typedef enum { KAN_WAS_SET, KAN_WAS_COMPUTED, KAN_BY_THEOREM, KAN_INHERITED } KanHow;

/* What the local theorems add has no reason of its own: it is found again when somebody asks. */
typedef struct KanReason {
    struct KanReason *earlier;
    KanKnowledge knowledge;
    union {
        const KanTheorem *theorem;
        uint64_t tester_serial; /* names a property without a bit, whose `knowledge` is empty */
    };
    KanOperation *rare; /* if set, the fact is that this has `truth` */
    uint64_t time;
    KanHow how;
    bool truth;
} KanReason;

struct KanFacts {
    KanValue *cell;    /* NULL for a ghost */
    KanTheory *theory; /* as last seen; NULL while logic is off */
    KanKnowledge known;
    KanLink *watchers;
    KanInference *steps;
    KanReason *reasons;
    uint16_t chain; /* the length of the longest chain of steps behind it, since the last cut */
    uint8_t sort;
    uint8_t predicates_seen; /* how many there were when the cell's type was last read */
    bool in_weak_step;
}; /* the step to the ends of a morphism follows it */

/* The theory that applies to a live cell now, or NULL. The layer above sets it. It must run no script. */
extern __attribute__((visibility("hidden"))) KanTheory *(*kan_theory_of_cell)(const KanFacts *facts);

static inline KanLink *kan_links_of(const KanInference *step) {
    return (KanLink *)(step + 1);
}

static inline KanInference *kan_step_of(const KanLink *link) {
    return (KanInference *)(link - link->index) - 1;
}

/* NULL unless the facts are those of a live morphism. */
static inline KanInference *kan_ends_of(const KanFacts *facts) {
    return facts->sort == KAN_LOGIC_MORPHISM && facts->cell != NULL ? (KanInference *)(facts + 1) : NULL;
}

/* ---- Making and ending. None of this runs a script; call kan_settle before anything else can. ---- */

/* Takes in what the type of the cell says, as of properties that were enrolled since it was last read. */
void kan_facts_read_type(KanFacts *facts);
/* The cell dies. */
void kan_facts_forget(KanFacts *facts);
/* The number of facts of dead cells, for tests. */
size_t kan_ghost_count(void);

/* A step that the caller fills with `count` links, and hands to kan_step_begin. One that is to be weak needs
 * a last link to its result. */
KanInference *kan_step_new(KanFacts *result, uint32_t operation, uint32_t count);
/* Whether the result may own one more step. It must also be younger than the arguments, or ghosts could keep
 * each other for ever. */
bool kan_has_room_for_step(const KanFacts *result);
/* Enters the step, unless the same one is there already, and tries the theorems on it. */
void kan_step_begin(KanInference *step);

/* The cell's type has gained a property. */
void kan_facts_learn(KanFacts *facts, KanOperation *property, bool truth, KanHow how);

extern __attribute__((visibility("hidden"))) bool kan_unsettled;
bool kan_settle_now(void);
/* Draws all conclusions and tells the cells, which may run immediate methods. Fails if a conclusion
 * contradicts what is known; the others are drawn all the same. */
static inline bool kan_settle(void) {
    return G_LIKELY(!kan_unsettled) || kan_settle_now();
}

/* How the live cell came to know the value of the property, in lines. The scope owns the text. */
const char *kan_explain_fact(const KanFacts *facts, const KanOperation *property);

G_END_DECLS

#endif
