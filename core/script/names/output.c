/* Print, View and output streams. */
#include "core/printing/printing.h"
#include "core/script/names/values.h"

static KanValue *write_all(KanStream *stream, KanStyle style, size_t count, KanValue *const *values) {
    bool written = stream != NULL;
    for (size_t i = 0; written && i < count; i++)
        written = kan_write_value(stream, values[i], style);
    return kan_done(written);
}

static KanValue *print(const KanCall *call) {
    return write_all(kan_output(), KAN_STYLE_PRINT, call->argc, call->argv);
}

static KanValue *view(const KanCall *call) {
    return write_all(kan_output(), KAN_STYLE_VIEW, call->argc, call->argv);
}

static KanStream *open_path(KanValue *name, bool append) {
    return kan_stream_to_path(kan_path_to_write(name), append);
}

/* A stream stays open. A file is opened once its text is ready, so that a failed method leaves it whole. */
static KanValue *write_to(const KanCall *call, bool append) {
    if (!kan_is_string(call->argv[0]))
        return write_all(kan_as_stream(call->argv[0]), KAN_STYLE_PRINT, call->argc - 1, call->argv + 1);
    KanValue *text = kan_string("");
    if (write_all(kan_stream_to_string(text), KAN_STYLE_PRINT, call->argc - 1, call->argv + 1) == NULL)
        return NULL;
    const KanString *bytes = (const KanString *)text;
    KanStream *stream = open_path(call->argv[0], append);
    return kan_done(kan_stream_write(stream, bytes->text, bytes->length) && kan_stream_close(stream));
}

static KanValue *print_to(const KanCall *call) {
    return write_to(call, false);
}

static KanValue *append_to(const KanCall *call) {
    return write_to(call, true);
}

/* As in GAP, a file that cannot be opened gives fail. */
static KanValue *output_text_file(KanValue *name, KanValue *append) {
    KanTruth appending = kan_to_truth(append);
    if (appending == KAN_FAILED || kan_path_to_write(name) == NULL)
        return NULL;
    KanStream *stream = open_path(name, appending == KAN_TRUE);
    if (stream == NULL)
        kan_clear_error();
    return stream != NULL ? kan_value(stream) : KAN_FAIL_VALUE;
}

static KanValue *output_text_string(KanValue *string, KanValue *append) {
    KanTruth appending = kan_to_truth(append);
    KanStream *stream = appending != KAN_FAILED ? kan_stream_to_string(string) : NULL;
    if (stream == NULL || appending == KAN_TRUE)
        return kan_value(stream);
    if (kan_is_packed_string(string)) {
        ((KanString *)string)->length = 0;
        ((KanString *)string)->text[0] = '\0';
    } else {
        ((KanList *)string)->length = 0; /* characters need no release */
    }
    return kan_value(stream);
}

static KanValue *output_text_user(const KanCall *call G_GNUC_UNUSED) {
    return kan_value(kan_stream_to_file(stdout));
}

static KanValue *write_text(KanValue *stream, KanValue *text) {
    const KanString *string = kan_as_string(text);
    return string != NULL && kan_stream_write(kan_as_stream(stream), string->text, string->length)
               ? KAN_TRUE_VALUE
               : NULL;
}

static KanValue *write_line(KanValue *stream, KanValue *text) {
    return write_text(stream, text) != NULL ? write_text(stream, kan_string("\n")) : NULL;
}

static KanValue *close_stream(KanValue *stream) {
    return kan_done(kan_stream_close(kan_as_stream(stream)));
}

static KanValue *is_closed_stream(KanValue *value) {
    const KanStream *stream = kan_as_stream(value);
    return stream != NULL ? kan_bool(kan_stream_is_closed(stream)) : NULL;
}

/* Lines are never broken, so both settings mean the same. */
static KanValue *set_formatting(KanValue *stream G_GNUC_UNUSED, KanValue *status) {
    return kan_done(kan_to_truth(status) != KAN_FAILED);
}

static KanValue *string_print(KanValue *value) {
    return kan_to_string(value);
}

static KanValue *string_view(KanValue *value) {
    return kan_view_string(value);
}

static KanValue *string_display(KanValue *value) {
    return kan_display_string(value);
}

bool kan_define_output_names(void) {
    static const KanBuiltin names[] = {
        {"Print", .call = print, .max_args = KAN_VARIADIC},
        {"View", .call = view, .max_args = KAN_VARIADIC},
        {"PrintTo", .call = print_to, .min_args = 1, .max_args = KAN_VARIADIC},
        {"AppendTo", .call = append_to, .min_args = 1, .max_args = KAN_VARIADIC},
        {"OutputTextFile", .binary = output_text_file},
        {"OutputTextString", .binary = output_text_string},
        {"OutputTextUser", .call = output_text_user},
        {"WriteAll", .binary = write_text},
        {"WriteLine", .binary = write_line},
        {"CloseStream", .unary = close_stream},
        {"IsClosedStream", .unary = is_closed_stream},
        {"SetPrintFormattingStatus", .binary = set_formatting},
        {"StringPrint", .unary = string_print},
        {"StringView", .unary = string_view},
        {"StringDisplay", .unary = string_display},
        {"CleanedString", .unary = kan_cleaned_string},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
