/* Giving a plugin's filters and methods their names in scripts. Failure is as <kan/value.h> states. */
#ifndef KAN_NAMES_H
#define KAN_NAMES_H

#include <kan/value.h>

G_BEGIN_DECLS

/* The global operation of this name, made if there is none, so that any number of plugins can give it
 * methods. If the name is on offer from another plugin and not from the caller, that plugin is loaded first.
 */
KAN_API KanOperation *kan_shared_operation(const char *name);

typedef enum {
    KAN_NAME_METHOD,    /* a method of the shared operation; without a function, just the operation */
    KAN_NAME_DATUM,     /* a method that returns the datum of its argument, a cell or a category */
    KAN_NAME_ATTRIBUTE, /* a shared attribute, and a method if there is a function */
    KAN_NAME_PROPERTY,  /* a shared property, likewise */
    KAN_NAME_FILTER,    /* a category filter that implies `filters` */
    KAN_NAME_SYNONYM,   /* a second name for the global that `filters` names */
} KanNameKind;

typedef struct {
    KanNameKind kind;
    const char *name;
    const char *filters; /* by name, with commas between the arguments: "IsList and IsSmallList, IsInt" */
    KanCFunction function;
    const char *info;             /* shown in traces and errors; may be NULL */
    const char *family_predicate; /* a global name, or NULL */
    int rank;
    const void *reserved[2];
} KanName;

/* Defines the rows in their order. A row may name the filters of those above it. Write the fields from the
 * third on by name, as in {KAN_NAME_DATUM, "Dimension", .filters = "IsSpace"}. */
KAN_API bool kan_define_names(const KanName *table, size_t count);

G_END_DECLS

#endif
