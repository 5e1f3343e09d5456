/* The operations of a product whose results are lists. These do not combine entry by entry. */
#include "product_lists.h"

typedef KanValue *(*Wrap)(KanCategory *cat, KanValue *components);

static KanList *factors_of(KanCategory *product) {
    return kan_as_list(kan_wrapped_base(product));
}

/* The results of the operation in each factor, on the components of up to two cells. */
static KanList *in_each_factor(KanCategory *product, const char *name, size_t count, KanValue *const *cells) {
    KanList *factors = factors_of(product);
    KanList *results = kan_list();
    for (size_t i = 1; results != NULL && i <= kan_list_length(factors); i++) {
        KanValue *components[2] = {NULL};
        for (size_t j = 0; j < count; j++)
            components[j] = kan_list_get(kan_as_list(kan_unwrap(cells[j])), i);
        KanCategory *factor = kan_as_category(kan_list_get(factors, i));
        results = kan_list_add(results, kan_apply(factor, kan_op(name), count, components));
    }
    return results;
}

static KanValue *as_object(KanCategory *cat, KanValue *components) {
    return kan_value(kan_wrap_object(cat, components));
}

static KanValue *as_morphism(KanCategory *cat, KanValue *components) {
    return kan_value(kan_wrap_morphism(cat, components));
}

/* Appends a cell for each way to take one entry of each list. */
static KanList *add_tuples(KanList *cells, KanCategory *product, Wrap wrap, KanList *lists) {
    KanList *tuples = kan_as_list(kan_call(kan_global("Cartesian"), KAN_ARGS(lists)));
    KAN_FOREACH (KanValue, tuple, tuples)
        cells = kan_list_add(cells, wrap(product, tuple));
    return tuples != NULL ? cells : NULL;
}

/* Appends the tuples that have one of the `varying` at one place, and the `fixed` at all others. */
static KanList *along_each_axis(KanCategory *product, KanList *varying, KanList *fixed) {
    KanList *cells = varying != NULL && fixed != NULL ? kan_list() : NULL;
    for (size_t i = 1; cells != NULL && i <= kan_list_length(varying); i++)
        cells = add_tuples(cells, product, as_morphism,
                           kan_list_set(kan_as_list(kan_shallow_copy(fixed)), i, kan_list_get(varying, i)));
    return cells;
}

static KanList *all_objects(KanCategory *cat) {
    return add_tuples(kan_list(), cat, as_object, in_each_factor(cat, "SetOfObjectsOfCategory", 0, NULL));
}

static KanList *all_morphisms(KanCategory *cat) {
    return add_tuples(kan_list(), cat, as_morphism,
                      in_each_factor(cat, "SetOfMorphismsOfFiniteCategory", 0, NULL));
}

static KanList *morphisms_between(KanCategory *cat, KanObject *a, KanObject *b) {
    return add_tuples(kan_list(), cat, as_morphism,
                      in_each_factor(cat, "MorphismsOfExternalHom", KAN_ARGS(a, b)));
}

static KanList *generators(KanCategory *cat) {
    KanList *objects = in_each_factor(cat, "SetOfObjectsOfCategory", 0, NULL);
    KanList *identities = objects != NULL ? kan_list() : NULL;
    KAN_FOREACH (KanValue, of_factor, objects)
        identities = kan_list_add(
            identities, kan_call(kan_global("List"), KAN_ARGS(of_factor, kan_global("IdentityMorphism"))));
    return along_each_axis(cat, in_each_factor(cat, "SetOfGeneratingMorphismsOfCategory", 0, NULL),
                           identities);
}

static KanList *basis(KanCategory *cat, KanObject *a, KanObject *b) {
    KanList *zero = in_each_factor(cat, "ZeroMorphism", KAN_ARGS(a, b));
    KanList *zeros = zero != NULL ? kan_list() : NULL;
    KAN_FOREACH (KanValue, component, zero)
        zeros = kan_list_add(zeros, KAN_LIST(component));
    return along_each_axis(cat, in_each_factor(cat, "BasisOfExternalHom", KAN_ARGS(a, b)), zeros);
}

static KanList *coefficients(KanCategory *cat, KanMorphism *f) {
    KanList *lists = in_each_factor(cat, "CoefficientsOfMorphism", KAN_ARGS(f));
    return kan_as_list(kan_call(kan_global("Concatenation"), KAN_ARGS(lists)));
}

static bool all_compute(KanCategory *product, const char *name) {
    KAN_FOREACH (KanCategory, factor, factors_of(product))
        if (!kan_can_compute(factor, name))
            return false;
    return true;
}

bool add_list_operations(KanCategory *cat) {
    bool has_objects = all_compute(cat, "SetOfObjectsOfCategory");
    bool has_bases = kan_linear_ring(cat) != NULL && all_compute(cat, "ZeroMorphism") &&
                     all_compute(cat, "BasisOfExternalHom") && all_compute(cat, "CoefficientsOfMorphism");
    return (!has_objects || kan_add_set_of_objects_of_category(cat, all_objects)) &&
           (!has_objects || !all_compute(cat, "SetOfGeneratingMorphismsOfCategory") ||
            kan_add_set_of_generating_morphisms_of_category(cat, generators)) &&
           (!all_compute(cat, "SetOfMorphismsOfFiniteCategory") ||
            kan_add_set_of_morphisms_of_finite_category(cat, all_morphisms)) &&
           (!all_compute(cat, "MorphismsOfExternalHom") ||
            kan_add_morphisms_of_external_hom(cat, morphisms_between)) &&
           (!has_bases || (kan_add_basis_of_external_hom(cat, basis) &&
                           kan_add_coefficients_of_morphism(cat, coefficients)));
}
