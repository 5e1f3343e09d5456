/* The object system: filters, families, types, attributes, operations and method selection, as in GAP.
 * Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_OBJECTS_H
#define KAN_OBJECTS_H

#include <kan/value.h>

G_BEGIN_DECLS

/* ---- Filters ---- */

/* A simple filter that objects may gain and lose. */
KAN_API KanFilter *kan_new_filter(const char *name, int rank);
/* A filter that an object has from birth, and that implies super (NULL: IsObject). GAP's NewCategory. */
KAN_API KanFilter *kan_new_category_filter(const char *name, KanFilter *super);
/* slots (may be NULL) lists the component names or the positions that its objects use. */
KAN_API KanFilter *kan_new_representation(const char *name, KanFilter *super, KanList *slots);
/* The category of the collections, and of the families, whose elements all lie in a category. */
KAN_API KanFilter *kan_category_collections(KanFilter *category);
KAN_API KanFilter *kan_category_family(KanFilter *category);
/* The filter of what lies in both. */
KAN_API KanFilter *kan_filter_and(KanFilter *a, KanFilter *b);
/* A filter itself; for a property, the filter of the objects where it is known to be true. */
KAN_API KanFilter *kan_as_filter(KanAny value);
/* The filter with this global name, such as "IsInt". */
KAN_API KanFilter *kan_filter_named(const char *name);
/* Whether the value is known to lie in the filter. It computes nothing and never fails. */
KAN_API bool kan_has_filter(KanAny value, const KanFilter *filter);
/* Sets the filter and all that it implies. Fails for built-in values, and if that contradicts a property. */
KAN_API bool kan_set_filter(KanAny object, KanFilter *filter);
/* Leaves what the filter implied. A property becomes unknown. Fails for and-filters, and for the properties
 * of cells and categories. */
KAN_API bool kan_reset_filter(KanAny object, KanFilter *filter);
/* From now on premise implies conclusion, and the ranks of methods follow. */
KAN_API bool kan_install_true_method(KanFilter *conclusion, KanFilter *premise);
/* The sum of the ranks of the simple filters that it implies, as an integer. */
KAN_API KanValue *kan_filter_rank(KanFilter *filter);
/* Changes what a simple filter, such as a tester, adds to the rank of a method. */
KAN_API bool kan_set_filter_rank(KanFilter *filter, int rank);

/* ---- Families, types and objects ---- */

/* Each type of the family must have `required`, and gets `implied`. Both may be NULL. */
KAN_API KanFamily *kan_new_family(const char *name, KanFilter *required, KanFilter *implied);
/* The family of the collections of these elements, and the reverse, which fails for any other family. */
KAN_API KanFamily *kan_collections_family(KanFamily *elements);
KAN_API KanFamily *kan_elements_family(KanFamily *collections);
/* Each fails for a value of another kind. */
KAN_API KanFamily *kan_as_family(KanAny value);
KAN_API KanType *kan_as_type(KanAny value);
/* Every value has a family and a type. Those of a plain list depend on its entries. */
KAN_API KanFamily *kan_family_of(KanAny value);
KAN_API KanType *kan_type_of(KanAny value);
/* data may be NULL. */
KAN_API KanType *kan_new_type(KanFamily *family, KanFilter *filter, KanAny data);
/* Fails for a type without data. */
KAN_API KanValue *kan_type_data(KanType *type);
/* Turns a record or a plain list into a component or positional object of the type, and returns it. */
KAN_API KanValue *kan_objectify(KanType *type, KanAny contents);
/* The same, with attributes and their values in turn, all set before any immediate method runs. */
KAN_API KanValue *kan_objectify_with_attributes(KanType *type, KanAny contents, size_t count,
                                                KanValue *const *attributes_and_values);
/* object!.name; reading fails if it is not bound. */
KAN_API KanValue *kan_component(KanAny object, const char *name);
KAN_API bool kan_set_component(KanAny object, const char *name, KanAny value);
/* The names of the bound components as strings, in no promised order. */
KAN_API KanList *kan_component_names(KanAny object);
/* object![position]; reading fails if it is not bound. */
KAN_API KanValue *kan_positional(KanAny object, size_t position);
KAN_API bool kan_set_positional(KanAny object, size_t position, KanAny value);

/* ---- Operations and methods ---- */

/* requirements has a filter for each argument; NULL declares none, and any method may be installed. */
KAN_API KanOperation *kan_new_operation(const char *name, KanList *requirements);
/* Fails for anything but an operation, an attribute or a property. */
KAN_API KanOperation *kan_as_operation(KanAny value);
/* The operation with this global name, such as "Size" or "*". */
KAN_API KanOperation *kan_operation_named(const char *name);

typedef struct {
    const char *info;           /* shown in traces and errors; may be NULL */
    KanList *filters;           /* one for each argument; NULL for none */
    KanValue *family_predicate; /* a function of the arguments' families; may be NULL */
    int rank;                   /* added to the ranks of the filters */
    bool other;                 /* skip the check against the declaration, as InstallOtherMethod does */
    bool variadic;              /* applies to calls with more arguments than filters, too */
    KanValue *function;
} KanMethod;

/* Copies the description. Of two methods of equal rank, the later comes first. */
KAN_API bool kan_install_method_sized(KanOperation *operation, const KanMethod *given, size_t size);
static inline bool kan_install_method(KanOperation *operation, const KanMethod *method) {
    return kan_install_method_sized(operation, method, sizeof *method);
}
/* Selects a method and calls it. Like kan_call, but faster. */
KAN_API KanValue *kan_dispatch(KanOperation *operation, size_t argc, KanValue *const *argv);
/* The functions of the methods that apply to the arguments, in the order in which they are tried. */
KAN_API KanList *kan_applicable_methods(KanOperation *operation, size_t argc, KanValue *const *argv);
/* While on, each method prints a line as it is tried. */
KAN_API bool kan_trace_methods(KanOperation *operation, bool on);
KAN_API void kan_trace_immediate_methods(bool on);

/* ---- Attributes and properties: operations of one argument whose value an object stores ---- */

/* Methods are declared for the objects in filter (NULL: IsObject). A mutable attribute stores its values as
 * they are; a property is an attribute whose values are true and false. */
KAN_API KanOperation *kan_new_attribute(const char *name, KanFilter *filter);
KAN_API KanOperation *kan_new_mutable_attribute(const char *name, KanFilter *filter);
KAN_API KanOperation *kan_new_property(const char *name, KanFilter *filter);
/* The filter of the objects that know the value. For those where a property is true, see kan_as_filter. */
KAN_API KanFilter *kan_tester(KanOperation *attribute);
/* The operation of an object and a value that kan_set_attribute calls; it may be given methods. */
KAN_API KanOperation *kan_setter(KanOperation *attribute);
/* The stored value, which a method computes first if need be. */
KAN_API KanValue *kan_get_attribute(KanAny object, KanOperation *attribute);
/* Stores an immutable copy, unless a value is stored already; a mutable attribute takes the value itself, in
 * place of any earlier one. Fails if a property has the other value. */
KAN_API bool kan_set_attribute(KanAny object, KanOperation *attribute, KanAny value);
/* Has function run as soon as an object is known to lie in filter. */
KAN_API bool kan_install_immediate_method(KanOperation *attribute, KanFilter *filter, int rank,
                                          KanValue *function);
/* The names of what the object knows: attributes other than properties, properties, and true properties. */
KAN_API KanList *kan_known_attributes(KanAny object);
KAN_API KanList *kan_known_properties(KanAny object);
KAN_API KanList *kan_known_true_properties(KanAny object);

G_END_DECLS

#endif
