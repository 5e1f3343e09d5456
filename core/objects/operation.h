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
    bool withdrawn; /* the plugin that installed it failed to load */
    size_t serial;
    size_t count;
    KanFilter **filters;
} KanInstalledMethod;

enum { KAN_CACHED_ARGUMENTS = 4 };

/* The first method that applies to `argc` arguments whose types have these ids; unused ids are 0. */
typedef struct {
    uint64_t ids[KAN_CACHED_ARGUMENTS];
    size_t argc;
    const KanInstalledMethod *method; /* NULL in a free entry */
    KanCFunction function;            /* with `data`, it calls the method */
    KanValue *data;
} KanCacheEntry;

struct KanOperation {
    KanValue header;
    uint64_t epoch;        /* of the order of the methods and of the cache; 0 after an installation */
    uint64_t direct_epoch; /* the same while a call needs nothing but the cache, else 0 */
    KanCacheEntry *cache;
    uint32_t cache_mask;
    KanOperationKind kind;
    size_t typed; /* no method looks at the type of an argument after this many */
    /* The only method, if it is a C function that takes any arguments, and nothing is stored or traced. */
    const KanInstalledMethod *sole;
    KanInstalledMethod **methods; /* best first */
    size_t method_count;
    bool traced;
    char *name;
    KanList *declarations; /* lists of filters; NULL if any method may be installed */

    /* Attributes and properties only. */
    KanFilter *tester;
    KanFilter *truth; /* of a property */
    KanOperation *setter;
    const char *key; /* interned: the component that stores the value */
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
/* kan_dispatch without reading or storing an attribute. Where that would fail with "no method found", it
 * returns kan_try_next_method(), so that the caller can fall back on something else. */
KanValue *kan_try_methods(KanOperation *operation, size_t argc, KanValue *const *argv);
/* Records "no method found" after `tried` methods gave up, and returns NULL. */
KanValue *kan_no_method(KanOperation *operation, size_t argc, KanValue *const *argv, size_t tried);
/* Hears of each value that gets a global name. */
void kan_note_global(KanValue *value);

/* ---- Within core/objects ---- */

/* Ranks and sorts the methods and empties the cache, unless the operation is up to date. */
void kan_operation_refresh(KanOperation *operation);
/* Selects and calls a method; it neither reads nor stores an attribute. */
KanValue *kan_run_methods(KanOperation *operation, size_t argc, KanValue *const *argv);

/* The arguments of one call, and what has been worked out about them. Start with {argc, argv}. */
typedef struct {
    size_t argc;
    KanValue *const *argv;
    KanList *full_types; /* of the plain lists whose entries had to be read */
} KanSelection;

static inline bool kan_method_takes(const KanInstalledMethod *method, size_t argc) {
    return !method->withdrawn && (argc == method->count || (method->variadic && argc > method->count));
}

KanTruth kan_method_applies(const KanInstalledMethod *method, KanSelection *selection);
/* Prints the methods up to the `wanted`th that applies; with `all`, also why the others do not. */
bool kan_explain_methods(KanOperation *operation, KanList *arguments, bool all, size_t wanted);
/* Whether a filter or an operation has a global name. If so it is kept for good, so a journal may refer to
 * it. */
bool kan_keep_if_global(KanAny value);
/* Hears of each new method: one for Finalise has the objects in its filter finalised. */
void kan_watch_for_finalise(KanOperation *operation, const KanInstalledMethod *method);
/* Prints a line that begins with "#I  ". */
bool kan_trace(const char *format, ...) G_GNUC_PRINTF(1, 2);

G_END_DECLS

#endif
