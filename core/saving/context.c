/* A save from its start to its end. The text grows in memory, and goes out in one piece. */
#include "core/printing/printing.h"
#include "core/saving/saving.h"
#include "core/text/files.h"
#include "core/text/replica.h"

#include <string.h>

typedef enum { READY, BUSY, SPOILED, ENDED } State;

typedef struct {
    KanWriter writer;
    KanSaveFlags flags;
    State state;
    char *path; /* absolute; NULL for a stream */
    KanStream *stream;
} Context;

/* The contexts that have neither ended nor failed. */
static GSList *open_saves;

static void warn_if_open(Context *context) {
    if (g_slist_find(open_saves, context) != NULL)
        kan_warn("nothing was saved to %s: StartSave was not followed by EndSave",
                 context->path != NULL ? context->path : "a stream");
    open_saves = g_slist_remove(open_saves, context);
}

void kan_warn_of_open_saves(void) {
    while (open_saves != NULL)
        warn_if_open(open_saves->data);
}

static void set_state(Context *context, State state) {
    context->state = state;
    if (state != READY)
        open_saves = g_slist_remove(open_saves, context);
}

static void drop_writer(KanWriter *writer) {
    g_clear_pointer(&writer->numbers, g_hash_table_unref);
    g_clear_pointer(&writer->declared, g_hash_table_unref);
    kan_unref((KanValue *)g_steal_pointer(&writer->text));
    kan_unref(g_steal_pointer(&writer->values));
}

static void clear_context(void *data) {
    Context *context = data;
    warn_if_open(context);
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
    Context *context = kan_native_data(value, &context_class);
    *context = (Context){writer, flags, READY, g_strdup(path), kan_retain(stream)};
    open_saves = g_slist_prepend(open_saves, context);
    return value;
}

static bool check_file(const char *path, int own_fault) {
    int fault = (int)kan_agreed_number(own_fault);
    if (fault != 0)
        kan_set_error(KAN_ERROR_FILE, "cannot save to %s: %s", path, g_strerror(fault));
    return fault == 0;
}

/* A long computation should not learn only at its end that it cannot be saved. */
KanValue *kan_start_save(const char *path, KanSaveFlags flags) {
    if (KAN_MISSING(path) || !check_file(path, kan_replica.follows ? 0 : kan_obstacle_to_replacing(path)))
        return NULL;
    g_autofree char *folder = g_path_is_absolute(path) ? g_strdup("") : g_get_current_dir();
    g_autofree char *absolute = g_build_filename(folder, path, NULL);
    return start(absolute, NULL, flags);
}

KanValue *kan_start_save_to(KanStream *stream, KanSaveFlags flags) {
    if (kan_as_stream(stream) != NULL && kan_stream_is_closed(stream))
        return kan_error(KAN_ERROR_FILE, "cannot save to a stream that is closed");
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
    set_state(context, saved ? READY : SPOILED);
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

static bool replace(const char *path, const KanString *text) {
    enum { NEW_FILE_MODE = 0666 };
    KanReplica replica = kan_suspend_replica();
    int fault = replica.follows ? 0 : kan_replace_file(path, text->text, text->length, NEW_FILE_MODE);
    kan_replica = replica;
    return check_file(path, fault);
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
    set_state(context, ENDED);
    return saved;
}
