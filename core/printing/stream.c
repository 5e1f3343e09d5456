/* Output streams. */
#include "core/memory/errors.h"
#include "core/printing/printing.h"

#include <errno.h>
#include <string.h>

struct KanStream {
    KanValue header;
    FILE *file; /* this or string is set while the stream is open */
    KanValue *string;
    char *path; /* set if the stream owns the file */
};

KanFilter *kan_is_output_stream;
static KanType *stream_type;
static KanStream *output;

static void clear_stream(KanValue *value) {
    KanStream *stream = (KanStream *)value;
    if (stream->file != NULL && stream->path != NULL && fclose(stream->file) != 0)
        kan_warn("cannot write to %s: %s", stream->path, g_strerror(errno));
    g_free(stream->path);
    kan_unref(stream->string);
}

static void traverse_stream(const KanValue *value, KanVisitor *visitor) {
    kan_visit(visitor, ((const KanStream *)value)->string);
}

static const KanClass stream_class = {.name = "a stream", .clear = clear_stream, .traverse = traverse_stream};

KanStream *kan_stream_to_file(FILE *file) {
    if (KAN_MISSING(file))
        return NULL;
    KanStream *stream = KAN_NEW(KanStream, &stream_class, stream_type);
    stream->file = file;
    return stream;
}

KanStream *kan_stream_to_path(const char *path, bool append) {
    if (KAN_MISSING(path))
        return NULL;
    FILE *file = fopen(path, append ? "ae" : "we");
    if (file == NULL)
        return kan_error(KAN_ERROR_FILE, "cannot write to %s: %s", path, g_strerror(errno));
    KanStream *stream = kan_stream_to_file(file);
    stream->path = g_strdup(path);
    return stream;
}

KanStream *kan_stream_to_string(KanValue *string) {
    if (kan_as_string(string) == NULL || !kan_check_mutable(string))
        return NULL;
    KanStream *stream = KAN_NEW(KanStream, &stream_class, stream_type);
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

static bool check_written(const KanStream *stream, bool written) {
    if (!written)
        kan_set_error(KAN_ERROR_FILE, "cannot write to %s: %s",
                      stream->path != NULL ? stream->path : "the output", g_strerror(errno));
    return written;
}

bool kan_stream_write(KanStream *stream, const char *bytes, size_t length) {
    if (KAN_MISSING(stream) || KAN_MISSING(bytes))
        return false;
    if (stream->file != NULL)
        return check_written(stream, fwrite(bytes, 1, length, stream->file) == length);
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
    return stream->file == NULL || check_written(stream, fflush(stream->file) == 0);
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
    FILE *file = g_steal_pointer(&stream->file);
    kan_unref(g_steal_pointer(&stream->string));
    return file == NULL || check_written(stream, (stream->path != NULL ? fclose(file) : fflush(file)) == 0);
}

KanStream *kan_output(void) {
    return (KanStream *)kan_hold(output);
}

KanStream *kan_set_output(KanStream *stream) {
    if (KAN_MISSING(stream))
        return NULL;
    KanStream *previous = output;
    output = kan_ref(stream);
    return (KanStream *)kan_adopt(previous);
}

bool kan_install_streams(void) {
    kan_is_output_stream = kan_define_category("IsOutputStream", NULL);
    KanFamily *family = kan_new_family("StreamsFamily", NULL, NULL);
    stream_type = kan_retain(kan_new_type(family, kan_is_output_stream, (KanValue *)NULL));
    output = kan_retain(kan_stream_to_file(stdout));
    return stream_type != NULL;
}
