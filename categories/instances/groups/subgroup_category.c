/* The subgroups of a permutation group, with one morphism H -> K where K includes H. A product is an
 * intersection, and a coproduct the subgroup that the cofactors generate. */
#include "group.h"

#include <kan/category.h>
#include <kan/operations.h>

static KanObject *object_from_datum(KanCategory *cat, KanValue *subgroup) {
    return group_of(subgroup) == NULL ? NULL : kan_object(cat, subgroup);
}

static KanValue *datum_of_object(KanCategory *cat G_GNUC_UNUSED, KanObject *object) {
    return kan_datum(object);
}

static KanMorphism *inclusion(KanCategory *cat, KanObject *source, KanObject *range) {
    return kan_morphism(cat, source, kan_nothing(), range);
}

static KanMorphism *morphism_from_datum(KanCategory *cat, KanObject *source, KanValue *datum G_GNUC_UNUSED,
                                        KanObject *range) {
    return inclusion(cat, source, range);
}

static KanValue *datum_of_morphism(KanCategory *cat G_GNUC_UNUSED, KanMorphism *f G_GNUC_UNUSED) {
    return kan_bool(true);
}

/* ---- The order ---- */

static KanTruth lies_in(KanCategory *cat G_GNUC_UNUSED, KanObject *a, KanObject *b) {
    return group_includes(kan_datum(b), kan_datum(a));
}

static KanTruth is_subgroup(KanCategory *cat, KanObject *a) {
    return group_includes(kan_datum(cat), kan_datum(a));
}

static KanTruth is_inclusion(KanCategory *cat, KanMorphism *f) {
    return lies_in(cat, kan_source(f), kan_range(f));
}

static KanTruth are_equal_subgroups(KanCategory *cat G_GNUC_UNUSED, KanObject *a, KanObject *b) {
    return groups_are_equal(kan_datum(a), kan_datum(b));
}

/* Parallel morphisms are equal, so each morphism cancels on both sides. */
static KanTruth cancels(KanCategory *cat G_GNUC_UNUSED, KanMorphism *f G_GNUC_UNUSED) {
    return KAN_TRUE;
}

static KanTruth are_equal_inclusions(KanCategory *cat, KanMorphism *f, KanMorphism *g G_GNUC_UNUSED) {
    return cancels(cat, f);
}

static KanMorphism *identity(KanCategory *cat, KanObject *a) {
    return inclusion(cat, a, a);
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return inclusion(cat, kan_source(f), kan_range(g));
}

static KanMorphism *checked_inclusion(KanCategory *cat, KanObject *source, KanObject *range) {
    KanTruth included = lies_in(cat, source, range);
    if (included == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "there is no such morphism: its source would not lie in its range");
    return included == KAN_TRUE ? inclusion(cat, source, range) : NULL;
}

static KanTruth is_liftable(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return lies_in(cat, kan_source(f), kan_source(g));
}

static KanMorphism *lift(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return checked_inclusion(cat, kan_source(f), kan_source(g));
}

static KanTruth is_coliftable(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return lies_in(cat, kan_range(f), kan_range(g));
}

static KanMorphism *colift(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return checked_inclusion(cat, kan_range(f), kan_range(g));
}

/* ---- Limits and colimits ---- */

static KanObject *fold(KanCategory *cat, KanValue *(*combine)(KanValue *, KanValue *), KanValue *start,
                       KanList *objects) {
    KanValue *result = NULL;
    KAN_FOREACH (KanObject, a, objects)
        if ((result = result == NULL ? kan_datum(a) : combine(result, kan_datum(a))) == NULL)
            return NULL;
    return kan_object(cat, result == NULL ? start : result);
}

static KanObject *intersection(KanCategory *cat, KanList *factors) {
    return fold(cat, group_intersection, kan_datum(cat), factors);
}

static KanObject *join(KanCategory *cat, KanList *cofactors) {
    return fold(cat, group_join, subgroup_new(kan_datum(cat), kan_list()), cofactors);
}

static KanMorphism *projection(KanCategory *cat, KanList *factors, int64_t k, KanObject *product) {
    return inclusion(cat, product, kan_as_object(kan_list_get(factors, (size_t)k)));
}

static KanMorphism *injection(KanCategory *cat, KanList *cofactors, int64_t k, KanObject *coproduct) {
    return inclusion(cat, kan_as_object(kan_list_get(cofactors, (size_t)k)), coproduct);
}

static KanMorphism *into_intersection(KanCategory *cat, KanList *factors G_GNUC_UNUSED, KanObject *below,
                                      KanList *cone G_GNUC_UNUSED, KanObject *product) {
    return inclusion(cat, below, product);
}

static KanMorphism *from_join(KanCategory *cat, KanList *cofactors G_GNUC_UNUSED, KanObject *above,
                              KanList *cocone G_GNUC_UNUSED, KanObject *coproduct) {
    return inclusion(cat, coproduct, above);
}

/* The equalizer of parallel morphisms is their source, and the coequalizer their range. */
static KanMorphism *equalize(KanCategory *cat, KanObject *end, KanList *parallel G_GNUC_UNUSED) {
    return identity(cat, end);
}

static KanMorphism *into_equalizer(KanCategory *cat, KanObject *source G_GNUC_UNUSED,
                                   KanList *parallel G_GNUC_UNUSED, KanObject *below,
                                   KanMorphism *test G_GNUC_UNUSED, KanObject *equalizer) {
    return inclusion(cat, below, equalizer);
}

static KanMorphism *from_coequalizer(KanCategory *cat, KanObject *range G_GNUC_UNUSED,
                                     KanList *parallel G_GNUC_UNUSED, KanObject *above,
                                     KanMorphism *test G_GNUC_UNUSED, KanObject *coequalizer) {
    return inclusion(cat, coequalizer, above);
}

/* ---- Random cells ---- */

/* Two random elements mostly generate a large subgroup, so their small powers are taken. */
static KanValue *random_subgroup(KanValue *group, KanValue *parent) {
    KanList *generators = kan_list();
    for (uint64_t count = kan_random_below(4); count > 0; count--)
        generators = kan_list_add(generators,
                                  kan_power(group_random(group), kan_int(1 + (int64_t)kan_random_below(3))));
    return subgroup_new(parent, generators);
}

static KanObject *random_object(KanCategory *cat, int64_t size G_GNUC_UNUSED) {
    return kan_object(cat, random_subgroup(kan_datum(cat), kan_datum(cat)));
}

static KanMorphism *random_between(KanCategory *cat, KanObject *a, KanObject *b, int64_t size G_GNUC_UNUSED) {
    KanTruth included = lies_in(cat, a, b);
    return included == KAN_TRUE    ? inclusion(cat, a, b)
           : included == KAN_FALSE ? (KanMorphism *)kan_fail()
                                   : NULL;
}

static KanMorphism *random_from(KanCategory *cat, KanObject *a, int64_t size) {
    return inclusion(cat, a, join(cat, KAN_LIST(a, random_object(cat, size))));
}

static KanMorphism *random_into(KanCategory *cat, KanObject *b, int64_t size G_GNUC_UNUSED) {
    return inclusion(cat, kan_object(cat, random_subgroup(kan_datum(b), kan_datum(cat))), b);
}

/* ---- The category ---- */

static void add_order(KanCategory *cat) {
    kan_add_object_constructor(cat, object_from_datum);
    kan_add_object_datum(cat, datum_of_object);
    kan_add_morphism_constructor(cat, morphism_from_datum);
    kan_add_morphism_datum(cat, datum_of_morphism);
    kan_add_is_well_defined_for_objects(cat, is_subgroup);
    kan_add_is_well_defined_for_morphisms(cat, is_inclusion);
    kan_add_is_equal_for_objects(cat, are_equal_subgroups);
    kan_add_is_hom_set_inhabited(cat, lies_in);
    kan_add_is_equal_for_morphisms(cat, are_equal_inclusions);
    kan_add_is_congruent_for_morphisms(cat, are_equal_inclusions);
    kan_add_is_monomorphism(cat, cancels);
    kan_add_is_epimorphism(cat, cancels);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
    kan_add_is_liftable(cat, is_liftable);
    kan_add_lift(cat, lift);
    kan_add_is_coliftable(cat, is_coliftable);
    kan_add_colift(cat, colift);
}

static void add_limits(KanCategory *cat) {
    kan_add_direct_product(cat, intersection);
    kan_add_projection_in_factor_of_direct_product_with_given_direct_product(cat, projection);
    kan_add_universal_morphism_into_direct_product_with_given_direct_product(cat, into_intersection);
    kan_add_coproduct(cat, join);
    kan_add_injection_of_cofactor_of_coproduct_with_given_coproduct(cat, injection);
    kan_add_universal_morphism_from_coproduct_with_given_coproduct(cat, from_join);
    kan_add_embedding_of_equalizer(cat, equalize);
    kan_add_universal_morphism_into_equalizer_with_given_equalizer(cat, into_equalizer);
    kan_add_projection_onto_coequalizer(cat, equalize);
    kan_add_universal_morphism_from_coequalizer_with_given_coequalizer(cat, from_coequalizer);
}

static KanValue *make_category(const KanCall *call) {
    KanCategory *cat = category_of_group("SubgroupCategory", call->argv[0]);
    if (!kan_set_category_property(cat, "IsSkeletalCategory") ||
        !kan_set_cell_filters(cat, filter_of("IsSubgroupCategoryObject"), NULL))
        return NULL;
    add_order(cat);
    add_limits(cat);
    kan_add_random_object_by_integer(cat, random_object);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_between);
    kan_add_random_morphism_with_fixed_source_by_integer(cat, random_from);
    kan_add_random_morphism_with_fixed_range_by_integer(cat, random_into);
    return kan_value(kan_finalize(cat));
}

static KanValue *make_object(KanValue *category, KanValue *subgroup) {
    KanCategory *cat = as_category_of_group("SubgroupCategory", category);
    KanTruth included = cat == NULL ? KAN_FAILED : group_includes(kan_datum(cat), subgroup);
    if (included == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "the group is no object of %s: it is not a subgroup",
                         kan_category_name(cat));
    return included == KAN_TRUE ? kan_value(kan_object(cat, subgroup)) : NULL;
}

static KanValue *make_morphism(KanValue *source, KanValue *range) {
    if (kan_as_object(source) == NULL || kan_as_object(range) == NULL)
        return NULL;
    KanCategory *cat = as_category_of_group("SubgroupCategory", kan_value(kan_category_of(source)));
    if (cat != NULL && kan_category_of(range) != cat)
        return kan_error(KAN_ERROR_ARGUMENT, "the source and the range lie in different categories");
    return cat == NULL ? NULL
                       : kan_value(checked_inclusion(cat, kan_as_object(source), kan_as_object(range)));
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "SubgroupCategory", "IsPermGroup", make_category, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "UnderlyingGroup", "IsSubgroupCategoryObject", datum_of_argument,
     .info = "for a subgroup as an object"},
};

static const KanBuiltin functions[] = {
    {"SubgroupCategoryObject", .binary = make_object},
    {"SubgroupCategoryMorphism", .binary = make_morphism},
};

bool set_up_subgroup_category(void) {
    return define_attribute("SubgroupCategory", "IsGroup") &&
           define_category("IsSubgroupCategoryObject", "IsObject") && INSTALL_METHODS(methods) &&
           DEFINE_FUNCTIONS(functions);
}
