/* Names that are compared by address. */
#ifndef KAN_CORE_MEMORY_INTERN_H
#define KAN_CORE_MEMORY_INTERN_H

#include <glib.h>

G_BEGIN_DECLS

/* The one copy of the text, which lasts for ever; NULL for NULL. GLib's interning is no substitute: its
 * addresses differ, and its memory grows with the square of the number of names. */
const char *kan_intern(const char *text);
size_t kan_interned_count(void);

/* A name from GLib's table would silently differ from the same name in this one. */
#pragma GCC poison g_intern_string g_intern_static_string

G_END_DECLS

#endif
