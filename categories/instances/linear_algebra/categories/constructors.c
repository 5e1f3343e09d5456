/* The constructors MatrixCategory and CategoryOfRows, and the names of their cells in scripts. */
#include "category.h"

#include <string.h>

static struct {
    const char *name;
    KanFilter *is_category, *is_object, *is_morphism;
} kinds[CATEGORY_KINDS] = {[VECTOR_SPACES] = {"MatrixCategory"}, [ROWS] = {"CategoryOfRows"}};

static void set_properties(KanCategory *cat, const Ring *ring) {
    kan_set_linear_ring(cat, ring->value);
    kan_set_category_property(cat,
                              "IsLinearCategoryOverCommutativeRingWithFinitelyGeneratedFreeExternalHoms");
    kan_set_category_property(cat, "IsSkeletalCategory");
    kan_set_category_property(cat, "IsAdditiveCategory");
    kan_set_category_property(cat, "IsCategoryWithDecidableLifts");
    kan_set_category_property(cat, "IsCategoryWithDecidableColifts");
    if (has_kernels(ring))
        kan_set_category_property(cat, "IsPreAbelianCategory");
    if (ring->is_regular)
        kan_set_category_property(cat, "IsCategoryWithFiniteResolutions");
    if (ring->is_field)
        kan_set_category_property(cat, "IsSemisimpleCategory");
}

static KanCategory *new_category(CategoryKind kind, const Ring *ring) {
    KanCategory *cat =
        kan_category(kan_string_text(kan_string_printf("%s( %s )", kinds[kind].name, ring_name(ring))));
    if (!kan_set_filter(cat, kinds[kind].is_category))
        return NULL;
    kan_set_category_datum(cat, ring->value);
    kan_set_cell_filters(cat, kinds[kind].is_object, kinds[kind].is_morphism);
    kan_set_component(cat, "is_deterministic", kan_bool(true));
    set_properties(cat, ring);
    add_cells(cat);
    add_direct_sums(cat);
    add_kernels_and_lifts(cat);
    add_hom_structure(cat);
    add_linear_systems(cat);
    add_reductions(cat);
    kan_equip_when_declared(cat, "IsMonoidalCategory", add_tensor_product);
    if (kind == ROWS) {
        add_shortcuts(cat);
        add_weak_fiber_products(cat);
    }
    return kan_finalize(cat);
}

/* A ring gives the same category for as long as anything holds that category, but does not hold it itself. */
static KanCategory *category_over(CategoryKind kind, Ring *ring) {
    if (ring == NULL)
        return NULL;
    if (kind == VECTOR_SPACES && !ring->is_field)
        return kan_error(KAN_ERROR_ARGUMENT, "MatrixCategory needs a field; over %s, use CategoryOfRows",
                         ring_name(ring));
    KanValue **known = &ring->categories[kind], *alive = *known == NULL ? NULL : kan_weak_target(*known);
    if (alive != NULL)
        return kan_as_category(alive);
    KanCategory *cat = new_category(kind, ring);
    kan_release(*known);
    *known = kan_retain(kan_weak(cat));
    return cat;
}

static KanValue *matrix_category(KanValue *field) {
    return kan_value(category_over(VECTOR_SPACES, as_ring(field)));
}

static KanValue *category_of_rows(KanValue *ring) {
    return kan_value(category_over(ROWS, as_ring(ring)));
}

/* ---- Cells ---- */

static bool is_of_kind(KanCategory *cat, CategoryKind kind) {
    const Ring *ring = as_ring(kan_datum(cat));
    if (ring != NULL && ring->categories[kind] != NULL &&
        kan_weak_target(ring->categories[kind]) == kan_value(cat))
        return true;
    if (cat != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "expected a category made by %s, not %s", kinds[kind].name,
                      kan_category_name(cat));
    return false;
}

/* The category and the dimension may come in either order, as they do in CAP. */
static KanValue *object_of_kind(CategoryKind kind, KanValue *a, KanValue *b) {
    KanCategory *cat = kan_as_category(kan_is_category(b) ? b : a);
    return is_of_kind(cat, kind) ? kan_value(kan_object_constructor(cat, kan_is_category(b) ? a : b)) : NULL;
}

static KanValue *matrix_category_object(KanValue *a, KanValue *b) {
    return object_of_kind(VECTOR_SPACES, a, b);
}

static KanValue *vector_space_object(KanValue *dimension, KanValue *field) {
    return object_of_kind(VECTOR_SPACES, matrix_category(field), dimension);
}

static KanValue *rows_object(KanValue *a, KanValue *b) {
    return object_of_kind(ROWS, a, b);
}

/* The arguments are [ category, ] source, matrix, range. */
static KanValue *morphism_of_kind(CategoryKind kind, const KanCall *call) {
    KanValue *const *args = call->argv + call->argc - 3;
    KanObject *source = kan_as_object(args[0]), *range = kan_as_object(args[2]);
    KanCategory *cat = call->argc == 4 ? kan_as_category(call->argv[0]) : kan_category_of(source);
    return is_of_kind(cat, kind) ? kan_value(kan_morphism_constructor(cat, source, args[1], range)) : NULL;
}

static KanValue *vector_space_morphism(const KanCall *call) {
    return morphism_of_kind(VECTOR_SPACES, call);
}

static KanValue *rows_morphism(const KanCall *call) {
    return morphism_of_kind(ROWS, call);
}

static KanValue *matrix_over_category(const KanCall *call) {
    KanCategory *cat = kan_as_category(call->argv[1]);
    const Matrix *matrix = as_matrix(call->argv[0]);
    if (matrix == NULL)
        return NULL;
    return kan_value(kan_morphism_constructor(cat, space_of_dimension(cat, rows_of(matrix)), matrix->value,
                                              space_of_dimension(cat, columns_of(matrix))));
}

static KanValue *as_rows_morphism(KanValue *a, KanValue *b) {
    KanValue *cat = kan_is_category(b) ? b : a, *matrix = kan_is_category(b) ? a : b;
    return is_of_kind(kan_as_category(cat), ROWS)
               ? matrix_over_category(&(KanCall){KAN_ARGS(matrix, cat), NULL})
               : NULL;
}

/* Of a category of matrices, or of one of its cells. */
static KanValue *underlying_ring(const KanCall *call) {
    KanValue *given = call->argv[0];
    const Ring *ring = as_ring(kan_datum(kan_is_category(given) ? given : kan_value(kan_category_of(given))));
    return ring != NULL ? ring->value
                        : kan_error(KAN_ERROR_ARGUMENT, "%s has no underlying ring", kan_describe(given));
}

/* ---- Printing ---- */

static const char *name_of_space(KanObject *space) {
    const char *dimension = kan_string_text(kan_to_string(kan_datum(space)));
    const char *ring = ring_name(ring_of(kan_category_of(space)));
    return kan_string_text(kan_string_printf(strchr(ring, '/') != NULL ? "(%s)^%s" : "%s^%s", ring,
                                             dimension != NULL ? dimension : "?"));
}

static KanValue *show_space(const KanCall *call) {
    return kan_string(name_of_space(kan_as_object(call->argv[0])));
}

static KanValue *map_as_text(KanMorphism *map, const char *separator, KanValue *entries) {
    const char *text = kan_string_text(entries);
    return text == NULL ? NULL
                        : kan_string_printf("%s -> %s:%s%s", name_of_space(kan_source(map)),
                                            name_of_space(kan_range(map)), separator, text);
}

static KanValue *show_map(const KanCall *call) {
    KanMorphism *map = kan_as_morphism(call->argv[0]);
    return map_as_text(map, " ", kan_to_string(matrix_rows(matrix_of(map))));
}

static KanValue *view_map(const KanCall *call) {
    enum { FITS_A_LINE = 24 };
    KanMorphism *map = kan_as_morphism(call->argv[0]);
    const Matrix *matrix = matrix_of(map);
    bool is_large = matrix != NULL && rows_of(matrix) * (columns_of(matrix) + 1) > FITS_A_LINE;
    return is_large ? map_as_text(map, " ", kan_string("[ ... ]")) : show_map(call);
}

static KanValue *display_map(const KanCall *call) {
    KanMorphism *map = kan_as_morphism(call->argv[0]);
    return map_as_text(map, "\n", kan_display_string(kan_datum(map)));
}

/* ---- Names ---- */

static const KanBuiltin functions[] = {
    {"MatrixCategory", .unary = matrix_category},
    {"MatrixCategoryObject", .binary = matrix_category_object},
    {"VectorSpaceObject", .binary = vector_space_object},
    {"VectorSpaceMorphism", .call = vector_space_morphism, .min_args = 3, .max_args = 4},
    {"CategoryOfRows", .unary = category_of_rows},
    {"CategoryOfRowsObject", .binary = rows_object},
    {"CategoryOfRowsMorphism", .call = rows_morphism, .min_args = 3, .max_args = 4},
    {"AsCategoryOfRowsMorphism", .binary = as_rows_morphism},
};

static bool define_cells(CategoryKind kind, const char *category, const char *space, const char *map) {
    g_autofree char *matrix_and_category = g_strconcat("IsHomalgMatrix, ", category, NULL);
    const KanName names[] = {
        {KAN_NAME_FILTER, category, .filters = "IsCapCategory"},
        {KAN_NAME_FILTER, space, .filters = "IsCapCategoryObject"},
        {KAN_NAME_FILTER, map, .filters = "IsCapCategoryMorphism"},
        {KAN_NAME_DATUM, "Dimension", .filters = space},
        {KAN_NAME_DATUM, "RankOfObject", .filters = space},
        {KAN_NAME_DATUM, "UnderlyingMatrix", .filters = map},
        {KAN_NAME_METHOD, "UnderlyingRing", .filters = space, underlying_ring},
        {KAN_NAME_METHOD, "UnderlyingRing", .filters = map, underlying_ring},
        {KAN_NAME_METHOD, "/", .filters = matrix_and_category, matrix_over_category},
        {KAN_NAME_METHOD, "String", .filters = space, show_space},
        {KAN_NAME_METHOD, "ViewString", .filters = space, show_space},
        {KAN_NAME_METHOD, "String", .filters = map, show_map},
        {KAN_NAME_METHOD, "ViewString", .filters = map, view_map},
        {KAN_NAME_METHOD, "DisplayString", .filters = map, display_map},
    };
    if (!kan_define_names(names, G_N_ELEMENTS(names)))
        return false;
    kinds[kind].is_category = kan_filter_named(category);
    kinds[kind].is_object = kan_filter_named(space);
    kinds[kind].is_morphism = kan_filter_named(map);
    return true;
}

bool define_categories(void) {
    static const KanName ring = {KAN_NAME_METHOD, "UnderlyingRing", .filters = "IsCapCategory",
                                 underlying_ring};
    return kan_define_functions(functions, G_N_ELEMENTS(functions)) && kan_define_names(&ring, 1) &&
           define_cells(VECTOR_SPACES, "IsMatrixCategory", "IsVectorSpaceObject", "IsVectorSpaceMorphism") &&
           define_cells(ROWS, "IsCategoryOfRows", "IsCategoryOfRowsObject", "IsCategoryOfRowsMorphism");
}
