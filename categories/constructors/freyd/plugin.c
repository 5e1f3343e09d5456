/* The constructor FreydCategory, and the names of its cells in scripts. */
#include "freyd.h"

/* FreydCategory is an attribute of the base, which is why a base has just one. */
static KanOperation *freyd_attribute;
static KanFilter *is_category, *is_object, *is_morphism;

static const char *first_missing(KanCategory *cat, const char *const *operations) {
    while (*operations != NULL && kan_can_compute(cat, *operations))
        operations++;
    return *operations;
}

bool computes_all(KanCategory *cat, const char *const *operations) {
    return first_missing(cat, operations) == NULL;
}

static bool check_base(KanCategory *base) {
    static const char *const needed[] = {"IsEqualForObjects",
                                         "IsEqualForMorphisms",
                                         "IdentityMorphism",
                                         "PreCompose",
                                         "ZeroMorphism",
                                         "AdditionForMorphisms",
                                         "AdditiveInverseForMorphisms",
                                         "ZeroObject",
                                         "DirectSum",
                                         "UniversalMorphismIntoDirectSum",
                                         "UniversalMorphismFromDirectSum",
                                         "ProjectionInFactorOfDirectSum",
                                         "InjectionOfCofactorOfDirectSum",
                                         NULL};
    const char *name = kan_category_name(base), *missing = first_missing(base, needed);
    if (!kan_is_finalized(base))
        kan_set_error(KAN_ERROR_ARGUMENT, "FreydCategory: %s is not finalized", name);
    else if (!kan_has_category_property(base, "IsAdditiveCategory"))
        kan_set_error(KAN_ERROR_ARGUMENT, "FreydCategory: %s is not known to be additive", name);
    else if (missing != NULL)
        kan_set_error(KAN_ERROR_NOT_COMPUTABLE, "FreydCategory: %s cannot compute %s", name, missing);
    else
        return true;
    return false;
}

static KanValue *new_freyd_category(const KanCall *call) {
    KanCategory *base = kan_as_category(call->argv[0]);
    if (base == NULL || !check_base(base))
        return NULL;
    KanCategory *cat =
        kan_category(kan_string_text(kan_string_printf("FreydCategory( %s )", kan_category_name(base))));
    if (!kan_set_category_datum(cat, base) || !kan_set_filter(cat, is_category))
        return NULL;
    kan_set_cell_filters(cat, is_object, is_morphism);
    add_cells(cat);
    add_additive_structure(cat);
    add_abelian_structure(cat);
    add_lifts(cat);
    add_hom_structure(cat);
    add_simplification(cat);
    add_random_cells(cat);
    return kan_value(kan_finalize(cat));
}

KanCategory *freyd_category(KanCategory *base) {
    return kan_as_category(kan_get_attribute(base, freyd_attribute));
}

/* ---- Cells. Each constructor may be given the Freyd category first. ---- */

/* The category for a cell of the base, which is the call's argument `index` of `count` after the category. */
static KanCategory *category_for(const KanCall *call, size_t index, size_t count) {
    KanCategory *cat = freyd_category(kan_category_of(call->argv[call->argc - count + index]));
    if (cat != NULL && call->argc > count && call->argv[0] != kan_value(cat))
        return kan_error(KAN_ERROR_ARGUMENT, "the first argument must be %s, not %s", kan_category_name(cat),
                         kan_describe(call->argv[0]));
    return cat;
}

static KanValue *object_from_relations(const KanCall *call) {
    return kan_value(kan_object_constructor(category_for(call, 0, 1), call->argv[call->argc - 1]));
}

static KanValue *morphism_from_datum(const KanCall *call) {
    KanValue *const *args = call->argv + call->argc - 3;
    return kan_value(kan_morphism_constructor(category_for(call, 1, 3), kan_as_object(args[0]), args[1],
                                              kan_as_object(args[2])));
}

static KanValue *as_object(const KanCall *call) {
    return kan_value(free_object(category_for(call, 0, 1), kan_as_object(call->argv[call->argc - 1])));
}

static KanValue *as_morphism(const KanCall *call) {
    return kan_value(free_morphism(category_for(call, 0, 1), kan_as_morphism(call->argv[call->argc - 1])));
}

static KanValue *datum(const KanCall *call) {
    return kan_datum(call->argv[0]);
}

/* ---- Modules over the rings of the linear algebra plugin ---- */

/* NULL, without an error, unless the relations are a matrix. */
static KanValue *relation_matrix(KanObject *a) {
    KanValue *datum = kan_datum(relations(a));
    return datum != NULL && kan_has_filter(datum, kan_filter_named("IsHomalgMatrix")) ? datum : NULL;
}

static KanValue *invariant_factors(const KanCall *call) {
    KanValue *matrix = relation_matrix(kan_as_object(call->argv[0]));
    if (matrix == NULL)
        return kan_error(
            KAN_ERROR_ARGUMENT,
            "InvariantFactors needs an object of FreydCategory( CategoryOfRows( R ) ), not of %s",
            kan_category_name(kan_category_of(call->argv[0])));
    KanList *divisors = kan_as_list(kan_call(kan_global("ElementaryDivisors"), KAN_ARGS(matrix)));
    int64_t count = 0;
    if (divisors == NULL || !kan_to_int64(kan_call(kan_global("NrColumns"), KAN_ARGS(matrix)), &count))
        return NULL;
    KanList *factors = kan_list();
    KAN_FOREACH (KanValue, divisor, divisors)
        if (kan_equal(divisor, kan_int(1)) == KAN_FALSE)
            factors = kan_list_add(factors, divisor);
    for (size_t i = kan_list_length(divisors); factors != NULL && i < (size_t)count; i++)
        factors = kan_list_add(factors, kan_int(0));
    return kan_value(factors);
}

/* ---- Printing ---- */

static KanValue *show(const char *what, KanValue *datum_as_text) {
    const char *text = kan_string_text(datum_as_text);
    return text == NULL ? NULL : kan_string_printf("<%s %s>", what, text);
}

static const char *what_is(KanValue *cell) {
    return kan_is_object(cell) ? "the cokernel of" : "the morphism induced by";
}

static KanValue *print_cell(const KanCall *call) {
    return show(what_is(call->argv[0]), kan_to_string(datum(call)));
}

static KanValue *view_cell(const KanCall *call) {
    return show(what_is(call->argv[0]), kan_view_string(datum(call)));
}

static KanValue *display_cell(const KanCall *call) {
    const char *text = kan_string_text(kan_display_string(datum(call)));
    return text == NULL ? NULL : kan_string_printf("%s %s", what_is(call->argv[0]), text);
}

/* ---- Saving. The cells need nothing more. ---- */

static KanList *category_parts(KanValue *cat) {
    return KAN_LIST(kan_datum(cat));
}

static KanValue *build_category(const KanCall *call) {
    return kan_value(freyd_category(kan_as_category(call->argv[0])));
}

/* ---- The plugin ---- */

static bool install(KanOperation *operation, KanFilter *filter, KanCFunction function) {
    KanValue *method = kan_function("a method for Freyd categories", function, 1, 1, (KanValue *)NULL);
    return kan_install_method(operation, &(KanMethod){.filters = KAN_LIST(filter), .function = method});
}

static bool define_operation(const char *name, KanFilter *filter, KanCFunction function) {
    KanOperation *operation = kan_new_operation(name, NULL);
    return kan_define(name, operation) && install(operation, filter, function);
}

static KanFilter *define_cells(const char *name, const char *super) {
    KanFilter *filter = kan_new_category_filter(name, kan_filter_named(super));
    bool defined = kan_define(name, filter) && install(kan_operation_named("String"), filter, print_cell) &&
                   install(kan_operation_named("ViewString"), filter, view_cell) &&
                   install(kan_operation_named("DisplayString"), filter, display_cell);
    return defined ? filter : NULL;
}

static bool set_up(void) {
    static const KanBuiltin functions[] = {
        {"FreydCategoryObject", .call = object_from_relations, .min_args = 1, .max_args = 2},
        {"FreydCategoryMorphism", .call = morphism_from_datum, .min_args = 3, .max_args = 4},
        {"AsFreydCategoryObject", .call = as_object, .min_args = 1, .max_args = 2},
        {"AsFreydCategoryMorphism", .call = as_morphism, .min_args = 1, .max_args = 2},
    };
    freyd_attribute = kan_new_attribute("FreydCategory", NULL);
    is_category = kan_new_category_filter("IsFreydCategory", kan_filter_named("IsCapCategory"));
    is_object = define_cells("IsFreydCategoryObject", "IsCapCategoryObject");
    is_morphism = define_cells("IsFreydCategoryMorphism", "IsCapCategoryMorphism");
    /* Naming one of them loads the weak kernels. */
    return kan_op("WeakKernelObject") != NULL && kan_define("FreydCategory", freyd_attribute) &&
           install(freyd_attribute, kan_filter_named("IsObject"), new_freyd_category) &&
           kan_define("IsFreydCategory", is_category) &&
           kan_add_saving(&(KanSaving){"FreydCategory", is_category, category_parts, build_category, 1}) &&
           kan_define_functions(functions, G_N_ELEMENTS(functions)) &&
           define_operation("RelationMorphism", is_object, datum) &&
           define_operation("UnderlyingMorphism", is_morphism, datum) &&
           define_operation("InvariantFactors", is_object, invariant_factors);
}

KAN_PLUGIN(
    set_up,
    "package:FreydCategoriesForCAP category:FreydCategory(category) FreydCategoryObject "
    "FreydCategoryMorphism AsFreydCategoryObject AsFreydCategoryMorphism RelationMorphism "
    "UnderlyingMorphism InvariantFactors IsFreydCategory IsFreydCategoryObject IsFreydCategoryMorphism");
