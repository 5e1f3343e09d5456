/* The script names of categories, cells and operations. */
#ifndef KAN_CAP_NAMES_NAMES_H
#define KAN_CAP_NAMES_NAMES_H

#include "cap/category/category.h"
#include "cap/table/announce.h"

G_BEGIN_DECLS

/* kan_shared_operation for libkan's own names, which no plugin is asked about. */
KanOperation *kan_own_operation(const char *name);
/* The script's Add function for an operation; its data is the operation's id. */
KanValue *kan_add_by_script(const KanCall *call);
/* A method of one or two arguments that may rely on their layouts: a value in IsCapCategory is a KanCategory,
 * and so on. A filter alone does not promise that, since a script can put any object into it. */
typedef struct {
    const char *name;
    KanFilter *filters[2];
    KanCFunction function;
    int64_t data; /* the function gets it as a small integer */
} KanCellMethod;
bool kan_install_cell_methods(const KanCellMethod *methods, size_t count);

bool kan_define_category_names(void);
bool kan_define_cell_names(void);
bool kan_define_switch_names(void);
bool kan_define_conveniences(void);
bool kan_define_declaring_names(void);
bool kan_install_cell_arithmetic(void);
bool kan_install_cell_printing(void);

G_END_DECLS

#endif
