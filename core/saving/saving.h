/* What the files of core/saving, and the layers above, know of each other. docs/saving.md has the format. */
#ifndef KAN_CORE_SAVING_SAVING_H
#define KAN_CORE_SAVING_SAVING_H

#include "core/arithmetic/operations.h"
#include "core/memory/errors.h"

#include <kan/save.h>

G_BEGIN_DECLS

#define KAN_SAVE_MAGIC "kan-save "
#define KAN_SAVE_END "end "
enum { KAN_SAVE_VERSION = 1 };
#define KAN_SAVE_SIZE_LIMIT KAN_STRING_LENGTH_LIMIT
/* It stops methods of SaveObj that make new objects without end. */
#define KAN_SAVE_DEPTH_LIMIT (UINT64_C(1) << 22)

/* Declares SaveObj and defines the script names. */
bool kan_saving_init(void);
bool kan_define_saving_names(void);

/* ---- Constructors ---- */

typedef struct {
    char *name;
    KanValue *function;
    KanValue *finish; /* may be NULL */
} KanConstructor;

/* NULL, without an error, if there is none. */
const KanConstructor *kan_constructor_named(const char *name);

typedef struct {
    const KanConstructor *constructor;
    KanList *arguments; /* dense */
    KanValue *later;    /* may be NULL */
} KanRecipe;

/* What the layer of categories and plugins adds. All are NULL without it. */
typedef struct {
    /* The name of the plugin that a C function belongs to, or NULL. */
    const char *(*plugin_of)(const KanValue *function);
    /* Fails, naming the plugin, if there is none by that name. */
    bool (*load)(const char *plugin);
    /* The attributes that an object keeps outside the object system: a name, its value, a name, ... */
    KanList *(*links_of)(KanValue *object);
    /* Stores one. KAN_FALSE if the name means nothing to it. */
    KanTruth (*restore_link)(KanValue *object, const char *name, KanValue *value);
    /* Whether the object is saved by a recipe of the hook's, in place of SaveObj's. */
    bool (*stand_in)(KanValue *object, KanRecipe *recipe);
} KanSavingHooks;
extern __attribute__((visibility("hidden"))) KanSavingHooks kan_saving_hooks;

/* Asks SaveObj, and checks its answer. */
bool kan_recipe_of(KanValue *object, KanRecipe *recipe);

/* ---- Writing ---- */

/* For the end of the program: warns of each save that still waits for EndSave. */
void kan_warn_of_open_saves(void);

typedef struct {
    KanString *text;
    GHashTable *numbers;  /* of the values that have a line */
    KanList *values;      /* by number; holding them keeps their addresses apart */
    GHashTable *declared; /* the constructors that have a line */
} KanWriter;

/* The number of a value's line, or 0. */
size_t kan_line_number(const KanWriter *writer, const KanValue *value);
/* Gives a line to the value and to all that it is made of. root names it in the path of an error. */
bool kan_write_graph(KanWriter *writer, KanValue *value, const char *root);
/* Writes the attributes that link saved values and, if small_ones, those that are small. */
bool kan_write_facts(KanWriter *writer, bool small_ones);

/* Whether a value gets a line of its own, or is spelled out wherever it occurs. */
bool kan_needs_line(const KanValue *value);
bool kan_is_weak_pointer(const KanValue *value);
/* Parts of a line. All but the first write a space before it. A NULL value is a hole. */
bool kan_write_word(KanWriter *writer, const char *word);
bool kan_write_text(KanWriter *writer, const char *bytes, size_t length);
bool kan_write_mention(KanWriter *writer, const KanValue *value);
/* The line of a numbered value. parts is a copy of a list or record, or the constructor's arguments. */
bool kan_write_line(KanWriter *writer, KanValue *value, const KanValue *parts,
                    const KanConstructor *constructor);

/* ---- Reading ---- */

/* Whether a script could write the name as a variable. */
bool kan_is_variable_name(const char *name);
/* Reads the lines between the first and the last, each of which ends in a newline. The checksum is not its
 * business. An error says "origin:line:". */
KanRecord *kan_read_lines(const char *text, size_t length, const char *origin);

G_END_DECLS

#endif
