/* Categories that are made from categories, and the functors between them. */
#include "constructors.h"

#include "categories/constructors/theories.h"

KanFilter *define_filter(const char *name, const char *super) {
    KanFilter *filter = kan_new_filter(name, 1);
    return kan_install_true_method(kan_filter_named(super), filter) && kan_define(name, filter) ? filter
                                                                                                : NULL;
}

bool define_kinds(Kinds *kinds, const char *category, const char *object, const char *morphism) {
    return (kinds->category = define_filter(category, "IsCapCategory")) != NULL &&
           (kinds->object = define_filter(object, "IsCapCategoryObject")) != NULL &&
           (kinds->morphism = define_filter(morphism, "IsCapCategoryMorphism")) != NULL;
}

KanCategory *category_of_kind(const Kinds *kinds, const char *name) {
    /* Each product of a category with itself would double the name. */
    enum { LONGEST_NAME = 1000 };
    if (name != NULL && g_utf8_strlen(name, -1) > LONGEST_NAME)
        name = kan_string_text(
            kan_string_printf("%.*s...", (int)(g_utf8_offset_to_pointer(name, LONGEST_NAME) - name), name));
    KanCategory *cat = kan_category(name);
    return kan_set_filter(cat, kinds->category) && kan_set_cell_filters(cat, kinds->object, kinds->morphism)
               ? cat
               : NULL;
}

bool install_unary(const char *operation, KanFilter *filter, KanCFunction function) {
    KanOperation *methods = kan_shared_operation(operation);
    KanMethod method = {.filters = KAN_LIST(filter),
                        .other = true,
                        .function = kan_function(operation, function, 1, 1, NULL)};
    return method.filters != NULL && kan_install_method(methods, &method);
}

KanValue *wrap_like(KanCategory *cat, KanValue *like, KanAny underlying) {
    if (kan_is_object(like))
        return kan_value(kan_wrap_object(cat, underlying));
    return kan_is_morphism(like) ? kan_value(kan_wrap_morphism(cat, underlying))
                                 : kan_value(kan_wrap_two_cell(cat, underlying));
}

bool is_cell(KanValue *value) {
    return kan_is_morphism(value) || kan_is_object(value) || kan_is_two_cell(value);
}

KanValue *nothing_if(bool done) {
    return done ? kan_nothing() : NULL;
}

static bool setup(void) {
    return define_opposites() && define_products() && define_wrappers() && define_category_of_categories() &&
           define_functors() && define_transformations() && define_saving() && define_functor_saving() &&
           constructors_add_theories() && find_product_functions();
}

KAN_PLUGIN(
    setup,
    "category:Opposite(category) OppositeCategory IsCapOppositeCategory IsCapCategoryOppositeObject "
    "IsCapCategoryOppositeMorphism "
    "category:ProductCategory(categories) ProductCategoryObject ProductCategoryMorphism "
    "ProductCategoryTwoCell Components Component IsCapProductCategory IsCapCategoryProductObject "
    "IsCapCategoryProductMorphism "
    "category:TerminalCategory() TerminalCategoryWithSingleObject UniqueObject UniqueMorphism "
    "category:WrapperCategory(category) WrapCategory ModelingCategory UnderlyingCell IsWrapperCapCategory "
    "AsObjectInWrapperCategory AsMorphismInWrapperCategory AsTwoCellInWrapperCategory "
    "category:CapCat AsCatObject AsCapCategory IsCapCategoryAsCatObject "
    "CapFunctor IsCapFunctor IdentityFunctor AddObjectFunction AddMorphismFunction ApplyFunctor "
    "SourceOfFunctor RangeOfFunctor InputSignature ObjectCache MorphismCache DeactivateCachingObject "
    "ActivateCachingObject SavedAsCall "
    "NaturalTransformation IsCapNaturalTransformation AddNaturalTransformationFunction "
    "ApplyNaturalTransformation HorizontalPreComposeNaturalTransformationWithFunctor "
    "HorizontalPreComposeFunctorWithNaturalTransformation" CONSTRUCTORS_NAMES);
