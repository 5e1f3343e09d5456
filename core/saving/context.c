/* A save from its start to its end. The text grows in memory, and goes out in one piece. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for realpath
#endif
#include "core/printing/printing.h"
#include "core/saving/saving.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef enum { READY, BUSY, SPOILED, ENDED } State;

typedef struct {
    KanWriter writer;
    KanSaveFlags flags;
    State state;
    char *path; /* absolute; NULL for a stream */
    KanStream *stream;
} Context;

static void drop_writer(KanWriter *writer) {
    g_clear_pointer(&writer->numbers, g_hash_table_unref);
    g_clear_pointer(&writer->declared, g_hash_table_unref);
    kan_unref((KanValue *)g_steal_pointer(&writer->text));
    kan_unref(g_steal_pointer(&writer->values));
}

static void clear_context(void *data) {
    Context *context = data;
    drop_writer(&context->writer);
    kan_unref(context->stream);
    g_free(context->path);
}

static void traverse_context(const void *data, KanVisitor *visitor) {
    const Context *context = data;
    kan_visit(visitor, (KanValue *)context->writer.text);
    kan_visit(visitor, context->writer.values);
    kan_visit(visitor, context->stream);
}

static const KanNativeClass context_class = {"a save context", clear_context, traverse_context};

static KanValue *start(const char *path, KanStream *stream, KanSaveFlags flags) {
    KanValue *value = kan_native(&context_class, NULL, sizeof(Context));
    KanWriter writer = {
        .text = (KanString *)kan_retain(kan_string_printf(KAN_SAVE_MAGIC "%d\n", KAN_SAVE_VERSION)),
        .numbers = g_hash_table_new(NULL, NULL),
        .values = kan_retain(kan_list()),
        .declared = g_hash_table_new(NULL, NULL)};
    *(Context *)kan_native_data(value, &context_class) =
        (Context){writer, flags, READY, g_strdup(path), kan_retain(stream)};
    return value;
}

/* Why the file could not be replaced, or 0. A long computation should not learn this only at its end. */
static int obstacle(const char *path) {
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        return EISDIR;
    if (exists && access(path, W_OK) != 0)
        return errno;
    g_autofree char *folder = g_path_get_dirname(path);
    return (exists && !S_ISREG(status.st_mode)) || access(folder, W_OK | X_OK) == 0 ? 0 : errno;
}

KanValue *kan_start_save(const char *path, KanSaveFlags flags) {
    if (KAN_MISSING(path))
        return NULL;
    /* A symbolic link stays one: the file behind it is replaced. */
    char *resolved = realpath(path, NULL);
    g_autofree char *target = g_canonicalize_filename(resolved != NULL ? resolved : path, NULL);
    free(resolved);
    int fault = obstacle(target);
    if (fault != 0)
        return kan_error(KAN_ERROR_FILE, "cannot save to %s: %s", path, g_strerror(fault));
    return start(target, NULL, flags);
}

KanValue *kan_start_save_to(KanStream *stream, KanSaveFlags flags) {
    return kan_as_stream(stream) != NULL ? start(NULL, stream, flags) : NULL;
}

/* Marks the context as busy, since a method of SaveObj could reach it. */
static Context *take(KanValue *value) {
    static const char *const reasons[] = {
        [BUSY] = "the save context is in use; a method of SaveObj must return what it wants saved",
        [SPOILED] = "an earlier Save failed, so nothing is written; begin again with StartSave",
        [ENDED] = "the save has ended already"};
    Context *context = kan_native_data(value, &context_class);
    if (context == NULL)
        return NULL;
    if (context->state != READY)
        return kan_error(KAN_ERROR_ARGUMENT, "%s", reasons[context->state]);
    context->state = BUSY;
    return context;
}

static bool check_name(const char *name) {
    if (KAN_MISSING(name))
        return false;
    if (!kan_is_variable_name(name))
        kan_set_error(KAN_ERROR_ARGUMENT, "cannot save under \"%s\", which is no name of a variable", name);
    return kan_is_variable_name(name);
}

bool kan_save(KanValue *context_value, KanAny value, const char *name) {
    Context *context = take(context_value);
    if (context == NULL)
        return false;
    size_t mark = kan_mark();
    KanWriter *writer = &context->writer;
    g_autofree char *own_name = g_strdup(name);
    bool saved = !KAN_MISSING(value.value) && check_name(own_name) &&
                 kan_write_graph(writer, value.value, own_name) && kan_write_word(writer, "name") &&
                 kan_write_text(writer, own_name, strlen(own_name)) &&
                 kan_write_mention(writer, value.value) && kan_write_word(writer, "\n");
    kan_unwind(mark, (KanValue *)NULL);
    context->state = saved ? READY : SPOILED;
    return saved;
}

static bool write_checksum(KanWriter *writer) {
    g_autofree char *sum = g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)writer->text->text,
                                                       writer->text->length);
    return kan_write_word(writer, KAN_SAVE_END) && kan_write_word(writer, sum) &&
           kan_write_word(writer, "\n");
}

static bool send(KanStream *stream, const KanString *text) {
    return kan_stream_write(stream, text->text, text->length) && kan_stream_flush(stream);
}

/* GLib writes a temporary file beside the old one, syncs it, and renames it. A pipe or a device cannot be
 * replaced, and is written to. */
static bool replace(const char *path, const KanString *text) {
    enum { PERMISSIONS = 0777, NEW_FILE_MODE = 0666 };
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        KanStream *stream = kan_stream_to_path(path, true);
        return send(stream, text) && kan_stream_close(stream);
    }
    g_autoptr(GError) error = NULL;
    if (g_file_set_contents_full(path, text->text, (gssize)text->length,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 exists ? (int)(status.st_mode & PERMISSIONS) : NEW_FILE_MODE, &error))
        return true;
    kan_set_error(KAN_ERROR_FILE, "cannot save to %s: %s", path, error->message);
    return false;
}

bool kan_end_save(KanValue *context_value) {
    Context *context = take(context_value);
    if (context == NULL)
        return false;
    KanWriter *writer = &context->writer;
    bool saved =
        kan_write_facts(writer, !(context->flags & KAN_SAVE_NO_ATTRIBUTES)) && write_checksum(writer) &&
        (context->path != NULL ? replace(context->path, writer->text) : send(context->stream, writer->text));
    drop_writer(writer);
    context->state = ENDED;
    return saved;
}
