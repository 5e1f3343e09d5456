/* A category owns all that is installed for it: one slot for each operation that it has. */
#ifndef KAN_CAP_CATEGORY_CATEGORY_H
#define KAN_CAP_CATEGORY_CATEGORY_H

#include "cap/table/cell.h"
#include "cap/table/table.h"
#include "core/collections/list.h"

G_BEGIN_DECLS

#define KAN_STANDARD_WEIGHT 100
/* Sums of weights stop one below this. */
#define KAN_NO_WEIGHT INT32_MAX
#define KAN_MAX_ADDED_WEIGHT 1000000000

typedef enum { KAN_ROUTE_NONE, KAN_ROUTE_PRIMITIVE, KAN_ROUTE_DERIVED, KAN_ROUTE_FINAL } KanRouteKind;

/* How the added function is called. */
typedef enum {
    KAN_ADDED_NONE,
    KAN_ADDED_TYPED,    /* `function`, through the operation's thunk */
    KAN_ADDED_UNTYPED,  /* `function` is a KanOpFunction */
    KAN_ADDED_VALUE,    /* `value` is a function */
    KAN_ADDED_METHODS,  /* `value` is an operation of core, which selects by the extra filters */
    KAN_ADDED_DECLARED, /* a declaration file names it, but nobody has written it */
} KanAddedForm;

typedef struct KanDerivation KanDerivation;

typedef struct {
    const KanOp *op; /* NULL in kan_absent_slot */

    /* What Add gave. */
    KanTypedFunction function;
    KanValue *value;
    int32_t added_weight; /* KAN_NO_WEIGHT if nothing was added */
    uint8_t form;         /* KanAddedForm */
    bool not_primitive;
    bool no_pair;
    uint8_t caching; /* KanCaching */

    /* What cap/derive chose. Without a derivation, the added function is the route. */
    const KanDerivation *derivation;
    int32_t weight;
    uint8_t route; /* KanRouteKind */
    /* Without a route: whether there is an unlisted one. `attempt` is NULL if that goes to the bases. */
    bool may_attempt;
    const KanDerivation *attempt;

    struct KanCache *cache;
} KanSlot;

struct KanCategory {
    KanValue header;
    KanSlot *slots;   /* they move when one is added, so keep no pointer to one across a call */
    uint32_t *places; /* by the id of an operation, up to the last that has a slot: 1 + its index, or 0 */
    uint32_t slot_count, slot_room, place_count;
    uint64_t settled_at; /* the kan_table_epoch at which the routes were chosen; 0 if they are stale */
    KanChecks checks;
    KanCaching caching;  /* for operations that have no slot yet */
    bool checks_results; /* their sources and ranges */
    bool logic;
    bool finalized;
    bool attempts_chosen; /* unlisted routes are looked for when a call first needs one */
    char *name;
    KanValue *datum;
    KanCategory *range; /* of the Hom structure; not retained if it is the category itself */
    KanValue *ring;
    KanType *object_type;
    KanType *morphism_type;
    KanRecord *components;
    struct KanCache *caches;   /* those of its slots, in a list */
    size_t shed_at;            /* the bytes allocated in all when they last let go of idle results */
    KanValue *cache_hashes[2]; /* of objects and of morphisms */
    GError *fault;             /* the first failure while it was being built from C */
    /* The state of other parts, as values that the category retains; NULL until they need one. */
    KanValue *routes;       /* cap/derive */
    KanValue *theory;       /* cap/theorems */
    KanValue *wrapping;     /* cap/wrap */
    KanValue *construction; /* cap/construct */
    /* Of a category that is built on others; else NULL. */
    KanList *bases;
    const struct KanBuilder *builder;
};

/* The category itself if `base` is 0, else that base; or its range category, which may be NULL. */
static inline KanCategory *kan_category_at(KanCategory *cat, size_t base, bool in_range) {
    if (base > 0)
        cat = (KanCategory *)cat->bases->items[base - 1];
    return in_range ? cat->range : cat;
}

extern const KanClass kan_category_class;

/* Has cap/derive choose the routes. */
void kan_category_settle(KanCategory *cat);

/* What stands for each operation that a category has no slot for. */
extern __attribute__((visibility("hidden"))) const KanSlot kan_absent_slot;

/* The slot as it is, whether or not its route is up to date. */
static inline const KanSlot *kan_peek_slot(const KanCategory *cat, size_t op_id) {
    size_t place = G_LIKELY(op_id < cat->place_count) ? cat->places[op_id] : 0;
    return G_LIKELY(place != 0) ? &cat->slots[place - 1] : &kan_absent_slot;
}

/* The slot, with its route up to date. */
static inline const KanSlot *kan_slot(KanCategory *cat, const KanOp *op) {
    if (G_UNLIKELY(cat->settled_at != kan_table_epoch))
        kan_category_settle(cat);
    return kan_peek_slot(cat, op->id);
}

/* The slot to write to, made if need be. No routes are chosen. */
KanSlot *kan_raw_slot(KanCategory *cat, const KanOp *op);
/* Makes room for so many more slots, of operations with ids below `ids`. */
void kan_reserve_slots(KanCategory *cat, size_t more, size_t ids);

static inline bool kan_cached_by_default(const KanOp *op) {
    return op->cache_op != NULL && !op->record.cheap && op->property == NULL;
}

static inline KanCaching kan_default_caching(const KanCategory *cat, const KanOp *op) {
    return kan_cached_by_default(op) ? cat->caching : KAN_CACHE_NONE;
}

static inline bool kan_computes(KanCategory *cat, const KanOp *op) {
    return kan_slot(cat, op)->route != KAN_ROUTE_NONE;
}

/* kan_set_range_category for a script, whose failures kan_finalize need not repeat. */
bool kan_link_range_category(KanCategory *cat, KanCategory *range);
/* Whether `cat!.redirects` leaves the redirect of the operation on. */
bool kan_redirects(const KanCategory *cat, const KanOp *op);
bool kan_category_is(KanCategory *cat, const KanCategoryProperty *property);
/* Returns `done`. If that is false, kan_finalize will fail with the recorded error. */
bool kan_remember_fault(KanCategory *cat, bool done);

G_END_DECLS

#endif
