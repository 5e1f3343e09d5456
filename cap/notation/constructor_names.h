#ifndef KAN_CAP_NOTATION_CONSTRUCTOR_NAMES_H
#define KAN_CAP_NOTATION_CONSTRUCTOR_NAMES_H

#include <glib.h>

G_BEGIN_DECLS

/* Appends the words for KAN_PLUGIN that a text of constructors defines, to be freed with g_free. */
void kan_constructor_names(const char *text, GPtrArray *names);

G_END_DECLS

#endif
