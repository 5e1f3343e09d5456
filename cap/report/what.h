/* The WHAT of the command line: a category expression, or a declaration file. */
#ifndef KAN_CAP_REPORT_WHAT_H
#define KAN_CAP_REPORT_WHAT_H

#include <kan/value.h>

G_BEGIN_DECLS

/* The file "-" is the standard input. */
KanCategory *kan_resolve_what(const char *what);
/* The same, but an expression may give a morphism or a 2-cell too, such as a functor. */
KanValue *kan_resolve_what_or_cell(const char *what);
/* The finalized category that a declaration file describes. Its operations have weights but cannot run. */
KanCategory *kan_read_declaration(const char *path);

G_END_DECLS

#endif
