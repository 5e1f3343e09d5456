/* The properties that theorems mention. The first have a bit each, so that what a cell knows of them fits in
 * two words. The others are rare: they are looked up one by one, and share a bit that only announces news. */
#ifndef KAN_LOGIC_PREDICATES_H
#define KAN_LOGIC_PREDICATES_H

#include "core/objects/operation.h"

G_BEGIN_DECLS

enum { KAN_MAX_PREDICATES = 63, KAN_TYPE_CACHE = 64 };
#define KAN_RARE_BIT (UINT64_C(1) << KAN_MAX_PREDICATES)

typedef struct {
    uint64_t holds;
    uint64_t fails;
} KanKnowledge;

typedef struct {
    uint8_t count;
    KanOperation *properties[KAN_MAX_PREDICATES]; /* by bit */
    GHashTable *rare;
    uint64_t inherited; /* the bit of the property that a result has if all arguments have it */
    uint64_t blank_types[KAN_TYPE_CACHE]; /* ids of types that decide none of them, each at its remainder */
} KanPredicates;

extern __attribute__((visibility("hidden"))) KanPredicates kan_predicates;

/* The bit of a property, which is kept for good from then on. */
uint64_t kan_enrol_predicate(KanOperation *property);
/* 0, without an error, for a property that is not enrolled. */
uint64_t kan_predicate_bit(const KanOperation *property);
/* The property of the lowest bit. */
KanOperation *kan_predicate_of(uint64_t bits);

/* True only if kan_knowledge_in_type has found nothing in this type lately. */
static inline bool kan_type_is_blank(const KanType *type) {
    return kan_predicates.blank_types[type->id % KAN_TYPE_CACHE] == type->id;
}

KanKnowledge kan_knowledge_in_type(const KanType *type);
/* The filter of the values that know this, borrowed until the next call. */
const KanFilter *kan_knowledge_filter(KanKnowledge knowledge);

static inline uint64_t kan_bits_of(KanKnowledge knowledge, bool truth) {
    return truth ? knowledge.holds : knowledge.fails;
}

static inline KanKnowledge kan_knowledge(uint64_t bits, bool truth) {
    return truth ? (KanKnowledge){bits, 0} : (KanKnowledge){0, bits};
}

static inline KanKnowledge kan_knowledge_union(KanKnowledge a, KanKnowledge b) {
    return (KanKnowledge){a.holds | b.holds, a.fails | b.fails};
}

static inline KanKnowledge kan_knowledge_beyond(KanKnowledge all, KanKnowledge known) {
    return (KanKnowledge){all.holds & ~known.holds, all.fails & ~known.fails};
}

static inline uint64_t kan_decided(KanKnowledge knowledge) {
    return knowledge.holds | knowledge.fails;
}

/* An index of `bits` bits for a small cache. */
static inline size_t kan_knowledge_hash(KanKnowledge knowledge, unsigned bits) {
    return (knowledge.holds + knowledge.fails * 1000003) * UINT64_C(0x9e3779b97f4a7c15) >> (64 - bits);
}

G_END_DECLS

#endif
