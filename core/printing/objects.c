/* How other values are written. Each of Print, View and Display has three operations, and a method for any
 * one of them serves all three. With none, Display falls back on Print and a newline, and View on Print. */
#include "core/memory/errors.h"
#include "core/memory/native.h"
#include "core/objects/attribute.h"
#include "core/printing/printing.h"

typedef enum { TO_OUTPUT, TO_STREAM, TO_STRING, FORMS } Form;

static const KanCoreOperation operations[][FORMS] = {
    [KAN_STYLE_PRINT] = {KAN_CORE_PRINT, KAN_CORE_PRINT_TO, KAN_CORE_STRING},
    [KAN_STYLE_VIEW] = {KAN_CORE_VIEW, KAN_CORE_VIEW_TO, KAN_CORE_VIEW_STRING},
    [KAN_STYLE_DISPLAY] = {KAN_CORE_DISPLAY, KAN_CORE_DISPLAY_TO, KAN_CORE_DISPLAY_STRING},
};

/* The operations that have been asked about an object, so that the defaults do not go round in a circle. */
typedef struct {
    const KanValue *object;
    unsigned asked;
} Attempt;

static Attempt attempt;

static unsigned bit_of(KanStyle style, Form form) {
    return 1U << (style * FORMS + form);
}

static bool write_string(KanStream *stream, KanValue *text, const KanOperation *operation) {
    const KanString *string = kan_as_string(text);
    if (string == NULL && text != NULL)
        kan_prefix_error("the result of %s: ", operation->name);
    return string != NULL && kan_stream_write_formatted(stream, string->text, string->length);
}

static bool ask(KanStream *stream, KanValue *object, KanStyle style, Form form) {
    KanOperation *operation = kan_core.operations[operations[style][form]];
    KanValue *argv[] = {object, kan_value(stream)};
    Attempt outer = attempt;
    attempt = (Attempt){object, (outer.object == object ? outer.asked : 0) | bit_of(style, form)};
    KanStream *previous = form == TO_OUTPUT ? kan_set_output(stream) : NULL;
    KanValue *result = kan_dispatch(operation, form == TO_STREAM ? 2 : 1, argv);
    if (previous != NULL)
        kan_set_output(previous);
    attempt = outer;
    return form == TO_STRING ? write_string(stream, result, operation) : result != NULL;
}

static KanValue *name_of(KanValue *object) {
    KanValue *name = kan_stored_attribute(object, kan_core.operations[KAN_CORE_NAME]);
    return kan_is_string(name) ? kan_hold(name) : NULL;
}

static bool write_unadorned(KanStream *stream, KanValue *object, KanStyle style) {
    if (style == KAN_STYLE_DISPLAY)
        return kan_print_to(stream, object) && kan_stream_put(stream, "\n");
    if (name_of(object) != NULL)
        return kan_print_to(stream, name_of(object));
    if (style == KAN_STYLE_VIEW)
        return kan_print_to(stream, object);
    if (kan_is_list(object) && !kan_length_is_unknown(object) && kan_length(object) == KAN_INFINITY_VALUE)
        return kan_stream_put(stream, "<infinite list>");
    if (kan_is_list(object))
        return kan_print_to(stream, kan_list_snapshot(object));
    const KanNativeClass *native = kan_native_class_of(object);
    if (native == NULL && object->cls->components != NULL && !kan_is_a(object, &kan_family_class))
        return kan_stream_put(stream, "<object>");
    return kan_stream_put(stream,
                          kan_scoped_printf("<%s>", native != NULL ? native->name : object->cls->name));
}

/* What the default method of one form does: it asks the next form that has not had its turn. */
static bool hand_on(KanStream *stream, KanValue *object, KanStyle style, Form from) {
    if (kan_is_builtin(object))
        return kan_write_value(stream, object, style);
    Attempt outer = attempt;
    attempt = (Attempt){object, (outer.object == object ? outer.asked : 0) | bit_of(style, from)};
    Form next = TO_OUTPUT;
    while (next < FORMS && (attempt.asked & bit_of(style, next)))
        next++;
    bool written = next < FORMS ? ask(stream, object, style, next) : write_unadorned(stream, object, style);
    attempt = outer;
    return written;
}

/* As in GAP, a name that was set outranks the methods, except for Display and String. */
bool kan_write_object(KanStream *stream, KanValue *object, KanStyle style) {
    if (style == KAN_STYLE_STRING)
        return ask(stream, object, KAN_STYLE_PRINT, TO_STRING);
    if (style != KAN_STYLE_DISPLAY && name_of(object) != NULL)
        return kan_print_to(stream, name_of(object));
    return ask(stream, object, style, TO_OUTPUT);
}

static KanValue *default_for(const KanCall *call, KanStyle style, Form form) {
    KanValue *object = call->argv[0];
    if (form != TO_STRING)
        return kan_done(
            hand_on(form == TO_OUTPUT ? kan_output() : kan_as_stream(call->argv[1]), object, style, form));
    if (style == KAN_STYLE_PRINT && kan_is_builtin(object))
        return kan_is_string(object) ? kan_shallow_copy(object) : kan_format_value(object, KAN_STYLE_STRING);
    KanValue *string = kan_string("");
    return hand_on(kan_stream_to_string(string), object, style, form) ? string : NULL;
}

#define DEFAULT(name, style, form)                                                                           \
    static KanValue *name(const KanCall *call) {                                                             \
        return default_for(call, KAN_STYLE_##style, form);                                                   \
    }
DEFAULT(print, PRINT, TO_OUTPUT)
DEFAULT(print_to, PRINT, TO_STREAM)
DEFAULT(print_string, PRINT, TO_STRING)
DEFAULT(view, VIEW, TO_OUTPUT)
DEFAULT(view_to, VIEW, TO_STREAM)
DEFAULT(view_string, VIEW, TO_STRING)
DEFAULT(display, DISPLAY, TO_OUTPUT)
DEFAULT(display_to, DISPLAY, TO_STREAM)
DEFAULT(display_string, DISPLAY, TO_STRING)

/* String( value, width ) pads on the left, or for a negative width on the right. */
static KanValue *padded_string(const KanCall *call) {
    int64_t width = 0;
    const KanString *text = kan_as_string(KAN_CORE_CALL(STRING, call->argv[0]));
    if (text == NULL || !kan_to_int64(call->argv[1], &width))
        return NULL;
    uint64_t wanted = width < 0 ? -(uint64_t)width : (uint64_t)width;
    if (!kan_check_limit("the length of a string", wanted, KAN_STRING_LENGTH_LIMIT))
        return NULL;
    KanString *padded = (KanString *)kan_string_of(text->text, width < 0 ? text->length : 0);
    for (size_t length = text->length; padded != NULL && length < wanted; length++)
        if (!kan_string_append(padded, " ", 1))
            return NULL;
    return padded != NULL && kan_string_append(padded, text->text, width < 0 ? 0 : text->length)
               ? &padded->header
               : NULL;
}

bool kan_install_printing(void) {
    static const KanDefaultMethod methods[] = {
        {KAN_CORE_PRINT, {KAN_IS(Object)}, print},
        {KAN_CORE_PRINT_TO, {KAN_IS(Object), &kan_is_output_stream}, print_to},
        {KAN_CORE_STRING, {KAN_IS(Object)}, print_string},
        {KAN_CORE_STRING, {KAN_IS(Object), KAN_IS(Int)}, padded_string},
        {KAN_CORE_VIEW, {KAN_IS(Object)}, view},
        {KAN_CORE_VIEW_TO, {KAN_IS(Object), &kan_is_output_stream}, view_to},
        {KAN_CORE_VIEW_STRING, {KAN_IS(Object)}, view_string},
        {KAN_CORE_DISPLAY, {KAN_IS(Object)}, display},
        {KAN_CORE_DISPLAY_TO, {KAN_IS(Object), &kan_is_output_stream}, display_to},
        {KAN_CORE_DISPLAY_STRING, {KAN_IS(Object)}, display_string},
    };
    return kan_install_defaults(methods, G_N_ELEMENTS(methods));
}
