/* The report on a category, in each format. All append to `out`. */
#ifndef KAN_CAP_REPORT_REPORT_H
#define KAN_CAP_REPORT_REPORT_H

#include "cap/category/category.h"

G_BEGIN_DECLS

/* The counts and the properties, with which the next two begin. */
void kan_write_summary(GString *out, KanCategory *cat);
void kan_write_overview(GString *out, KanCategory *cat);
void kan_write_all(GString *out, KanCategory *cat);
bool kan_write_story(GString *out, KanCategory *cat, const KanOp *op);

/* These three are about the whole category if op is NULL. With `all`, each operation tells its story. */
bool kan_write_json(GString *out, KanCategory *cat, const KanOp *op, bool all);
void kan_write_dot(GString *out, KanCategory *cat, const KanOp *op);
bool kan_write_html(GString *out, KanCategory *cat, const KanOp *op);

/* Defines the script names of the reports. */
/* Of an array of KanOp, with a function that adds them all. */
void kan_write_stubs(GString *out, const GPtrArray *ops);

bool kan_report_init(void);

G_END_DECLS

#endif
