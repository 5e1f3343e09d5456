/* The wording and the layout that the reports share. The scope owns all texts that are returned. */
#ifndef KAN_CAP_REPORT_WORDS_H
#define KAN_CAP_REPORT_WORDS_H

#include "cap/category/category.h"

G_BEGIN_DECLS

/* "primitive", "derived", "final" or "missing". */
const char *kan_kind_word(KanRouteKind kind);
/* Valid UTF-8 without control characters, so that a name cannot steer a terminal. NULL gives "". */
const char *kan_plain_text(const char *text);
const char *kan_plain_name(const KanCategory *cat);
/* "s", unless the count is 1. */
const char *kan_plural(size_t count);
/* "A, B and C", from an array of texts. */
const char *kan_listed(const GPtrArray *texts);

const char *kan_topic_of(const KanOp *op);
/* A new array of the topics, in the order of the table. */
GPtrArray *kan_topics(void);
/* "KernelObject( alpha: A -> B ): object" */
const char *kan_heading_of(const KanOp *op);

/* Appends the heading, and under it the description, the precondition and the dual. */
void kan_write_meaning(GString *out, const KanOp *op);

/* Appends the text and a newline, broken at spaces, where the lines after the first are indented. */
void kan_append_wrapped(GString *out, size_t indent, const char *format, ...) G_GNUC_PRINTF(3, 4);

G_END_DECLS

#endif
