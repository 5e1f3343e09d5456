/* CapCat, the category of categories. Whether two functors agree everywhere cannot be decided, so they count
 * as equal where they are the same composite, or go into a terminal category. */
#include "functors.h"

static KanCategory *cap_cat;
static KanOperation *as_cat_object;

KanCategory *category_of_categories(void) {
    return cap_cat;
}

KanObject *cat_object(KanCategory *cat) {
    return kan_as_object(kan_get_attribute(cat, as_cat_object));
}

KanCategory *source_category(KanMorphism *functor) {
    return kan_as_category(kan_datum(kan_source(functor)));
}

KanCategory *range_category(KanMorphism *functor) {
    return kan_as_category(kan_datum(kan_range(functor)));
}

static KanTruth truth(bool holds) {
    return holds ? KAN_TRUE : KAN_FALSE;
}

/* ---- Primitives ---- */

static KanObject *object_of(G_GNUC_UNUSED KanCategory *cat, KanValue *datum) {
    return cat_object(kan_as_category(datum));
}

static KanValue *datum_of(G_GNUC_UNUSED KanCategory *cat, KanObject *object) {
    return kan_datum(object);
}

static KanTruth same_category(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return truth(kan_datum(a) == kan_datum(b));
}

static KanTruth same_composite(G_GNUC_UNUSED KanCategory *cat, KanMorphism *a, KanMorphism *b) {
    bool no_choice = kan_has_category_property(range_category(a), "IsTerminalCategory");
    return no_choice ? KAN_TRUE : same_functor(a, b);
}

static KanMorphism *identity(G_GNUC_UNUSED KanCategory *cat, KanObject *object) {
    return identity_functor(kan_as_category(kan_datum(object)));
}

static KanMorphism *compose(G_GNUC_UNUSED KanCategory *cat, KanMorphism *first, KanMorphism *second) {
    return composite_functor(first, second);
}

static KanTwoCell *identity_two_cell(G_GNUC_UNUSED KanCategory *cat, KanMorphism *functor) {
    return identity_transformation(functor);
}

static KanTwoCell *compose_vertically(G_GNUC_UNUSED KanCategory *cat, KanTwoCell *first, KanTwoCell *second) {
    return vertical_composite(first, second);
}

static KanTwoCell *compose_horizontally(G_GNUC_UNUSED KanCategory *cat, KanTwoCell *first,
                                        KanTwoCell *second) {
    return horizontal_composite(first, second);
}

static KanTruth is_sound_object(G_GNUC_UNUSED KanCategory *cat, KanObject *object) {
    return truth(kan_is_category(kan_datum(object)));
}

/* Whether it has its functions. That they keep composition is their author's promise. */
static KanTruth is_sound_functor(KanCategory *cat, KanMorphism *functor) {
    const Functor *data = functor_data(functor);
    if (data == NULL) {
        kan_clear_error();
        return KAN_FALSE;
    }
    KAN_FOREACH (KanMorphism, step, data->steps) {
        if (is_sound_functor(cat, step) != KAN_TRUE)
            return KAN_FALSE;
    }
    return truth(data->steps != NULL || (data->on_objects != NULL && data->on_morphisms != NULL));
}

static KanTruth is_sound_transformation(G_GNUC_UNUSED KanCategory *cat, KanTwoCell *cell) {
    return truth(is_complete_transformation(cell));
}

/* ---- Random cells, for `kan check`: powers of the terminal category, and constant functors ---- */

static KanObject *random_object(G_GNUC_UNUSED KanCategory *cat, int64_t size) {
    enum { MOST_FACTORS = 3 };
    KanList *factors = kan_list();
    for (uint64_t count = kan_random_below((uint64_t)CLAMP(size, 0, MOST_FACTORS) + 1); count > 0; count--)
        factors = kan_list_add(factors, terminal_category());
    return cat_object(product_category(factors));
}

static KanValue *constant(const KanCall *call) {
    return call->data;
}

static KanMorphism *random_functor(G_GNUC_UNUSED KanCategory *cat, KanObject *source, KanObject *range,
                                   int64_t size) {
    KanCategory *target = kan_as_category(kan_datum(range));
    KanObject *value = kan_random_object_by_integer(target, size);
    KanMorphism *unit = kan_identity_morphism(target, value);
    KanMorphism *functor =
        unit != NULL ? new_functor(kan_string("A constant functor"), kan_datum(source), target) : NULL;
    if (functor == NULL)
        return NULL;
    functor_data(functor)->on_objects = kan_retain(kan_function("constant", constant, 1, 1, value));
    functor_data(functor)->on_morphisms = kan_retain(kan_function("constant", constant, 3, 3, unit));
    return functor;
}

/* ---- Products, whose functors forms.theory writes ---- */

static struct { KanValue *product, *projection, *tuple; } in_script;

bool find_product_functions(void) {
    return (in_script.product = kan_retain(kan_global("productOfCategories"))) != NULL &&
           (in_script.projection = kan_retain(kan_global("projectionOfCategories"))) != NULL &&
           (in_script.tuple = kan_retain(kan_global("tupleOfFunctors"))) != NULL;
}

static KanObject *product(G_GNUC_UNUSED KanCategory *cat, KanList *factors) {
    return cat_object(kan_as_category(kan_call(in_script.product, KAN_ARGS(factors))));
}

static KanMorphism *projection(G_GNUC_UNUSED KanCategory *cat, KanList *factors, int64_t k) {
    return kan_as_morphism(kan_call(in_script.projection, KAN_ARGS(factors, kan_int(k))));
}

static KanMorphism *tuple(G_GNUC_UNUSED KanCategory *cat, KanList *factors, KanObject *test,
                          KanList *functors) {
    return kan_as_morphism(kan_call(in_script.tuple, KAN_ARGS(factors, test, functors)));
}

static KanCategory *build(void) {
    KanCategory *cat = kan_category("CapCat");
    kan_set_cell_filters(cat, define_filter("IsCapCategoryAsCatObject", "IsCapCategoryObject"),
                         define_filter("IsCapFunctor", "IsCapCategoryMorphism"));
    kan_add_object_constructor(cat, object_of);
    kan_add_object_datum(cat, datum_of);
    kan_add_is_equal_for_objects(cat, same_category);
    kan_add_is_equal_for_morphisms(cat, same_composite);
    kan_add_is_congruent_for_morphisms(cat, same_composite);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
    kan_add_identity_two_cell(cat, identity_two_cell);
    kan_add_vertical_pre_compose(cat, compose_vertically);
    kan_add_horizontal_pre_compose(cat, compose_horizontally);
    kan_add_is_well_defined_for_objects(cat, is_sound_object);
    kan_add_is_well_defined_for_morphisms(cat, is_sound_functor);
    kan_add_is_well_defined_for_two_cells(cat, is_sound_transformation);
    kan_add_direct_product(cat, product);
    kan_add_projection_in_factor_of_direct_product(cat, projection);
    kan_add_universal_morphism_into_direct_product(cat, tuple);
    kan_add_random_object_by_integer(cat, random_object);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_functor);
    return kan_finalize(cat);
}

/* ---- Script names ---- */

static KanValue *make_cat_object(const KanCall *call) {
    return kan_value(kan_object(cap_cat, call->argv[0]));
}

static KanValue *category_of_object(const KanCall *call) {
    return kan_datum(call->argv[0]);
}

bool define_category_of_categories(void) {
    KanFilter *is_category = kan_filter_named("IsCapCategory");
    as_cat_object = kan_new_attribute("AsCatObject", is_category);
    return kan_define("AsCatObject", as_cat_object) &&
           install_unary("AsCatObject", is_category, make_cat_object) &&
           kan_define("CapCat", cap_cat = build()) &&
           install_unary("AsCapCategory", kan_filter_named("IsCapCategoryAsCatObject"), category_of_object);
}
