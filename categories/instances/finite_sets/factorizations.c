/* Lifts and colifts, images, injections and surjections, and projective and injective sets. */
#include "sets.h"

static KanTruth is_liftable(G_GNUC_UNUSED KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    Table *x = NULL;
    return table_lift(table_of(a), table_of(b), &x);
}

static KanMorphism *lift(KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    Table *x = NULL;
    if (table_lift(table_of(a), table_of(b), &x) == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "there is no lift: a value lies outside the image of the map "
                                             "to lift along");
    return map_between(cat, kan_source(a), x, kan_source(b));
}

static KanTruth is_coliftable(G_GNUC_UNUSED KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    Table *x = NULL;
    return table_colift(table_of(a), table_of(b), &x);
}

static KanMorphism *colift(KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    Table *x = NULL;
    if (table_colift(table_of(a), table_of(b), &x) == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "there is no colift: an element would need two values, or one "
                                             "in the empty set");
    return map_between(cat, kan_range(a), x, kan_range(b));
}

static KanMorphism *image_embedding(KanCategory *cat, KanMorphism *f) {
    return map_between(cat, NULL, table_image(table_of(f)), kan_range(f));
}

/* The coimage is the image, reached from the other side. */
static KanMorphism *coimage_projection(KanCategory *cat, KanMorphism *f) {
    const Table *table = table_of(f);
    return map_between(cat, kan_source(f), table_composite(table, table_section(table_image(table))), NULL);
}

static KanTruth is_injection(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    const Table *image = table_image(table_of(f));
    return image == NULL ? KAN_FAILED : image->length == table_of(f)->length;
}

static KanTruth is_surjection(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f) {
    const Table *image = table_image(table_of(f));
    return image == NULL ? KAN_FAILED : image->length == image->bound;
}

static KanTruth is_bijection(KanCategory *cat, KanMorphism *f) {
    return size_of(kan_source(f)) == size_of(kan_range(f)) ? is_surjection(cat, f) : KAN_FALSE;
}

static KanTruth has_a_map(G_GNUC_UNUSED KanCategory *cat, KanObject *source, KanObject *range) {
    return size_of(source) == 0 || size_of(range) > 0;
}

static KanTruth is_split_injection(KanCategory *cat, KanMorphism *f) {
    return has_a_map(cat, kan_range(f), kan_source(f)) == KAN_TRUE ? is_injection(cat, f) : KAN_FALSE;
}

/* Every set is projective, and every set but the empty one is injective. */
static KanTruth is_projective(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED KanObject *set) {
    return KAN_TRUE;
}

static KanTruth is_injective(G_GNUC_UNUSED KanCategory *cat, KanObject *set) {
    return size_of(set) > 0;
}

static KanMorphism *projective_cover(KanCategory *cat, KanObject *set) {
    return kan_identity_morphism(cat, set);
}

static KanMorphism *injective_envelope(KanCategory *cat, KanObject *set) {
    return size_of(set) > 0 ? kan_identity_morphism(cat, set) : map_between(cat, set, table_new(0, 1), NULL);
}

void add_factorizations(KanCategory *cat) {
    kan_add_is_liftable(cat, is_liftable);
    kan_add_lift(cat, lift);
    kan_add_is_coliftable(cat, is_coliftable);
    kan_add_colift(cat, colift);
    kan_add_image_embedding(cat, image_embedding);
    kan_add_coimage_projection(cat, coimage_projection);

    kan_add_is_monomorphism(cat, is_injection);
    kan_add_is_epimorphism(cat, is_surjection);
    kan_add_is_isomorphism(cat, is_bijection);
    kan_add_is_split_monomorphism(cat, is_split_injection);
    kan_add_is_split_epimorphism(cat, is_surjection);
    kan_add_is_hom_set_inhabited(cat, has_a_map);

    kan_add_is_projective(cat, is_projective);
    kan_add_is_injective(cat, is_injective);
    kan_add_epimorphism_from_some_projective_object(cat, projective_cover);
    kan_add_epimorphism_from_projective_cover_object(cat, projective_cover);
    kan_add_monomorphism_into_some_injective_object(cat, injective_envelope);
    kan_add_monomorphism_into_injective_envelope_object(cat, injective_envelope);
}
