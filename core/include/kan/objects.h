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
KAN_API KanFilter *kan_filter_and(KanFilter *a, KanFilter *b);
KAN_API KanFilter *kan_as_filter(KanAny value);
/* The filter with this global name, such as "IsInt". */
KAN_API KanFilter *kan_filter_named(const char *name);
/* Whether the value is known to lie in the filter. It computes nothing and never fails. */
KAN_API bool kan_has_filter(KanAny value, const KanFilter *filter);
KAN_API bool kan_set_filter(KanAny object, KanFilter *filter);
KAN_API bool kan_reset_filter(KanAny object, KanFilter *filter);
/* From now on premise implies conclusion, and the ranks of methods follow. */
KAN_API bool kan_install_true_method(KanFilter *conclusion, KanFilter *premise);

/* ---- Families, types and objects ---- */

/* required and implied may be NULL. */
KAN_API KanFamily *kan_new_family(const char *name, KanFilter *required, KanFilter *implied);
KAN_API KanFamily *kan_collections_family(KanFamily *elements);
KAN_API KanFamily *kan_family_of(KanAny value);
/* data may be NULL. */
KAN_API KanType *kan_new_type(KanFamily *family, KanFilter *filter, KanAny data);
KAN_API KanType *kan_type_of(KanAny value);
/* Turns a record or a plain list into a component or positional object of the type, and returns it. */
KAN_API KanValue *kan_objectify(KanType *type, KanAny contents);
/* object!.name; reading fails if it is not bound. */
KAN_API KanValue *kan_component(KanAny object, const char *name);
KAN_API bool kan_set_component(KanAny object, const char *name, KanAny value);

/* ---- Operations and methods ---- */

/* requirements has a filter for each argument; NULL declares none, and any method may be installed. */
KAN_API KanOperation *kan_new_operation(const char *name, KanList *requirements);
KAN_API KanOperation *kan_as_operation(KanAny value);
/* The operation with this global name, such as "Size" or "*". */
KAN_API KanOperation *kan_operation_named(const char *name);

typedef struct {
    const char *info;           /* shown in traces and errors; may be NULL */
    KanList *filters;           /* one for each argument */
    KanValue *family_predicate; /* a function of the arguments' families; may be NULL */
    int rank;                   /* added to the ranks of the filters */
    bool other;                 /* skip the check against the declaration, as InstallOtherMethod does */
    bool variadic;              /* applies to calls with more arguments than filters, too */
    KanValue *function;
} KanMethod;

KAN_API bool kan_install_method(KanOperation *operation, const KanMethod *method);
/* Selects a method and calls it. Like kan_call, but faster. */
KAN_API KanValue *kan_dispatch(KanOperation *operation, size_t argc, KanValue *const *argv);

/* ---- Attributes and properties: operations of one argument whose value an object stores ---- */

KAN_API KanOperation *kan_new_attribute(const char *name, KanFilter *filter);
KAN_API KanOperation *kan_new_property(const char *name, KanFilter *filter);
/* The filter of the objects that know the value. For those where a property is true, see kan_as_filter. */
KAN_API KanFilter *kan_tester(KanOperation *attribute);
/* The stored value, which a method computes first if need be. */
KAN_API KanValue *kan_get_attribute(KanAny object, KanOperation *attribute);
/* Stores an immutable copy, unless a value is stored already. */
KAN_API bool kan_set_attribute(KanAny object, KanOperation *attribute, KanAny value);
/* Has function run as soon as an object is known to lie in filter. */
KAN_API bool kan_install_immediate_method(KanOperation *attribute, KanFilter *filter, int rank,
                                          KanValue *function);

G_END_DECLS

#endif
