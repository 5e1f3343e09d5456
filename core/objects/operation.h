/* Operations, their methods and the method cache. Attributes and properties are operations too. */
#ifndef KAN_CORE_OBJECTS_OPERATION_H
#define KAN_CORE_OBJECTS_OPERATION_H

#include "core/objects/type.h"

G_BEGIN_DECLS

typedef enum {
    KAN_OPERATION_PLAIN,
    KAN_OPERATION_ATTRIBUTE,
    KAN_OPERATION_MUTABLE_ATTRIBUTE,
    KAN_OPERATION_PROPERTY,
} KanOperationKind;

/* It lives, at one address, as long as its operation. */
typedef struct {
    KanValue *function;
    KanValue *family_predicate;
    char *info;
    int64_t rank; /* extra_rank and the ranks of the filters, as of the operation's epoch */
    int extra_rank;
    bool variadic;
    size_t serial;
    size_t count;
    KanFilter **filters;
} KanInstalledMethod;

enum { KAN_CACHED_ARGUMENTS = 4 };

/* The first method that applies to `argc` arguments with these type ids; 0 for a type that no method needs.
 */
typedef struct {
    uint64_t ids[KAN_CACHED_ARGUMENTS];
    size_t argc;
    const KanInstalledMethod *method; /* NULL in a free entry */
    KanCFunction direct;              /* if the method is a C function that takes argc arguments */
    KanValue *data;
} KanCacheEntry;

struct KanOperation {
    KanValue header;
    uint64_t epoch; /* of the order of the methods and of the cache; 0 after an installation */
    KanCacheEntry *cache;
    uint32_t cache_mask;
    KanOperationKind kind;
    size_t typed;                 /* no method looks at the type of an argument after this many */
    uint64_t untyped[2];          /* all bits set, or 0 if no method looks at the type of that argument */
    KanInstalledMethod **methods; /* best first */
    size_t method_count;
    bool traced;
    char *name;
    KanList *declarations; /* lists of filters; NULL if any method may be installed */

    /* Attributes and properties only. */
    KanFilter *tester;
    KanFilter *truth; /* of a property */
    KanOperation *setter;
    GQuark key; /* the component that stores the value */
};

extern const KanClass kan_operation_class;

static inline bool kan_is_operation(KanAny value) {
    return kan_is_a(value.value, &kan_operation_class);
}

/* True for properties too. */
static inline bool kan_is_attribute(KanAny value) {
    return kan_is_operation(value) && ((const KanOperation *)value.value)->kind != KAN_OPERATION_PLAIN;
}

static inline bool kan_is_property(KanAny value) {
    return kan_is_operation(value) && ((const KanOperation *)value.value)->kind == KAN_OPERATION_PROPERTY;
}

/* Allows InstallMethod for one more list of filters. */
bool kan_declare_requirements(KanOperation *operation, KanList *requirements);
/* Installs a C function for `count` arguments in these filters (NULL: IsObject), as InstallOtherMethod. */
bool kan_install_c_method(KanOperation *operation, const char *info, size_t count, KanFilter *const *filters,
                          KanCFunction function);
/* Whether some method applies. Fails only if a family predicate does. */
KanTruth kan_has_method(KanOperation *operation, size_t argc, KanValue *const *argv);
/* kan_dispatch without reading or storing an attribute. Where that would fail with "no method found", it
 * returns kan_try_next_method(), so that the caller can fall back on something else. */
KanValue *kan_try_methods(KanOperation *operation, size_t argc, KanValue *const *argv);
/* Records "no method found" after `tried` methods gave up, and returns NULL. */
KanValue *kan_no_method(KanOperation *operation, size_t argc, KanValue *const *argv, size_t tried);

/* ---- Within core/objects ---- */

/* Ranks and sorts the methods and empties the cache, unless the operation is up to date. */
void kan_operation_refresh(KanOperation *operation);
/* Selects and calls a method; it neither reads nor stores an attribute. */
KanValue *kan_run_methods(KanOperation *operation, size_t argc, KanValue *const *argv);
KanTruth kan_method_applies(const KanInstalledMethod *method, size_t argc, KanValue *const *argv);
/* Prints how each method fares with the arguments: level 1 the applicable ones, 2 the others too. */
bool kan_explain_methods(KanOperation *operation, size_t argc, KanValue *const *argv, int level,
                         size_t wanted);
/* Prints a line that begins with "#I  ". */
bool kan_trace(const char *format, ...) G_GNUC_PRINTF(1, 2);

G_END_DECLS

#endif
