/* What the answers in JSON share. Each function returns a new reference. */
#ifndef KAN_CAP_REPORT_JSON_H
#define KAN_CAP_REPORT_JSON_H

#include "cap/category/category.h"

#include <jansson.h>

G_BEGIN_DECLS

/* A string, whatever its bytes; null for NULL. */
json_t *kan_json_text(const char *text);
/* The names of an array of KanOp. */
json_t *kan_json_names(const GPtrArray *ops);
/* As kan_write_json describes it. */
json_t *kan_json_report(KanCategory *cat, const KanOp *op, bool all);
/* Appends the value and a newline. flags are those of Jansson. */
void kan_append_json(GString *out, const json_t *value, size_t flags);

G_END_DECLS

#endif
