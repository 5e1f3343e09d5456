/* Rings, matrices over them, and the categories of matrices. */
#include "categories/category.h"
#include "names/names.h"

static bool set_up(void) {
    /* Naming an operation or a property loads the plugin that declares it. */
    return kan_op("WeakKernelObject") != NULL && kan_global("IsSemisimpleCategory") != NULL && rings_init() &&
           define_ring_names() && define_matrix_names() && define_solver_names() && define_categories() &&
           add_saving();
}

KAN_PLUGIN(
    set_up,
    "package:LinearAlgebraForCAP package:MatricesForHomalg package:GaussForHomalg package:RingsForHomalg "
    "package:FreydCategoriesForCAP "
    "category:MatrixCategory(field) MatrixCategoryObject VectorSpaceObject VectorSpaceMorphism "
    "IsVectorSpaceObject IsVectorSpaceMorphism "
    "category:CategoryOfRows(ring) CategoryOfRowsObject CategoryOfRowsMorphism AsCategoryOfRowsMorphism "
    "IsMatrixCategory IsCategoryOfRows IsCategoryOfRowsObject IsCategoryOfRowsMorphism "
    "Dimension RankOfObject UnderlyingMatrix UnderlyingRing "
    "GF ZmodnZ HomalgRingOfIntegers HomalgRingOfIntegersInSingular HomalgRingOfIntegersInDefaultCAS "
    "HomalgFieldOfRationals HomalgFieldOfRationalsInSingular HomalgFieldOfRationalsInDefaultCAS CreateRing "
    "IsHomalgRing IsRing IsSemiring IsCommutative IsField IsFieldForHomalg IsPrimeField IsZmodnZ RingName "
    "RingDatum MinusOne "
    "IsHomalgRingElement IsPrimeFieldElement HomalgRingElement IsUnit "
    "IsHomalgMatrix HomalgMatrix HomalgSparseMatrix HomalgZeroMatrix HomalgIdentityMatrix "
    "HomalgDiagonalMatrix "
    "HomalgScalarMatrix HomalgRing UnionOfRows UnionOfColumns DiagMat CertainRows CertainColumns "
    "NrRows NumberRows NrCols NrColumns NumberColumns MatElm NonZeroEntries NonZeroRows NonZeroColumns "
    "ZeroRows "
    "ZeroColumns EntriesOfHomalgMatrix EntriesOfHomalgMatrixAsListList TransposedMatrix Involution "
    "KroneckerMat "
    "DualKroneckerMat ConvertMatrixToRow ConvertRowToMatrix "
    "BasisOfRows BasisOfColumns BasisOfRowModule BasisOfColumnModule DecideZeroRows DecideZeroColumns "
    "SyzygiesOfRows SyzygiesOfColumns ReducedSyzygiesOfRows ReducedSyzygiesOfColumns "
    "SyzygiesGeneratorsOfRows "
    "SyzygiesGeneratorsOfColumns RightDivide LeftDivide LeftInverse RightInverse Determinant "
    "RowRankOfMatrix ColumnRankOfMatrix ElementaryDivisors SmithNormalFormIntegerMat");
