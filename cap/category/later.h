/* What waits until an operation or a property is declared, so that a start loads only the theories in use. */
#ifndef KAN_CAP_CATEGORY_LATER_H
#define KAN_CAP_CATEGORY_LATER_H

#include "cap/category/category.h"

G_BEGIN_DECLS

bool kan_is_declared(const char *name);
/* A category that is built on others may inherit what they gain. */
void kan_watch_for_inheritance(KanCategory *cat);
/* After declarations: equips the categories that waited for them, then tells those that inherit. */
bool kan_equip_waiting_categories(void);

G_END_DECLS

#endif
