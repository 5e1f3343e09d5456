/* SkeletalFinSets: the sets { 0, ..., n - 1 } and the maps between them.
 * The datum of an object is n. That of a morphism is a Table or, if it was made from a list that is no map
 * between its ends, that list. */
#ifndef FINITE_SETS_SETS_H
#define FINITE_SETS_SETS_H

#include "table.h"

/* UINT64_MAX, which is past every limit, for a set too large to count in a word. */
uint64_t size_of(KanObject *set);
KanObject *set_of_size(KanCategory *cat, uint64_t size);

/* Fails for a morphism that is not well defined. */
const Table *table_of(KanMorphism *map);
/* Fails unless the table fits the two sets. Where one is NULL, the table's own size is meant. */
KanMorphism *map_between(KanCategory *cat, KanObject *source, const Table *table, KanObject *range);
/* The values of a map, as a plain list. */
KanValue *values_of(KanCategory *cat, KanMorphism *map);

/* Each adds the primitives of its file. */
void add_cells(KanCategory *cat);
void add_factorizations(KanCategory *cat);
void add_limits(KanCategory *cat);
void add_colimits(KanCategory *cat);
void add_hom_structure(KanCategory *cat);
void add_closed_structure(KanCategory *cat);
void add_topos_structure(KanCategory *cat);
void add_limits_of_diagrams(KanCategory *cat);
void add_random_cells(KanCategory *cat);

/* What several files share. */
uint64_t number_of_maps(uint64_t source_size, uint64_t range_size);
KanMorphism *hom_map(KanCategory *cat, KanObject *source, KanMorphism *f, KanMorphism *g, KanObject *range);
KanObject *singleton(KanCategory *cat);

#endif
