/* Filters, sets of them, and what they imply. */
#ifndef KAN_CORE_OBJECTS_FILTER_H
#define KAN_CORE_OBJECTS_FILTER_H

#include "core/memory/heap.h"

#include <kan/objects.h>

G_BEGIN_DECLS

typedef enum {
    KAN_FILTER_PLAIN,
    KAN_FILTER_CATEGORY,
    KAN_FILTER_REPRESENTATION,
    KAN_FILTER_PROPERTY,
    KAN_FILTER_TESTER,
    KAN_FILTER_AND, /* the only kind that is not simple; IsObject is the one without parts */
} KanFilterKind;

struct KanFilter {
    KanValue header;
    KanFilterKind kind;
    int rank;
    uint64_t serial;    /* never reused; simple filters count up from 0 */
    bool from_contents; /* a list's entries may decide whether it lies in the filter */
    char *name;         /* NULL for an and-filter */
    size_t count;
    KanFilter **parts;          /* the simple filters in it, as written; a simple filter is its own part */
    KanFilter *self;            /* what `parts` of a simple filter points to */
    KanFilter *super;           /* implied from birth */
    KanFilter *domain;          /* of a tester: it counts for ranks and declarations, but is not implied */
    KanOperation *attribute;    /* of a tester or a property */
    KanFilter *collections;     /* CategoryCollections, once asked for */
    KanFilter *family_category; /* CategoryFamily, once asked for */
    KanValue *slots;
    GPtrArray *rules; /* of KanRule */
};

typedef enum {
    KAN_RULE_TRUE,      /* has a conclusion */
    KAN_RULE_IMMEDIATE, /* has an attribute, a function and a rank */
    KAN_RULE_FINALISE,  /* has a function, which becomes the object's finaliser */
    KAN_RULE_WITHDRAWN,
} KanRuleKind;

/* What follows once an object lies in the premise. The youngest part of that owns it, so both die together.
 */
typedef struct {
    KanRuleKind kind;
    KanFilter *premise;
    KanFilter *conclusion;
    KanOperation *attribute;
    KanValue *function;
    int rank;
    uint64_t serial;
} KanRule;

extern const KanClass kan_filter_class;

/* Grows when a rule or a rank is added. Whatever was worked out from those notes the epoch, and is redone. */
extern __attribute__((visibility("hidden"))) uint64_t kan_rule_epoch;

/* super may be NULL. */
KanFilter *kan_simple_filter(const char *name, KanFilterKind kind, KanFilter *super);
/* The and-filter of these simple filters. */
KanFilter *kan_filter_of_parts(size_t count, KanFilter *const *parts);
/* Whether kan_as_filter succeeds: true for filters and properties. */
bool kan_is_filter(KanAny value);
/* "IsInt" or "IsList and IsMutable". The filter or the scope owns the text. */
const char *kan_filter_name(const KanFilter *filter);
/* Retains what the rule refers to. */
void kan_add_rule(KanRule rule);

/* Simple filters in the order of their serials. It retains none. Start with {0}. */
typedef struct {
    KanFilter **members;
    size_t count;
    size_t capacity;
} KanFilterSet;

void kan_filter_set_clear(KanFilterSet *set);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(KanFilterSet, kan_filter_set_clear)
KanFilterSet kan_filter_set_copy(const KanFilterSet *set);
void kan_filter_set_remove(KanFilterSet *set, const KanFilter *simple);
bool kan_filter_set_has(const KanFilterSet *set, const KanFilter *simple);
bool kan_filter_set_has_all(const KanFilterSet *set, const KanFilter *filter);
/* Adds the parts of the filter, which may be NULL. Returns whether one was new. */
bool kan_filter_set_add(KanFilterSet *set, const KanFilter *filter);
/* Adds all that the members imply. */
void kan_filter_set_close(KanFilterSet *set);
/* A filter (may be NULL) and all that it implies. */
KanFilterSet kan_filter_closure(const KanFilter *filter);
/* The same, with the domains of attributes: what counts for ranks and declarations. */
KanFilterSet kan_filter_reach(const KanFilter *filter);
int64_t kan_rank_of(const KanFilter *filter);

G_END_DECLS

#endif
