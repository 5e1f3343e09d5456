/* Permutation groups as values. Functions that take one as a value fail for any other value. */
#ifndef KAN_GROUPS_GROUP_H
#define KAN_GROUPS_GROUP_H

#include "chain.h"
#include "giant.h"
#include "perm.h"

typedef enum { ANY_GROUP, SYMMETRIC_GROUP, ALTERNATING_GROUP } GroupKind;

typedef struct {
    KanList *generators; /* retained and immutable */
    size_t degree;       /* the last point below it is moved */
    GroupKind kind;      /* how it was made */
    /* Made at first need: a giant gets a chain only to be compared with <. Neither changes afterwards. */
    Giant *giant;
    Chain *chain;
} Group;

Group *group_of(KanValue *value);
/* Fails unless the list holds permutations only. */
KanValue *group_new(KanList *generators, GroupKind kind);
/* The same with a parent, which is trusted to contain the generators. */
KanValue *subgroup_new(KanValue *parent, KanList *generators);
/* Checks that it does. */
KanValue *subgroup_checked(KanValue *parent, KanValue *generators);
KanValue *natural_group(KanValue *domain, GroupKind kind);

/* The generators as images of the points below a degree that is at least the group's. */
GPtrArray *group_spread(const Group *group, size_t degree);
Chain *chain_of_generators(const GPtrArray *generators, size_t degree);
/* Makes the giant or the chain. */
Group *group_examined(KanValue *value);

/* By the chain, whatever Size has been set to. */
KanValue *group_order(KanValue *value);
KanTruth group_contains(KanValue *value, KanValue *element);
KanTruth group_includes(KanValue *group, KanValue *subgroup);
KanTruth groups_are_equal(KanValue *a, KanValue *b);
KanTruth group_is_less(KanValue *a, KanValue *b);
/* Of a group, a permutation or a list of them. */
KanValue *moved_points(KanValue *value);
KanValue *group_random(KanValue *value);
KanValue *group_intersection(KanValue *a, KanValue *b);
KanValue *group_join(KanValue *a, KanValue *b);
KanValue *group_conjugate(KanValue *value, KanValue *by);

bool set_up_group_methods(void);
bool set_up_actions(void);
bool set_up_orbits(void);

#endif
