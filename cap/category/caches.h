/* What the life of categories and cells needs of the caches. */
#ifndef KAN_CAP_CATEGORY_CACHES_H
#define KAN_CAP_CATEGORY_CACHES_H

#include "cap/category/category.h"

G_BEGIN_DECLS

/* Forgets all entries and counts. */
void kan_cache_drop_all(KanCategory *cat);
void kan_cache_forget_cell(KanCell *cell);
void kan_cache_traverse_cell(const KanCell *cell, KanVisitor *visitor);
void kan_cache_traverse_category(const KanCategory *cat, KanVisitor *visitor);

G_END_DECLS

#endif
