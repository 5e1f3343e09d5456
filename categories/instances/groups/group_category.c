/* A group as a category with one object. The datum of the category is the group, and that of a morphism an
 * element. */
#include "plugin.h"

#include <kan/category.h>
#include <kan/operations.h>

static KanObject *the_object(KanCategory *cat) {
    return kan_as_object(kan_component(cat, "unique_object"));
}

static KanMorphism *morphism_of(KanCategory *cat, KanValue *element) {
    return kan_morphism(cat, the_object(cat), element, the_object(cat));
}

static KanObject *object_from_datum(KanCategory *cat, KanValue *datum G_GNUC_UNUSED) {
    return the_object(cat);
}

static KanValue *datum_of_object(KanCategory *cat G_GNUC_UNUSED, KanObject *object G_GNUC_UNUSED) {
    return kan_bool(true);
}

static KanMorphism *morphism_from_datum(KanCategory *cat, KanObject *source G_GNUC_UNUSED, KanValue *element,
                                        KanObject *range G_GNUC_UNUSED) {
    if (kan_family_of(element) != kan_family_of(kan_one_of(kan_datum(cat))))
        return kan_error(KAN_ERROR_ARGUMENT, "expected an element of the group, but got %s",
                         kan_describe(element));
    return morphism_of(cat, element);
}

static KanValue *datum_of_morphism(KanCategory *cat G_GNUC_UNUSED, KanMorphism *f) {
    return kan_datum(f);
}

static KanTruth always_for_object(KanCategory *cat G_GNUC_UNUSED, KanObject *a G_GNUC_UNUSED) {
    return KAN_TRUE;
}

static KanTruth always_for_objects(KanCategory *cat, KanObject *a, KanObject *b G_GNUC_UNUSED) {
    return always_for_object(cat, a);
}

static KanTruth is_invertible(KanCategory *cat, KanMorphism *f) {
    return always_for_object(cat, kan_source(f));
}

static KanTruth is_solvable_pair(KanCategory *cat, KanMorphism *f G_GNUC_UNUSED, KanMorphism *g) {
    return is_invertible(cat, g);
}

static KanTruth is_well_defined(KanCategory *cat, KanMorphism *f) {
    return kan_in(kan_datum(f), kan_datum(cat));
}

static KanTruth are_equal(KanCategory *cat G_GNUC_UNUSED, KanMorphism *f, KanMorphism *g) {
    return kan_equal(kan_datum(f), kan_datum(g));
}

static KanMorphism *identity(KanCategory *cat, KanObject *a G_GNUC_UNUSED) {
    return morphism_of(cat, kan_one_of(kan_datum(cat)));
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return morphism_of(cat, kan_product(kan_datum(f), kan_datum(g)));
}

static KanMorphism *invert(KanCategory *cat, KanMorphism *f) {
    return morphism_of(cat, kan_reciprocal(kan_datum(f)));
}

static KanMorphism *lift(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return compose(cat, f, invert(cat, g));
}

static KanMorphism *colift(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return compose(cat, invert(cat, f), g);
}

static KanObject *random_object(KanCategory *cat, int64_t size G_GNUC_UNUSED) {
    return the_object(cat);
}

/* An infinite group has no uniform choice, so it gets a product of up to `size` generators and inverses. */
static KanValue *random_element(KanValue *group, int64_t size) {
    if (kan_has_filter(group, kan_filter_named("IsPermGroup")))
        return kan_dispatch(kan_operation_named("Random"), 1, &group);
    KanList *generators = kan_as_list(attribute_of(group, "GeneratorsOfGroup"));
    size_t count = kan_list_length(generators);
    KanValue *element = generators == NULL ? NULL : kan_one_of(group);
    for (uint64_t factors = count == 0 ? 0 : kan_random_below(CLAMP(size, 0, 1000) + 1); factors > 0;
         factors--) {
        KanValue *factor = kan_list_get(generators, 1 + kan_random_below(count));
        element = kan_product(element, kan_random_below(2) == 0 ? factor : kan_reciprocal(factor));
    }
    return element;
}

static KanMorphism *random_morphism(KanCategory *cat, KanObject *a G_GNUC_UNUSED, KanObject *b G_GNUC_UNUSED,
                                    int64_t size) {
    return morphism_of(cat, random_element(kan_datum(cat), size));
}

static void add_primitives(KanCategory *cat) {
    kan_add_object_constructor(cat, object_from_datum);
    kan_add_object_datum(cat, datum_of_object);
    kan_add_morphism_constructor(cat, morphism_from_datum);
    kan_add_morphism_datum(cat, datum_of_morphism);
    kan_add_is_well_defined_for_objects(cat, always_for_object);
    kan_add_is_well_defined_for_morphisms(cat, is_well_defined);
    kan_add_is_equal_for_objects(cat, always_for_objects);
    kan_add_is_hom_set_inhabited(cat, always_for_objects);
    kan_add_is_equal_for_morphisms(cat, are_equal);
    kan_add_is_congruent_for_morphisms(cat, are_equal);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
    kan_add_inverse_for_morphisms(cat, invert);
    kan_add_is_monomorphism(cat, is_invertible);
    kan_add_is_epimorphism(cat, is_invertible);
    kan_add_is_isomorphism(cat, is_invertible);
    kan_add_is_liftable(cat, is_solvable_pair);
    kan_add_is_coliftable(cat, is_solvable_pair);
    kan_add_lift(cat, lift);
    kan_add_colift(cat, colift);
    kan_add_random_object_by_integer(cat, random_object);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_morphism);
}

static KanList *the_objects(KanCategory *cat) {
    return KAN_LIST(the_object(cat));
}

static KanList *as_morphisms(KanCategory *cat, const char *attribute) {
    KanList *elements = kan_as_list(attribute_of(kan_datum(cat), attribute));
    KanList *morphisms = elements != NULL ? kan_list() : NULL;
    KAN_FOREACH (KanValue, element, elements)
        morphisms = kan_list_add(morphisms, morphism_of(cat, element));
    return morphisms;
}

static KanList *all_morphisms(KanCategory *cat) {
    return as_morphisms(cat, "AsSSortedList");
}

static KanList *morphisms_between(KanCategory *cat, KanObject *a G_GNUC_UNUSED, KanObject *b G_GNUC_UNUSED) {
    return all_morphisms(cat);
}

static KanList *generators(KanCategory *cat) {
    return as_morphisms(cat, "GeneratorsOfGroup");
}

/* A group of permutations is finite. */
static void add_listing(KanCategory *cat) {
    kan_set_category_property(cat, "IsObjectFiniteCategory");
    kan_add_set_of_objects_of_category(cat, the_objects);
    if (!kan_has_filter(kan_datum(cat), filter_of("IsPermGroup")))
        return;
    kan_set_category_property(cat, "IsFiniteCategory");
    kan_set_range_category(cat, kan_as_category(kan_global("SkeletalFinSets")));
    kan_add_set_of_morphisms_of_finite_category(cat, all_morphisms);
    kan_add_set_of_generating_morphisms_of_category(cat, generators);
    kan_add_morphisms_of_external_hom(cat, morphisms_between);
}

static KanValue *make_category(const KanCall *call) {
    KanCategory *cat = category_of_group("GroupAsCategory", call->argv[0]);
    if (!kan_set_category_property(cat, "IsSkeletalCategory") ||
        !kan_set_filter(cat, filter_of("IsGroupAsCategory")) ||
        !kan_set_cell_filters(cat, NULL, filter_of("IsGroupAsCategoryMorphism")) ||
        !kan_set_component(cat, "unique_object", kan_object(cat, kan_nothing())))
        return NULL;
    add_primitives(cat);
    add_listing(cat);
    return kan_value(kan_finalize(cat));
}

static KanValue *unique_object(KanValue *category) {
    KanCategory *cat = as_category_of_group("GroupAsCategory", category);
    return cat == NULL ? NULL : kan_value(the_object(cat));
}

/* CAP has taken the two arguments in either order. */
static KanValue *make_morphism(KanValue *first, KanValue *second) {
    KanValue *element = kan_is_category(second) ? first : second;
    KanCategory *cat = as_category_of_group("GroupAsCategory", kan_is_category(second) ? second : first);
    KanTruth member = cat == NULL ? KAN_FAILED : kan_in(element, kan_datum(cat));
    if (member == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "%s is not an element of the group", kan_describe(element));
    return member == KAN_TRUE ? kan_value(morphism_of(cat, element)) : NULL;
}

static KanValue *element_over_category(const KanCall *call) {
    KanValue *element = call->argv[0], *cat = call->argv[1];
    return kan_has_filter(element, filter_of("IsCapCategoryCell")) ? kan_try_next_method()
                                                                   : make_morphism(element, cat);
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "/", "IsObject, IsGroupAsCategory", element_over_category,
     .info = "for an element and a group as a category"},
    {KAN_NAME_METHOD, "GroupAsCategory", "IsGroup", make_category, .info = "for a group"},
    {KAN_NAME_METHOD, "UnderlyingGroupElement", "IsGroupAsCategoryMorphism", datum_of_argument,
     .info = "for a morphism"},
};

static const KanBuiltin functions[] = {
    {"GroupAsCategoryUniqueObject", .unary = unique_object},
    {"GroupAsCategoryMorphism", .binary = make_morphism},
};

bool set_up_group_category(void) {
    return define_attribute("GroupAsCategory", "IsGroup") &&
           define_category("IsGroupAsCategory", "IsCapCategory") &&
           define_category("IsGroupAsCategoryMorphism", "IsObject") &&
           kan_shared_operation("UnderlyingGroupElement") != NULL && INSTALL_METHODS(methods) &&
           DEFINE_FUNCTIONS(functions);
}
