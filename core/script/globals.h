/* The table of global names, beyond what <kan/script.h> offers. */
#ifndef KAN_CORE_SCRIPT_GLOBALS_H
#define KAN_CORE_SCRIPT_GLOBALS_H

#include "core/memory/errors.h"

#include <kan/script.h>

G_BEGIN_DECLS

/* A script may take a name before the plugin that offers it is loaded. Scripts then go on seeing the
 * script's value, and C code sees the plugin's. */
typedef struct KanGlobal {
    KanValue *value;       /* what scripts see; retained, NULL if unbound */
    KanValue *library;     /* what Kan or a plugin defined; retained, or NULL */
    KanValue *offered;     /* by kan_offer; retained, or NULL */
    struct KanGlobal *own; /* what shipped plugins see of the name; NULL until one needs it */
    bool is_own;
    bool read_only;
    char name[];
} KanGlobal;

/* The entry of a name, made if need be. It lasts for ever. */
KanGlobal *kan_global_entry(const char *name);
/* The entry or NULL, for whoever only looks: an empty entry makes LoadPackage load the plugin of its name. */
KanGlobal *kan_find_global_entry(const char *name);
/* Says whether a shipped plugin is at work, and returns the earlier setting. The names that it defines yield
 * to any script, program or plugin that wants them, while its own scripts and formulas keep seeing its
 * values. What its scripts assign stays private to it. */
bool kan_act_as_shipped(bool shipped);
bool kan_acts_as_shipped(void);
/* The entry that a script means by the name. */
KanGlobal *kan_script_entry(const char *name);
/* Whether some script that was read has the name, and it has no value yet. */
bool kan_global_is_awaited(const char *name);
/* As kan_global, but it loads nothing, and gives NULL without an error for an unbound name. */
KanValue *kan_global_if_bound(const char *name);
/* Whether scripts see a value, after loading the plugin that offers the name. */
KanTruth kan_global_is_bound(KanGlobal *global);
/* That value; fails with "did you mean" if there is none. */
KanValue *kan_global_value(KanGlobal *global);
/* What `name := value` does; NULL unbinds. Fails if the name is read-only. */
bool kan_global_assign(KanGlobal *global, KanValue *value);

/* Gives a name a value that yields to any script, program or plugin that defines the name itself. Core's
 * names since release 1 come so, because older programs may use them for something else. */
bool kan_offer(const char *name, KanAny value);
bool kan_offer_functions(const KanBuiltin *table, size_t count);
/* Whether the name has a value other than an offered one. */
static inline bool kan_global_is_taken(const KanGlobal *global) {
    return global->value != NULL && (global->read_only || global->value != global->offered);
}

typedef void (*KanNameVisitor)(const char *name, void *data);

/* How names of plugins that are not loaded yet come in. */
typedef struct {
    /* Loads the plugin that offers the name. KAN_FALSE if there is none, or if it is loaded or loading. */
    KanTruth (*load)(const char *name);
    /* Visits the names on offer, which must last for ever. */
    void (*each_name)(KanNameVisitor visit, void *data);
    /* What to use in place of a name that Kan knowingly lacks, or NULL. The scope owns the text. */
    const char *(*substitute)(const char *name);
} KanAutoload;

/* Whether a plugin that is not loaded yet has the name. */
bool kan_global_is_on_offer(const char *name);
/* The hooks must last for ever; NULL removes them. */
void kan_set_autoload(const KanAutoload *hooks);
/* Visits the bound names and those on offer, in no order, some perhaps twice. */
void kan_each_global_name(KanNameVisitor visit, void *data);

/* Brackets the loading of a plugin; these may nest. */
typedef struct {
    size_t first;
    bool by_script;
    GHashTable *privates;
} KanDefinitions;
KanDefinitions kan_begin_definitions(void);
/* Unless keep is true, undoes each kan_define since the beginning, except those that an inner pair kept. */
void kan_end_definitions(KanDefinitions definitions, bool keep);

/* Says whether kan_define now acts for a script, as in DeclareAttribute, and returns the earlier setting. */
bool kan_define_for_script(bool by_script);

G_END_DECLS

#endif
