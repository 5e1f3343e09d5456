/* The constructors MatrixCategory and CategoryOfRows, and the names of their cells in scripts. */
#include "category.h"
#include "methods.h"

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
    kan_set_category_property(cat, "IsCategoryWithKernels");
    kan_set_category_property(cat, "IsCategoryWithCokernels");
    kan_set_category_property(cat, "IsCategoryWithDecidableLifts");
    kan_set_category_property(cat, "IsCategoryWithDecidableColifts");
    if (ring_is_field(ring))
        kan_set_category_property(cat, "IsSemisimpleCategory");
}

static KanCategory *new_category(CategoryKind kind, const Ring *ring) {
    KanCategory *cat =
        kan_category(kan_string_text(kan_string_printf("%s( %s )", kinds[kind].name, ring_name(ring))));
    if (!kan_set_filter(cat, kinds[kind].is_category))
        return NULL;
    kan_set_category_datum(cat, ring->value);
    kan_set_cell_filters(cat, kinds[kind].is_object, kinds[kind].is_morphism);
    set_properties(cat, ring);
    add_cells(cat);
    add_direct_sums(cat);
    add_kernels_and_lifts(cat);
    add_hom_structure(cat);
    kan_equip_when_declared(cat, "IsMonoidalCategory", add_tensor_product);
    if (kind == ROWS) {
        add_shortcuts(cat);
        add_weak_fiber_products(cat);
        add_smith_forms(cat);
    }
    return kan_finalize(cat);
}

/* A ring gives the same category for as long as anything holds that category, but does not hold it itself. */
static KanCategory *category_over(CategoryKind kind, Ring *ring) {
    if (ring == NULL)
        return NULL;
    if (kind == VECTOR_SPACES && !ring_is_field(ring))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "MatrixCategory needs a field; over the integers, use CategoryOfRows");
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

static bool install_division(const char *category) {
    return install("/", KAN_LIST(kan_filter_named("IsHomalgMatrix"), kan_filter_named(category)),
                   matrix_over_category);
}

static KanValue *datum(const KanCall *call) {
    return kan_datum(call->argv[0]);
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
    return kan_string_text(kan_string_printf("%s^%s", ring, dimension != NULL ? dimension : "?"));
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

/* ---- The plugin ---- */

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

static bool define_cells(CategoryKind kind, const char *object_filter, const char *morphism_filter) {
    kinds[kind].is_category =
        define_filter(kan_string_text(kan_string_printf("Is%s", kinds[kind].name)), "IsCapCategory");
    kinds[kind].is_object = define_filter(object_filter, "IsCapCategoryObject");
    kinds[kind].is_morphism = define_filter(morphism_filter, "IsCapCategoryMorphism");
    KanList *space = KAN_LIST(kinds[kind].is_object), *map = KAN_LIST(kinds[kind].is_morphism);
    return install("Dimension", space, datum) && install("RankOfObject", space, datum) &&
           install("UnderlyingMatrix", map, datum) && install("UnderlyingRing", space, underlying_ring) &&
           install("UnderlyingRing", map, underlying_ring) && install("String", space, show_space) &&
           install("ViewString", space, show_space) && install("String", map, show_map) &&
           install("ViewString", map, view_map) && install("DisplayString", map, display_map);
}

static bool set_up(void) {
    /* Naming an operation or a property loads the plugin that declares it. */
    return kan_op("WeakKernelObject") != NULL && kan_global("IsSemisimpleCategory") != NULL && rings_init() &&
           define_matrix_names() && kan_define_functions(functions, G_N_ELEMENTS(functions)) &&
           define_operation("Dimension") && define_operation("RankOfObject") &&
           define_operation("UnderlyingMatrix") && define_operation("UnderlyingRing") &&
           install("UnderlyingRing", KAN_LIST(kan_filter_named("IsCapCategory")), underlying_ring) &&
           define_cells(VECTOR_SPACES, "IsVectorSpaceObject", "IsVectorSpaceMorphism") &&
           define_cells(ROWS, "IsCategoryOfRowsObject", "IsCategoryOfRowsMorphism") &&
           install_division("IsMatrixCategory") && install_division("IsCategoryOfRows") && add_saving();
}

KAN_PLUGIN(
    set_up,
    "package:LinearAlgebraForCAP package:MatricesForHomalg package:AdditiveClosuresForCAP "
    "package:FreydCategoriesForCAP "
    "category:MatrixCategory(field) MatrixCategoryObject VectorSpaceObject VectorSpaceMorphism "
    "IsVectorSpaceObject IsVectorSpaceMorphism "
    "category:CategoryOfRows(ring) CategoryOfRowsObject CategoryOfRowsMorphism AsCategoryOfRowsMorphism "
    "IsMatrixCategory IsCategoryOfRows IsCategoryOfRowsObject IsCategoryOfRowsMorphism "
    "Dimension RankOfObject UnderlyingMatrix UnderlyingRing "
    "GF HomalgRingOfIntegers HomalgFieldOfRationals IsPrimeField IsPrimeFieldElement "
    "IsHomalgMatrix HomalgMatrix HomalgZeroMatrix HomalgIdentityMatrix HomalgDiagonalMatrix HomalgRing "
    "UnionOfRows UnionOfColumns CertainRows CertainColumns NrRows NumberRows NrCols NrColumns NumberColumns "
    "EntriesOfHomalgMatrix EntriesOfHomalgMatrixAsListList TransposedMatrix KroneckerMat BasisOfRows "
    "BasisOfColumns RowRankOfMatrix ColumnRankOfMatrix SyzygiesOfRows SyzygiesOfColumns RightDivide "
    "LeftDivide ElementaryDivisors");
