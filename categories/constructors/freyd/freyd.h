/* The Freyd category of an additive category, its base: the base with cokernels added freely.
 *
 * An object is a morphism  relations -> generators  of the base, and stands for its cokernel. A morphism is
 * one between the generators that respects the relations, and it is zero if it factors through those of its
 * range. Those two morphisms of the base are the data of the cells, and the base is the datum of the
 * category. All is computed with the operations of the base, whatever its cells are made of. */
#ifndef FREYD_FREYD_H
#define FREYD_FREYD_H

#include <kan/kan.h>

static inline KanCategory *base_of(KanCategory *cat) {
    return kan_as_category(kan_datum(cat));
}

static inline KanMorphism *relations(KanObject *a) {
    return kan_as_morphism(kan_datum(a));
}

static inline KanObject *generators(KanObject *a) {
    return kan_range(relations(a));
}

static inline KanMorphism *on_generators(KanMorphism *f) {
    return kan_as_morphism(kan_datum(f));
}

/* Whether the category computes all these operations. */
#define COMPUTES(cat, ...) computes_all(cat, (const char *const[]){__VA_ARGS__, NULL})
bool computes_all(KanCategory *cat, const char *const *operations);

/* The one Freyd category of a base. */
KanCategory *freyd_category(KanCategory *base);

/* The base lies in its Freyd category as the objects without relations. */
KanObject *free_object(KanCategory *cat, KanObject *generators);
KanMorphism *free_morphism(KanCategory *cat, KanMorphism *f);
/* Whether a morphism between their generators gives one from a to b. */
KanTruth respects_relations(KanCategory *base, KanObject *a, KanMorphism *f, KanObject *b);
/* An x of the base such that x, then `along`, is `target` modulo the relations of their range c. */
KanMorphism *lift_modulo(KanCategory *base, KanMorphism *target, KanMorphism *along, KanObject *c);
KanTruth is_liftable_modulo(KanCategory *base, KanMorphism *target, KanMorphism *along, KanObject *c);
/* The morphism of the base that is f on one summand and g on the other. */
KanMorphism *stacked(KanCategory *base, KanMorphism *f, KanMorphism *g);

/* Each adds those primitives of its file that the base allows, and the properties that come with them. */
void add_cells(KanCategory *cat);
void add_additive_structure(KanCategory *cat);
void add_abelian_structure(KanCategory *cat);
void add_lifts(KanCategory *cat);
void add_hom_structure(KanCategory *cat);
void add_simplification(KanCategory *cat);
void add_random_cells(KanCategory *cat);

#endif
