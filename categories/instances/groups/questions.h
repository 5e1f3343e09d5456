/* Questions about groups as values, put to the backtrack search. */
#ifndef KAN_GROUPS_QUESTIONS_H
#define KAN_GROUPS_QUESTIONS_H

#include "group.h"

/* What a group acts on. Each part may be NULL. */
typedef struct {
    KanList *sets;      /* of lists of points; each is mapped as a set */
    KanList *elements;  /* each is conjugated */
    KanValue *subgroup; /* is conjugated */
} Subject;

KanValue *group_stabilizer(KanValue *group, const Subject *subject);
/* A member that takes one to the other, or fail. Both have the same parts. */
KanValue *group_transporter(KanValue *group, const Subject *from, const Subject *to);

#endif
