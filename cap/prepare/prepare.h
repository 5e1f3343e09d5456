/* Prepare functions: they wrap a function of another shape so that it can be added. */
#ifndef KAN_CAP_PREPARE_PREPARE_H
#define KAN_CAP_PREPARE_PREPARE_H

#include "cap/category/category.h"

G_BEGIN_DECLS

typedef struct {
    const char *name;
    const char *description;
    KanValue *prepare;
    GPtrArray *preconditions; /* of KanOp */
} KanPrepareFunction;

/* Defines the script names and the shipped prepare functions. */
bool kan_prepare_init(void);
/* Of KanPrepareFunction, the oldest first. */
const GPtrArray *kan_prepare_functions(void);
bool kan_define_binary_prepare_functions(void);

G_END_DECLS

#endif
