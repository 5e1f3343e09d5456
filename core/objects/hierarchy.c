/* The built-in filters and families, and what implies what. */
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

KanBuiltinFilters kan_filters;
KanBuiltinFamilies kan_families;

#define F kan_filters
/* The and-filter of the filters with these names. */
#define ALL(...) all_of((KanFilter *const[]){__VA_ARGS__, NULL})
#define CATEGORY(name, super) (F.name = kan_ref(kan_new_category_filter(#name, super)))
#define REPRESENTATION(name, super)                                                                          \
    (F.name = kan_ref(kan_simple_filter(#name, KAN_FILTER_REPRESENTATION, super)))
#define PROPERTY(name, domain) (F.name = kan_ref(kan_new_property(#name, domain)->truth))
#define SYNONYM(name, filter) (F.name = kan_ref(filter))
#define FAMILY(name, required, implied)                                                                      \
    (kan_families.name = kan_ref(kan_new_family(#name, required, implied)))

static KanFilter *all_of(KanFilter *const *filters) {
    KanFilter *all = filters[0];
    while (*++filters != NULL)
        all = kan_filter_and(all, *filters);
    return all;
}

static void make_basic_filters(void) {
    SYNONYM(IsObject, kan_filter_of_parts(0, NULL));
    F.IsObject->name = g_strdup("IsObject");
    REPRESENTATION(IsInternalRep, NULL);
    REPRESENTATION(IsDataObjectRep, NULL);
    REPRESENTATION(IsComponentObjectRep, NULL);
    REPRESENTATION(IsPositionalObjectRep, NULL);
    REPRESENTATION(IsAttributeStoringRep, F.IsComponentObjectRep);
    SYNONYM(IsNoImmediateMethodsObject, kan_new_filter("IsNoImmediateMethodsObject", 1));
    CATEGORY(IsCopyable, NULL);
    CATEGORY(IsMutable, F.IsCopyable);
    CATEGORY(IsFamily, NULL);
    CATEGORY(IsType, NULL);
    CATEGORY(IsFunction, NULL);
    CATEGORY(IsOperation, F.IsFunction);
    CATEGORY(IsBool, NULL);
    CATEGORY(IsChar, NULL);
    CATEGORY(IsRecord, NULL);
    CATEGORY(IsIterator, NULL);
}

static void make_element_filters(void) {
    CATEGORY(IsExtAElement, NULL);
    CATEGORY(IsNearAdditiveElement, F.IsExtAElement);
    CATEGORY(IsNearAdditiveElementWithZero, F.IsNearAdditiveElement);
    CATEGORY(IsNearAdditiveElementWithInverse, F.IsNearAdditiveElementWithZero);
    CATEGORY(IsAdditiveElement, F.IsNearAdditiveElement);
    SYNONYM(IsAdditiveElementWithZero, ALL(F.IsNearAdditiveElementWithZero, F.IsAdditiveElement));
    SYNONYM(IsAdditiveElementWithInverse, ALL(F.IsNearAdditiveElementWithInverse, F.IsAdditiveElement));
    CATEGORY(IsExtLElement, NULL);
    CATEGORY(IsExtRElement, NULL);
    CATEGORY(IsMultiplicativeElement, ALL(F.IsExtLElement, F.IsExtRElement));
    CATEGORY(IsMultiplicativeElementWithOne, F.IsMultiplicativeElement);
    CATEGORY(IsMultiplicativeElementWithInverse, F.IsMultiplicativeElementWithOne);
    CATEGORY(IsAssociativeElement, F.IsMultiplicativeElement);
    CATEGORY(IsCommutativeElement, F.IsMultiplicativeElement);
    CATEGORY(IsAdditivelyCommutativeElement, F.IsNearAdditiveElement);
    SYNONYM(IsRingElement, ALL(F.IsAdditiveElementWithInverse, F.IsMultiplicativeElement));
    SYNONYM(IsRingElementWithOne, ALL(F.IsAdditiveElementWithInverse, F.IsMultiplicativeElementWithOne));
    SYNONYM(IsRingElementWithInverse,
            ALL(F.IsAdditiveElementWithInverse, F.IsMultiplicativeElementWithInverse));
    SYNONYM(IsScalar, F.IsRingElementWithInverse);
    CATEGORY(IsPerm, ALL(F.IsMultiplicativeElementWithInverse, F.IsAssociativeElement));
}

static void make_number_filters(void) {
    CATEGORY(IsCyclotomic, ALL(F.IsScalar, F.IsAssociativeElement, F.IsCommutativeElement,
                               F.IsAdditivelyCommutativeElement));
    CATEGORY(IsCyc, F.IsCyclotomic);
    CATEGORY(IsInfinity, F.IsCyclotomic);
    CATEGORY(IsRat, F.IsCyc);
    CATEGORY(IsInt, F.IsRat);
    CATEGORY(IsPosRat, F.IsRat);
    CATEGORY(IsNegRat, F.IsRat);
    CATEGORY(IsZeroCyc, F.IsInt);
    SYNONYM(IsPosInt, ALL(F.IsInt, F.IsPosRat));
    SYNONYM(IsNegInt, ALL(F.IsInt, F.IsNegRat));
    REPRESENTATION(IsSmallIntRep, F.IsInternalRep);
}

static void make_list_filters(void) {
    CATEGORY(IsListOrCollection, NULL);
    CATEGORY(IsCollection, F.IsListOrCollection)->from_contents = true;
    CATEGORY(IsDomain, F.IsCollection);
    CATEGORY(IsList, F.IsListOrCollection);
    CATEGORY(IsDenseList, F.IsList)->from_contents = true;
    CATEGORY(IsHomogeneousList, F.IsDenseList)->from_contents = true;
    CATEGORY(IsTable, ALL(F.IsHomogeneousList, F.IsCollection))->from_contents = true;
    CATEGORY(IsString, F.IsHomogeneousList)->from_contents = true;
    CATEGORY(IsRange, F.IsHomogeneousList)->from_contents = true;
    REPRESENTATION(IsPlistRep, F.IsInternalRep);
    REPRESENTATION(IsStringRep, ALL(F.IsInternalRep, F.IsString));
    REPRESENTATION(IsRangeRep, ALL(F.IsInternalRep, F.IsRange));
    CATEGORY(IsGeneralizedRowVector, ALL(F.IsList, F.IsAdditiveElementWithInverse));
    CATEGORY(IsMultiplicativeGeneralizedRowVector, F.IsGeneralizedRowVector);
    CATEGORY(IsListDefault, F.IsMultiplicativeGeneralizedRowVector);
    PROPERTY(IsFinite, F.IsListOrCollection);
    PROPERTY(IsEmpty, F.IsListOrCollection);
    PROPERTY(IsSSortedList, F.IsObject);
    PROPERTY(IsSortedList, F.IsObject);
    PROPERTY(IsDuplicateFree, F.IsObject);
    F.IsSSortedList->from_contents = F.IsSSortedList->super->from_contents = true;
    kan_install_true_method(ALL(F.IsSortedList, F.IsDuplicateFree), F.IsSSortedList);
    kan_install_true_method(F.IsFinite, F.IsEmpty);
    kan_install_true_method(F.IsHomogeneousList, ALL(F.IsList, F.IsCollection));
}

static void make_collection_filters(void) {
    SYNONYM(IsCyclotomicCollection, kan_category_collections(F.IsCyclotomic));
    SYNONYM(IsCyclotomicCollColl, kan_category_collections(F.IsCyclotomicCollection));
    SYNONYM(IsPermCollection, kan_category_collections(F.IsPerm));
    SYNONYM(IsRingElementCollection, kan_category_collections(F.IsRingElement));
    SYNONYM(IsRingElementCollColl, kan_category_collections(F.IsRingElementCollection));
    SYNONYM(IsRowVector, ALL(F.IsHomogeneousList, kan_category_collections(F.IsAdditiveElementWithInverse)));
    SYNONYM(IsMatrix, ALL(F.IsTable, F.IsRingElementCollColl));
}

static void make_families(void) {
    FAMILY(FamilyOfFamilies, NULL, F.IsFamily);
    FAMILY(FamilyOfTypes, NULL, F.IsType);
    FAMILY(CyclotomicsFamily, NULL, F.IsCyclotomic);
    FAMILY(BooleanFamily, NULL, F.IsBool);
    FAMILY(CharsFamily, NULL, F.IsChar);
    FAMILY(FunctionsFamily, NULL, F.IsFunction);
    FAMILY(RecordsFamily, NULL, F.IsRecord);
    FAMILY(ListsFamily, NULL, F.IsList);
    FAMILY(IteratorsFamily, NULL, F.IsIterator);
    FAMILY(PermutationsFamily, NULL, F.IsPerm);
    FAMILY(InternalObjectsFamily, NULL, NULL);
}

bool kan_objects_init(void) {
    make_basic_filters();
    make_element_filters();
    make_number_filters();
    make_list_filters();
    make_collection_filters();
    make_families();
    kan_make_builtin_types();
    return true;
}
