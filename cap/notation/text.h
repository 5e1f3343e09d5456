/* Theory files as text: their sections, and the operations and properties that they declare. The build uses
 * this before there is a table of operations, so it rests on GLib alone. docs/theories.md has the format. */
#ifndef KAN_CAP_NOTATION_TEXT_H
#define KAN_CAP_NOTATION_TEXT_H

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

/* In the order in which they are taken. */
typedef enum {
    KAN_SECTION_PLUGIN,
    KAN_SECTION_OPERATIONS,
    KAN_SECTION_PROPERTIES,
    KAN_SECTION_DEFINITIONS,
    KAN_SECTION_FORMULAS,
    KAN_SECTION_LAWS,
    KAN_SECTION_THEOREMS,
    KAN_SECTION_CONSTRUCTORS,
    KAN_SECTION_SCRIPT,
    KAN_SECTION_ABBREVIATIONS,
    KAN_SECTION_INSTANCE,
    KAN_SECTION_KINDS,
} KanSectionKind;

extern const char *const kan_section_words[KAN_SECTION_KINDS];

typedef struct KanSection {
    KanSectionKind kind;
    const char *origin;
    const char *argument; /* what follows "if", "of" or "after" in the heading, or NULL */
    const char *text;     /* with empty lines before it, so that its lines count as in the file */
    const struct KanSection *instance; /* under whose renaming it is read, or NULL */
    GPtrArray *rules;                  /* of an instance: each has a text, the new one, and that for duals */
    GPtrArray *permutations; /* of an instance: each has the new order of arguments, then the names */
} KanSection;

typedef enum {
    KAN_OPTION_DUAL,
    KAN_OPTION_GIVEN,
    KAN_OPTION_DUAL_GIVEN,
    KAN_OPTION_FUNCTORIAL,
    KAN_OPTION_REQUIRES,
    KAN_OPTION_CHEAP,
    KAN_OPTION_RANDOM,
    KAN_OPTION_RAW,
    KAN_OPTION_INVERTIBLE,
    KAN_OPTION_PRESUPPOSES,
    KAN_OPTION_IMPLIES,
    KAN_OPTION_NEEDS,
    KAN_OPTION_EQUATES,
    KAN_OPTION_COUNT,
} KanEntryOption;

typedef struct KanEntry {
    const char *name;
    const char *signature; /* NULL for a property, and for a dual that no file declares */
    const char *topic;
    const char *description;
    const char *options[KAN_OPTION_COUNT];
    const struct KanEntry *original; /* of such a dual */
    const char *origin;
    unsigned line;
} KanEntry;

typedef struct {
    GPtrArray *sections[KAN_SECTION_KINDS];
    GPtrArray *operations, *properties;
    GPtrArray *packages, *needs;
    GHashTable *dual_definitions; /* from name to name */
    GStringChunk *texts;
    char *fault; /* the first mistake, with its place; NULL if there is none */
} KanTheories;

typedef struct {
    const char *path;
    const char *text;
} KanTheorySource;

/* Files that belong together. One that is named "order" ranks the sections of the others. */
KanTheories *kan_theories_read(const KanTheorySource *files, size_t count);
void kan_theories_free(KanTheories *theories);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KanTheories, kan_theories_free)

/* ---- Shared by the files of this folder. The theories own all texts. ---- */

const char *kan_theories_keep(KanTheories *theories, char *text);
G_GNUC_PRINTF(4, 5)
void kan_theories_refuse(KanTheories *theories, const char *origin, unsigned line, const char *format, ...);
/* Replaces, from left to right, the longest text of a rule at each place. */
const char *kan_renamed(KanTheories *theories, const KanSection *instance, const char *text, bool for_duals);
/* Fills in the entries, packages and needs from the sections. */
void kan_read_entries(KanTheories *theories);
/* The name before the bracket of a call such as "Colift( beta, alpha )". */
const char *kan_called_name(KanTheories *theories, const char *call);
/* The parts between the separators that stand in no brackets, stripped. */
GStrv kan_split_outside_brackets(const char *text, size_t length, char separator);

void kan_read_rules(KanTheories *theories, KanSection *instance);

G_END_DECLS

#endif
