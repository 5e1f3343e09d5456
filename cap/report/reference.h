/* The manual's reference of operations and categorical properties. */
#ifndef KAN_CAP_REPORT_REFERENCE_H
#define KAN_CAP_REPORT_REFERENCE_H

#include <glib.h>

G_BEGIN_DECLS

/* Appends it in Markdown, with all that is declared now. */
void kan_write_reference(GString *out);

G_END_DECLS

#endif
