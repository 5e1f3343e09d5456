/* The filters, families and types of built-in values. */
#ifndef KAN_CORE_OBJECTS_BUILTIN_H
#define KAN_CORE_OBJECTS_BUILTIN_H

#include "core/objects/type.h"

G_BEGIN_DECLS

/* Each has a script name. hierarchy.c says what implies what. */
// clang-format off
#define KAN_BUILTIN_FILTERS(X) \
    X(IsObject) X(IsInternalRep) X(IsDataObjectRep) X(IsComponentObjectRep) X(IsPositionalObjectRep) \
    X(IsAttributeStoringRep) X(IsNoImmediateMethodsObject) X(IsCopyable) X(IsMutable) X(IsFamily) \
    X(IsType) X(IsFunction) X(IsOperation) X(IsBool) X(IsChar) X(IsRecord) X(IsIterator) X(IsExtAElement) \
    X(IsNearAdditiveElement) X(IsNearAdditiveElementWithZero) X(IsNearAdditiveElementWithInverse) \
    X(IsAdditiveElement) X(IsAdditiveElementWithZero) X(IsAdditiveElementWithInverse) X(IsExtLElement) \
    X(IsExtRElement) X(IsMultiplicativeElement) X(IsMultiplicativeElementWithOne) \
    X(IsMultiplicativeElementWithInverse) X(IsAssociativeElement) X(IsCommutativeElement) \
    X(IsAdditivelyCommutativeElement) X(IsRingElement) X(IsRingElementWithOne) \
    X(IsRingElementWithInverse) X(IsScalar) X(IsCyclotomic) X(IsCyc) X(IsInfinity) X(IsRat) X(IsInt) \
    X(IsPosRat) X(IsNegRat) X(IsZeroCyc) X(IsPosInt) X(IsNegInt) X(IsSmallIntRep) X(IsPerm) \
    X(IsListOrCollection) X(IsCollection) X(IsDomain) X(IsList) X(IsDenseList) X(IsHomogeneousList) \
    X(IsTable) X(IsString) X(IsRange) X(IsPlistRep) X(IsStringRep) X(IsRangeRep) \
    X(IsGeneralizedRowVector) X(IsMultiplicativeGeneralizedRowVector) X(IsListDefault) \
    X(IsCyclotomicCollection) X(IsCyclotomicCollColl) X(IsPermCollection) X(IsRingElementCollection) \
    X(IsRingElementCollColl) X(IsRowVector) X(IsMatrix) X(IsEmpty) X(IsFinite) \
    X(IsSSortedList) X(IsSortedList) X(IsDuplicateFree)
// clang-format on
// clang-format off
#define KAN_BUILTIN_FAMILIES(X) \
    X(FamilyOfFamilies) X(FamilyOfTypes) X(CyclotomicsFamily) X(BooleanFamily) X(CharsFamily) \
    X(FunctionsFamily) X(RecordsFamily) X(ListsFamily) X(IteratorsFamily) X(PermutationsFamily) \
    X(InternalObjectsFamily)
// clang-format on

/* As in kan_filters.IsInt and kan_families.ListsFamily. IsEmpty and those after it are properties: methods
 * are installed on kan_filters.IsEmpty->attribute. */
#define KAN_FILTER_MEMBER(name) KanFilter *name;
#define KAN_FAMILY_MEMBER(name) KanFamily *name;
typedef struct {
    KAN_BUILTIN_FILTERS(KAN_FILTER_MEMBER)
} KanBuiltinFilters;
typedef struct {
    KAN_BUILTIN_FAMILIES(KAN_FAMILY_MEMBER)
} KanBuiltinFamilies;
extern __attribute__((visibility("hidden"))) KanBuiltinFilters kan_filters;
extern __attribute__((visibility("hidden"))) KanBuiltinFamilies kan_families;

/* Makes the above. It needs no other part of core to have started. */
bool kan_objects_init(void);

/* Binds their names, and declares Finalise, ExtRepOfObj and ObjByExtRep. */
bool kan_define_builtin_objects(void);
/* Installs the printing of filters, operations, families and types, once String is declared. */
bool kan_install_object_printing(void);

/* Gives a type to the values of a class that are allocated without one. They also lie in IsMutable while
 * they have KAN_FLAG_MUTABLE. Numbers, lists, ranges, strings, records and functions need no call. */
bool kan_set_class_type(const KanClass *cls, KanFamily *family, KanFilter *filter);

/* ---- Within core/objects. The types are borrowed, and the value is not NULL. ---- */

void kan_make_builtin_types(void);
/* The types of small integers: negative, zero, positive. */
extern __attribute__((visibility("hidden"))) KanType *kan_small_int_types[3];
/* Whether the outer type of a value leaves something open. */
bool kan_has_entries(const KanValue *value);
/* The type, in constant time: that of a plain list says nothing about its entries. */
KanType *kan_outer_type(const KanValue *value);
/* The full type of a plain list. */
KanType *kan_type_from_entries(const KanList *list);

typedef enum {
    KAN_SHAPE_MUTABLE = 1 << 0,
    KAN_SHAPE_DENSE = 1 << 1,
    KAN_SHAPE_EMPTY = 1 << 2,
    KAN_SHAPE_TABLE = 1 << 3,
    KAN_SHAPE_RANGE = 1 << 4,
    KAN_SHAPE_STRING_REP = 1 << 5,
    KAN_SHAPE_RANGE_REP = 1 << 6,
    KAN_SHAPE_SET = 1 << 7,
    KAN_SHAPE_DISTINCT = 1 << 8,
} KanListShape;
/* The type of the built-in lists of a family with these KanListShape bits. */
KanType *kan_list_type(KanFamily *family, unsigned shape);

/* Fails if the type claims the layout of a built-in value, on which the methods for those rely. */
bool kan_check_not_builtin(const KanType *type);

/* Whether a plain list with this outer type may yet lie in the filter, by its entries. */
bool kan_entries_may_decide(const KanType *outer, const KanFilter *filter);

G_END_DECLS

#endif
