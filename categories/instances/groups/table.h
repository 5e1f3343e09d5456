/* The elements of a small group as numbers, which two table look-ups multiply. */
#ifndef KAN_GROUPS_TABLE_H
#define KAN_GROUPS_TABLE_H

#include "chain.h"

/* Its digits are positions in the orbits of the chain, the first level's lowest. 0 is the identity. */
typedef uint16_t Element;

typedef struct {
    size_t order;
    size_t generator_count;
    Element *generators;
    Element *inverses;
    /* Each element is one from the deep levels times one from the first levels. Only those factors have a
     * column of products, so the table has about 2 * order^1.5 entries rather than order^2. */
    const Element **deep_column;
    const Element **first_column;
    Element *columns;
} ElementTable;

static inline Element table_product(const ElementTable *table, Element a, Element b) {
    return table->first_column[b][table->deep_column[b][a]];
}

/* by^-1 * a * by */
static inline Element table_conjugate(const ElementTable *table, Element a, Element by) {
    return table_product(table, table_product(table, table->inverses[by], a), by);
}

/* The order must fit an Element. */
ElementTable *table_new(const Chain *chain);
void table_free(ElementTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ElementTable, table_free)

/* The permutation with that number; free it with g_free. */
Point *chain_element(const Chain *chain, size_t number);

#endif
