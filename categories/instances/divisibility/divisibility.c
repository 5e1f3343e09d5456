/* A first category: the natural numbers, with one morphism a -> b where a divides b.
 *
 * The product of some numbers is their greatest common divisor, and the coproduct is their least common
 * multiple. This file says so, and Kan derives the rest: see `kan report Divisibility`.
 *
 * Nothing here is freed, because Kan owns all that a function makes. Little is checked, because Kan checks
 * the arguments of a primitive, and a function that is given NULL passes the failure on. */
#include <kan/kan.h>

/* ---- Cells. Each carries a datum: an object its number, a morphism nothing, since its ends say it all. */

static bool is_natural(KanValue *n) {
    return kan_is_int(n) && kan_less(n, kan_int(0)) == KAN_FALSE;
}

static KanObject *number(KanCategory *cat, KanValue *n) {
    if (!is_natural(n))
        return kan_error(KAN_ERROR_ARGUMENT, "expected a natural number, not %s", kan_describe(n));
    return kan_object(cat, n);
}

static KanMorphism *arrow(KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_morphism(cat, a, kan_nothing(), b);
}

/* ObjectConstructor and MorphismConstructor make cells in scripts. With ObjectDatum and MorphismDatum, they
 * also let Kan save and load them. */
static KanValue *number_of(G_GNUC_UNUSED KanCategory *cat, KanObject *a) {
    return kan_datum(a);
}

static KanMorphism *arrow_from_datum(KanCategory *cat, KanObject *a, G_GNUC_UNUSED KanValue *datum,
                                     KanObject *b) {
    return arrow(cat, a, b);
}

static KanValue *datum_of_arrow(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED KanMorphism *f) {
    return kan_bool(true);
}

/* ---- Predicates answer KAN_TRUE, KAN_FALSE or, after an error, KAN_FAILED. */

static KanTruth divides(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_equal(kan_gcd(kan_datum(a), kan_datum(b)), kan_datum(a));
}

static KanTruth is_well_defined_number(G_GNUC_UNUSED KanCategory *cat, KanObject *a) {
    return is_natural(kan_datum(a)) ? KAN_TRUE : KAN_FALSE;
}

static KanTruth is_well_defined_arrow(KanCategory *cat, KanMorphism *f) {
    return divides(cat, kan_source(f), kan_range(f));
}

static KanTruth are_equal_numbers(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_equal(kan_datum(a), kan_datum(b));
}

static KanTruth is_isomorphism(KanCategory *cat, KanMorphism *f) {
    return are_equal_numbers(cat, kan_source(f), kan_range(f));
}

/* Kan compares only parallel morphisms, and there is at most one between two numbers. */
static KanTruth are_equal_arrows(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED KanMorphism *f,
                                 G_GNUC_UNUSED KanMorphism *g) {
    return KAN_TRUE;
}

/* ---- Composition: a divides a, and if a divides b and b divides c, then a divides c. */

static KanMorphism *identity(KanCategory *cat, KanObject *a) {
    return arrow(cat, a, a);
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return arrow(cat, kan_source(f), kan_range(g));
}

/* ---- A universal construction is three primitives: the object, its own morphisms, and the morphism that
 * compares it with any rival. The last two are the "WithGiven" forms, which are handed the object. */

static KanObject *product(KanCategory *cat, KanList *factors) {
    KanValue *gcd = kan_int(0);
    KAN_FOREACH (KanObject, a, factors)
        gcd = kan_gcd(gcd, kan_datum(a));
    return kan_object(cat, gcd);
}

static KanMorphism *projection(KanCategory *cat, KanList *factors, int64_t k, KanObject *gcd) {
    return arrow(cat, gcd, kan_as_object(kan_list_get(factors, k)));
}

static KanMorphism *into_product(KanCategory *cat, G_GNUC_UNUSED KanList *factors, KanObject *divisor,
                                 G_GNUC_UNUSED KanList *cone, KanObject *gcd) {
    return arrow(cat, divisor, gcd);
}

static KanObject *coproduct(KanCategory *cat, KanList *cofactors) {
    KanValue *lcm = kan_int(1);
    KAN_FOREACH (KanObject, a, cofactors)
        lcm = kan_lcm(lcm, kan_datum(a));
    return kan_object(cat, lcm);
}

static KanMorphism *injection(KanCategory *cat, KanList *cofactors, int64_t k, KanObject *lcm) {
    return arrow(cat, kan_as_object(kan_list_get(cofactors, k)), lcm);
}

static KanMorphism *from_coproduct(KanCategory *cat, G_GNUC_UNUSED KanList *cofactors, KanObject *multiple,
                                   G_GNUC_UNUSED KanList *cocone, KanObject *lcm) {
    return arrow(cat, lcm, multiple);
}

/* ---- Random cells, on which `kan check Divisibility` tests the laws. */

/* A product of up to `size` small numbers, so that one often divides another. Now and then it is 0. */
static KanObject *random_number(KanCategory *cat, int64_t size) {
    KanValue *n = kan_int(kan_random_below(12) == 0 ? 0 : 1);
    for (uint64_t factors = kan_random_below(CLAMP(size, 0, 1000) + 1); factors > 0; factors--)
        n = kan_product(n, kan_int(2 + (int64_t)kan_random_below(5)));
    return kan_object(cat, n);
}

/* `fail` is no error: it says that there is no morphism from a to b. */
static KanMorphism *random_arrow(KanCategory *cat, KanObject *a, KanObject *b, G_GNUC_UNUSED int64_t size) {
    return divides(cat, a, b) == KAN_FALSE ? (KanMorphism *)kan_fail() : arrow(cat, a, b);
}

/* ---- The category. If one of these calls fails, kan_finalize reports it. */

static KanCategory *divisibility(void) {
    KanCategory *cat = kan_category("Divisibility");
    kan_set_category_property(cat, "IsSkeletalCategory");

    kan_add_object_constructor(cat, number);
    kan_add_object_datum(cat, number_of);
    kan_add_morphism_constructor(cat, arrow_from_datum);
    kan_add_morphism_datum(cat, datum_of_arrow);

    kan_add_is_hom_set_inhabited(cat, divides);
    kan_add_is_well_defined_for_objects(cat, is_well_defined_number);
    kan_add_is_well_defined_for_morphisms(cat, is_well_defined_arrow);
    kan_add_is_equal_for_objects(cat, are_equal_numbers);
    kan_add_is_equal_for_morphisms(cat, are_equal_arrows);
    kan_add_is_congruent_for_morphisms(cat, are_equal_arrows);
    kan_add_is_isomorphism(cat, is_isomorphism);

    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);

    kan_add_direct_product(cat, product);
    kan_add_projection_in_factor_of_direct_product_with_given_direct_product(cat, projection);
    kan_add_universal_morphism_into_direct_product_with_given_direct_product(cat, into_product);
    kan_add_coproduct(cat, coproduct);
    kan_add_injection_of_cofactor_of_coproduct_with_given_coproduct(cat, injection);
    kan_add_universal_morphism_from_coproduct_with_given_coproduct(cat, from_coproduct);

    kan_add_random_object_by_integer(cat, random_number);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_arrow);
    return kan_finalize(cat);
}

/* Kan loads the plugin, and runs this, when a script or a command first uses the name Divisibility. */
static bool set_up(void) {
    return kan_define("Divisibility", divisibility());
}

KAN_PLUGIN(set_up, "category:Divisibility");
