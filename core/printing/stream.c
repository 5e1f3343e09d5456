/* Output streams. */
#include "core/memory/errors.h"
#include "core/printing/printing.h"
#include "core/text/files.h"

#include <string.h>

struct KanStream {
    KanValue header;
    KanOutputFile *file; /* this or string is set while the stream is open */
    KanValue *string;
};

KanFilter *kan_is_output_stream;
static struct {
    KanType *type;
    KanStream *output;
} streams;

static void clear_stream(KanValue *value) {
    KanStream *stream = (KanStream *)value;
    if (stream->file != NULL)
        kan_abandon_file(stream->file);
    kan_unref(stream->string);
}

static void traverse_stream(const KanValue *value, KanVisitor *visitor) {
    kan_visit(visitor, ((const KanStream *)value)->string);
}

static const KanClass stream_class = {.name = "a stream", .clear = clear_stream, .traverse = traverse_stream};

static KanStream *stream_to(KanOutputFile *file) {
    if (file == NULL)
        return NULL;
    KanStream *stream = KAN_NEW(KanStream, &stream_class, streams.type);
    stream->file = file;
    return stream;
}

KanStream *kan_stream_to_file(FILE *file) {
    return KAN_MISSING(file) ? NULL : stream_to(kan_borrow_file(file));
}

KanStream *kan_stream_to_path(const char *path, bool append) {
    return KAN_MISSING(path) ? NULL : stream_to(kan_open_to_write(path, append));
}

const char *kan_path_to_write(KanValue *name) {
    const KanString *string = kan_as_string(name);
    if (string == NULL)
        return NULL;
    if (strlen(string->text) != string->length)
        return kan_error(KAN_ERROR_ARGUMENT, "the name of a file cannot hold a NUL character");
    if (g_str_equal(string->text, "*stdout*"))
        return "/dev/stdout";
    return g_str_equal(string->text, "*errout*") ? "/dev/stderr" : string->text;
}

KanStream *kan_stream_to_string(KanValue *string) {
    if (kan_as_string(string) == NULL || !kan_check_mutable(string))
        return NULL;
    KanStream *stream = KAN_NEW(KanStream, &stream_class, streams.type);
    stream->string = kan_ref(string);
    return stream;
}

KanStream *kan_as_stream(KanAny value) {
    if (kan_is_a(value.value, &stream_class))
        return (KanStream *)value.value;
    kan_expected("a stream", value);
    return NULL;
}

bool kan_stream_is_closed(const KanStream *stream) {
    return stream->file == NULL && stream->string == NULL;
}

bool kan_stream_write(KanStream *stream, const char *bytes, size_t length) {
    if (KAN_MISSING(stream) || KAN_MISSING(bytes))
        return false;
    if (stream->file != NULL)
        return kan_write_to_file(stream->file, bytes, length);
    if (kan_stream_is_closed(stream)) {
        kan_set_error(KAN_ERROR_FILE, "cannot write to a stream that is closed");
        return false;
    }
    if (kan_is_packed_string(stream->string))
        return kan_check_mutable(stream->string) &&
               kan_string_append((KanString *)stream->string, bytes, length);
    return kan_append_elements(stream->string, kan_string_of(bytes, length));
}

bool kan_stream_put(KanStream *stream, const char *text) {
    return kan_stream_write(stream, text, strlen(text));
}

bool kan_stream_flush(KanStream *stream) {
    return stream->file == NULL || kan_flush_file(stream->file);
}

enum { INDENT_MORE = 1, INDENT_LESS = 2, FLUSH = 3 };

static bool is_format_character(char c) {
    return c == INDENT_MORE || c == INDENT_LESS || c == FLUSH;
}

bool kan_stream_write_formatted(KanStream *stream, const char *bytes, size_t length) {
    size_t start = 0;
    while (start < length && !is_format_character(bytes[start]))
        start++;
    if (start == length)
        return kan_stream_write(stream, bytes, length);
    bool flush = memchr(bytes, FLUSH, length) != NULL;
    KanString *kept = (KanString *)kan_string("");
    for (size_t i = 0; i < length; i++)
        if (!is_format_character(bytes[i]) && !kan_string_append(kept, &bytes[i], 1))
            return false;
    return kan_stream_write(stream, kept->text, kept->length) && (!flush || kan_stream_flush(stream));
}

KanValue *kan_cleaned_string(KanValue *string) {
    KanString *cleaned = (KanString *)kan_shallow_copy((KanValue *)kan_as_string(string));
    if (cleaned == NULL)
        return NULL;
    size_t length = 0;
    for (size_t i = 0; i < cleaned->length; i++)
        if (!is_format_character(cleaned->text[i]) && cleaned->text[i] != '\n')
            cleaned->text[length++] = cleaned->text[i];
    cleaned->text[length] = '\0';
    cleaned->length = length;
    return &cleaned->header;
}

bool kan_stream_close(KanStream *stream) {
    if (KAN_MISSING(stream))
        return false;
    KanOutputFile *file = g_steal_pointer(&stream->file);
    kan_unref(g_steal_pointer(&stream->string));
    return file == NULL || kan_close_file(file);
}

KanStream *kan_output(void) {
    return (KanStream *)kan_hold(streams.output);
}

KanStream *kan_set_output(KanStream *stream) {
    if (KAN_MISSING(stream))
        return NULL;
    KanStream *previous = streams.output;
    streams.output = kan_ref(stream);
    return (KanStream *)kan_adopt(previous);
}

bool kan_install_streams(void) {
    kan_is_output_stream = kan_define_category("IsOutputStream", NULL);
    KanFamily *family = kan_new_family("StreamsFamily", NULL, NULL);
    streams.type = kan_retain(kan_new_type(family, kan_is_output_stream, (KanValue *)NULL));
    streams.output = kan_retain(kan_stream_to_file(stdout));
    return streams.type != NULL;
}
