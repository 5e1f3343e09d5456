/* Products of categories. The product of none is the terminal category. */
#include "constructors.h"
#include "product_lists.h"

static Kinds kinds;

/* Weak pointers to the products that have the category as their first factor. */
static const char products_component[] = "ProductCategories";

static bool has_factors(KanCategory *product, KanList *factors) {
    KanList *own = kan_as_list(kan_wrapped_base(product));
    bool same = kan_list_length(own) == kan_list_length(factors);
    for (size_t i = 1; same && i <= kan_list_length(own); i++)
        same = kan_list_get(own, i) == kan_list_get(factors, i);
    return same;
}

/* The product if it exists. Otherwise `living` has received the pointers to the others that still live. */
static KanCategory *recall(KanList *factors, KanList *living) {
    KanValue *known = kan_component(kan_list_get(factors, 1), products_component);
    if (known == NULL)
        kan_clear_error();
    KAN_FOREACH (KanValue, weak, known != NULL ? kan_as_list(known) : NULL) {
        KanValue *product = kan_weak_target(weak);
        if (product != NULL && has_factors(kan_as_category(product), factors))
            return kan_as_category(product);
        if (product != NULL)
            kan_list_add(living, weak);
    }
    return NULL;
}

static const char *name_of_product(KanList *factors) {
    g_autoptr(GString) name = g_string_new(NULL);
    KAN_FOREACH (KanCategory, factor, factors)
        g_string_append_printf(name, "%s%s", name->len > 0 ? ", " : "ProductCategory( ",
                               kan_category_name(factor));
    return kan_string_text(kan_string_printf("%s )", name->str));
}

/* Where each factor is its own range category, kan_wrap_category sees to it. */
static bool set_range(KanCategory *cat, KanList *factors) {
    KanList *ranges = kan_list();
    bool all_own = true;
    KAN_FOREACH (KanCategory, factor, factors) {
        if (kan_range_category(factor) == NULL || !kan_is_finalized(factor))
            return true;
        all_own &= kan_range_category(factor) == factor;
        kan_list_add(ranges, kan_range_category(factor));
    }
    return all_own || kan_set_range_category(cat, product_category(ranges));
}

KanCategory *product_category(KanList *factors) {
    for (size_t i = 1; i <= kan_list_length(factors); i++) {
        if (kan_as_category(kan_list_get(factors, i)) == NULL) {
            kan_prefix_error("ProductCategory, factor %zu: ", i);
            return NULL;
        }
    }
    if (factors == NULL || !kan_check_progress())
        return NULL;
    if (kan_list_length(factors) == 0)
        return terminal_category();
    KanList *living = kan_list();
    KanCategory *cat = recall(factors, living);
    if (cat != NULL)
        return cat;
    cat = category_of_kind(&kinds, name_of_product(factors));
    bool made =
        set_range(cat, factors) && kan_wrap_category(cat, factors, NULL) && add_list_operations(cat) &&
        kan_finalize(cat) != NULL &&
        kan_set_component(kan_list_get(factors, 1), products_component, kan_list_add(living, kan_weak(cat)));
    return made ? cat : NULL;
}

static KanList *the_objects(KanCategory *cat) {
    return KAN_LIST(kan_wrap_object(cat, kan_list()));
}

static KanList *the_morphisms(KanCategory *cat) {
    return KAN_LIST(kan_wrap_morphism(cat, kan_list()));
}

static KanList *no_generators(G_GNUC_UNUSED KanCategory *cat) {
    return kan_list();
}

static KanList *morphisms_between(KanCategory *cat, G_GNUC_UNUSED KanObject *a, G_GNUC_UNUSED KanObject *b) {
    return the_morphisms(cat);
}

KanCategory *terminal_category(void) {
    static KanCategory *terminal;
    if (terminal != NULL)
        return terminal;
    KanCategory *cat = category_of_kind(&kinds, "TerminalCategory( )");
    kan_set_linear_ring(cat, kan_global("Integers"));
    kan_wrap_category(cat, kan_list(), NULL);
    kan_set_category_property(cat, "IsFiniteCategory");
    kan_add_set_of_objects_of_category(cat, the_objects);
    kan_add_set_of_morphisms_of_finite_category(cat, the_morphisms);
    kan_add_set_of_generating_morphisms_of_category(cat, no_generators);
    kan_add_morphisms_of_external_hom(cat, morphisms_between);
    return terminal = kan_retain(kan_finalize(cat));
}

/* ---- Script names ---- */

static KanValue *product_by_script(const KanCall *call) {
    bool listed = call->argc == 1 && kan_is_list(call->argv[0]);
    return kan_value(
        product_category(listed ? kan_as_list(call->argv[0]) : kan_list_of(call->argc, call->argv)));
}

static KanValue *terminal_by_script(G_GNUC_UNUSED const KanCall *call) {
    return kan_value(terminal_category());
}

static KanCategory *as_product(KanValue *value) {
    if (kan_has_filter(value, kinds.category))
        return kan_as_category(value);
    return kan_error(KAN_ERROR_ARGUMENT, "expected a product of categories, but got %s",
                     kan_is_category(value) ? kan_category_name(kan_as_category(value))
                                            : kan_describe(value));
}

static KanValue *product_object(KanValue *cat, KanValue *components) {
    return kan_value(kan_wrap_object(as_product(cat), components));
}

static KanValue *product_morphism(KanValue *cat, KanValue *components) {
    return kan_value(kan_wrap_morphism(as_product(cat), components));
}

/* The components know their ends, so ends that stand around them are only compared. */
static KanValue *product_morphism_by_script(const KanCall *call) {
    if (call->argc == 2)
        return product_morphism(call->argv[0], call->argv[1]);
    if (call->argc == 3)
        return kan_error(KAN_ERROR_ARGUMENT, "ProductCategoryMorphism takes both ends, or none");
    KanMorphism *f = kan_wrap_morphism(as_product(call->argv[0]), call->argv[2]);
    KanTruth fit = kan_equal(KAN_LIST(kan_source(f), kan_range(f)), KAN_LIST(call->argv[1], call->argv[3]));
    if (fit == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "ProductCategoryMorphism: the components have other ends");
    return fit == KAN_TRUE ? kan_value(f) : NULL;
}

static KanValue *product_two_cell(KanValue *cat, KanValue *components) {
    return kan_value(kan_wrap_two_cell(as_product(cat), components));
}

static KanValue *unique_object(KanValue *cat) {
    return product_object(cat, kan_value(kan_list()));
}

static KanValue *unique_morphism(KanValue *cat) {
    return product_morphism(cat, kan_value(kan_list()));
}

static KanValue *components_of(KanValue *value) {
    KanValue *cat = is_cell(value) ? kan_value(kan_category_of(value)) : value;
    if (cat == NULL || as_product(cat) == NULL)
        return NULL;
    return is_cell(value) ? kan_unwrap(value) : kan_wrapped_base(kan_as_category(cat));
}

static KanValue *components(const KanCall *call) {
    return components_of(call->argv[0]);
}

static KanValue *component(const KanCall *call) {
    return kan_call(kan_global("[]"), KAN_ARGS(components_of(call->argv[0]), call->argv[1]));
}

static bool install_indexing(KanFilter *filter) {
    KanMethod method = {.filters = KAN_LIST(filter, kan_filter_named("IsInt")),
                        .other = true,
                        .function = kan_function("Component", component, 2, 2, NULL)};
    return kan_install_method(kan_operation_named("[]"), &method);
}

bool define_products(void) {
    static const KanBuiltin names[] = {
        {.name = "ProductCategory", product_by_script, 1, KAN_VARIADIC},
        {.name = "ProductCategoryObject", .binary = product_object},
        {.name = "ProductCategoryMorphism", product_morphism_by_script, 2, 4},
        {.name = "ProductCategoryTwoCell", .binary = product_two_cell},
        {.name = "Component", component, 2, 2},
        {.name = "TerminalCategory", terminal_by_script, 0, 0},
        {.name = "TerminalCategoryWithSingleObject", terminal_by_script, 0, 0},
        {.name = "UniqueObject", .unary = unique_object},
        {.name = "UniqueMorphism", .unary = unique_morphism},
    };
    return define_kinds(&kinds, "IsCapProductCategory", "IsCapCategoryProductObject",
                        "IsCapCategoryProductMorphism") &&
           kan_define_functions(names, G_N_ELEMENTS(names)) &&
           install_unary("Components", kinds.category, components) &&
           install_unary("Components", kan_filter_named("IsCapCategoryCell"), components) &&
           install_indexing(kinds.category) && install_indexing(kinds.object) &&
           install_indexing(kinds.morphism);
}
