/* Families and types. A type never changes; an object that learns something moves to another type. */
#ifndef KAN_CORE_OBJECTS_TYPE_H
#define KAN_CORE_OBJECTS_TYPE_H

#include "core/objects/filter.h"

G_BEGIN_DECLS

enum {
    KAN_RECENT_TYPES = 8,
    KAN_LIST_SHAPES = 512,
    KAN_FAMILY_DEPTH_LIMIT = 1000,
    KAN_DENSE_FILTERS = 512, /* the oldest filters have a bit in each type; the others are searched for */
};

struct KanFamily {
    KanValue header;
    char *name;
    KanRecord *components;
    KanFilter *required;
    KanFilter *implied;
    KanFamily *elements;
    KanFamily *collections;
    unsigned depth; /* how often `elements` can be followed */
    unsigned next_recent;
    KanType *recent[KAN_RECENT_TYPES]; /* kept, so that a type outlives its short-lived objects */
    GHashTable *types;                 /* all its types, not retained */
    KanType **list_types;              /* by shape, made on demand */
    uint64_t epoch;                    /* of list_types, and of `implied` in a collections family */
};

/* Where setting or resetting one filter leads. */
typedef struct {
    uint64_t key; /* 0 in a free entry */
    KanType *target;
    uint32_t learned; /* how many properties become known */
    bool immediate;   /* immediate methods become applicable */
} KanTransition;

struct KanType {
    KanValue header;
    uint64_t id; /* never 0, never reused */
    uint64_t dense[KAN_DENSE_FILTERS / 64];
    KanFilterSet filters; /* retained */
    KanFamily *family;
    KanValue *data;
    guint hash;
    bool immediate; /* immediate methods apply to a new object */
    uint64_t epoch; /* of `immediate` and the transitions */
    KanTransition *transitions;
    uint32_t transition_count;
    uint32_t transition_capacity;
};

extern const KanClass kan_family_class;
extern const KanClass kan_type_class;

static inline bool kan_type_has_simple(const KanType *type, const KanFilter *simple) {
    if (G_LIKELY(simple->serial < KAN_DENSE_FILTERS))
        return (type->dense[simple->serial / 64] >> (simple->serial % 64) & 1) != 0;
    return kan_filter_set_has(&type->filters, simple);
}

static inline bool kan_type_has(const KanType *type, const KanFilter *filter) {
    for (size_t i = 0; i < filter->count; i++)
        if (!kan_type_has_simple(type, filter->parts[i]))
            return false;
    return true;
}

/* kan_new_family, with a filter (may be NULL) for the family itself. */
KanFamily *kan_new_family_in(const char *name, KanFilter *required, KanFilter *implied, KanFilter *own);
/* Brings `implied` and `list_types` up to the epoch. */
void kan_family_refresh(KanFamily *family);
/* The one type with exactly these filters. It takes the set over. */
KanType *kan_intern_type(KanFamily *family, KanFilterSet filters, KanValue *data);
/* Drops the cached transitions. */
void kan_forget_transitions(KanType *type);

/* Moves an object with a type of its own to the type that has the filter too, and runs immediate methods.
 * Its class is told of each property that became known, unless there are no more than it `expected`. */
bool kan_gain_filter(KanValue *object, const KanFilter *filter, uint32_t expected);
/* The type that kan_gain_filter would move to. */
KanType *kan_type_with(KanType *type, const KanFilter *filter);
/* Runs the immediate methods that apply to the object, but not to the type `before` (may be NULL). */
bool kan_run_immediate_methods(KanValue *object, const KanType *before);
/* Whether there is an immediate method that applies to `type`, but not to `before` (may be NULL). */
bool kan_has_immediate_methods(const KanType *type, const KanType *before);
void kan_type_refresh(KanType *type);

/* Call it on a finished object that was allocated with a type: it runs the immediate methods. */
static inline bool kan_object_born(KanValue *object) {
    if (G_UNLIKELY(object->type->epoch != kan_rule_epoch))
        kan_type_refresh(object->type);
    return G_LIKELY(!object->type->immediate) || kan_run_immediate_methods(object, NULL);
}

G_END_DECLS

#endif
