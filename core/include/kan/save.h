/* Saving values to a file, a stream or memory, and loading them. What is shared stays shared, and cycles
 * survive. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_SAVE_H
#define KAN_SAVE_H

#include <kan/data.h>

G_BEGIN_DECLS

/* ---- Saving: nothing is written before kan_end_save ---- */

typedef enum {
    KAN_SAVE_DEFAULT = 0,
    KAN_SAVE_NO_ATTRIBUTES = 1 << 0, /* leave out the small known attributes and properties */
} KanSaveFlags;

/* A context that will replace the file at path, all at once. */
KAN_API KanValue *kan_start_save(const char *path, KanSaveFlags flags);
/* A context that will write to a stream, which stays open. For memory, see kan_stream_to_string. */
KAN_API KanValue *kan_start_save_to(KanStream *stream, KanSaveFlags flags);
/* Adds a value under a variable's name. Once this has failed, so does kan_end_save. */
KAN_API bool kan_save(KanValue *context, KanAny value, const char *name);
KAN_API bool kan_end_save(KanValue *context);

/* ---- Loading: each returns a record of the saved values, by their names ---- */

KAN_API KanRecord *kan_load_path(const char *path);
/* Reads one save and no further, so that a pipe can carry many. origin names the input in messages. */
KAN_API KanRecord *kan_load_file(FILE *file, const char *origin);
KAN_API KanRecord *kan_load_bytes(const char *bytes, size_t length, const char *origin);

/* ---- Types of your own ---- */

/* Lets saved files call a function by this name, which no other constructor may have. The arguments come
 * from a file, so the function must check them. finish may be NULL: see kan_saved_as. */
KAN_API bool kan_add_constructor(const char *name, KanValue *function, KanValue *finish);
/* What a method of the operation SaveObj( object ) returns: the object is constructor( arguments... ).
 * The arguments must not lead back to the object. What does goes in `later`, which is otherwise NULL:
 * finish( object, later ) is called once all values exist. */
KAN_API KanValue *kan_saved_as(const char *constructor, KanList *arguments, KanAny later);

/* The usual case in one step: a constructor, and a method of SaveObj that uses it. */
typedef struct {
    const char *name;                        /* of the constructor */
    KanFilter *filter;                       /* the values that are saved so */
    KanList *(*take_apart)(KanValue *value); /* gives the arguments */
    KanCFunction build;                      /* checks them, and makes an equal value */
    size_t argc;
} KanSaving;
KAN_API bool kan_add_saving_sized(const KanSaving *given, size_t size);
static inline bool kan_add_saving(const KanSaving *saving) {
    return kan_add_saving_sized(saving, sizeof *saving);
}

G_END_DECLS

#endif
