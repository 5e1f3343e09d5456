/* A map between finite sets as the table of its values, at four bytes an element.
 * The current scope owns a table. A function that is given NULL fails, as everywhere in Kan. */
#ifndef FINITE_SETS_TABLE_H
#define FINITE_SETS_TABLE_H

#include <kan/kan.h>

/* The largest source or range of a map. A set alone may be larger. */
#define SET_SIZE_LIMIT UINT32_C(4000000000)
/* Marks a place that has no value yet. */
#define NO_ELEMENT UINT32_MAX

/* A map from { 0, ..., length - 1 } to { 0, ..., bound - 1 }. Algorithms trust these two numbers and never
 * the objects of a morphism, so that a wrong object cannot lead them out of bounds. */
typedef struct {
    KanValue *value; /* the table as a value */
    uint32_t length;
    uint32_t bound;
    uint32_t at[];
} Table;

extern const KanNativeClass table_class;

/* Arithmetic on sizes, which stops at UINT64_MAX. */
uint64_t size_product(uint64_t a, uint64_t b);
uint64_t size_sum(uint64_t a, uint64_t b);
bool check_set_size(uint64_t size);
/* Fails unless the two sets that should be one have the same size. */
bool check_same_size(uint64_t a, uint64_t b);

/* Its values are all 0, for the caller to overwrite. */
Table *table_new(uint64_t length, uint64_t bound);
/* The map that adds `shift`. */
Table *table_inclusion(uint64_t length, uint64_t shift, uint64_t bound);
Table *table_composite(const Table *first, const Table *second);
KanTruth table_equal(const Table *a, const Table *b);

/* For each element of the range, its least preimage or NO_ELEMENT. */
Table *table_section(const Table *map);
/* The inclusion of the values of the map, in ascending order. */
Table *table_image(const Table *map);

/* Whether there is an x with a = x, then b; if so, it is stored in *x. */
KanTruth table_lift(const Table *a, const Table *b, Table **x);
/* Whether there is an x with a, then x = b; if so, it is stored in *x. */
KanTruth table_colift(const Table *a, const Table *b, Table **x);

#endif
