/* The pages of the manual, and those that lie beside plugins, by the names that they speak of. */
#ifndef KAN_CAP_HELP_MANUAL_H
#define KAN_CAP_HELP_MANUAL_H

#include <kan/value.h>

G_BEGIN_DECLS

/* A table row, with the name in its first column. The texts are without markup. */
typedef struct {
    const char *page;
    const char *names;   /* the first column */
    const char *form;    /* the part of that which begins with the name: "QuoInt( a, b )" */
    const char *meaning; /* NULL if the row only gives the name in C */
    const char *in_c;    /* may be NULL */
} KanManualRow;

typedef struct {
    const char *page;
    const char *code;
    const char *output; /* may be NULL */
    bool goes_on;       /* it uses variables of the page's earlier examples */
} KanManualExample;

/* It lasts as long as the process. */
typedef struct {
    GArray *rows;             /* of KanManualRow */
    KanManualExample example; /* the best one; without code if there is none */
} KanManualEntry;

/* NULL, without an error, if no page has the name in a first column or in an example. */
const KanManualEntry *kan_manual_entry(const char *name);

G_END_DECLS

#endif
