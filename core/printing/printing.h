/* What the files of core/printing, and the script names for them, know of each other. */
#ifndef KAN_CORE_PRINTING_PRINTING_H
#define KAN_CORE_PRINTING_PRINTING_H

#include "core/operations/operations.h"

G_BEGIN_DECLS

/* KAN_STYLE_STRING is what String makes of built-in values: as Print, but on one line. */
typedef enum { KAN_STYLE_PRINT, KAN_STYLE_VIEW, KAN_STYLE_DISPLAY, KAN_STYLE_STRING } KanStyle;

enum { KAN_PRINT_DEPTH_LIMIT = 10000 };

/* The path that a script means by a string, which may be "*stdout*" or "*errout*". */
const char *kan_path_to_write(KanValue *name);
bool kan_stream_put(KanStream *stream, const char *text);
/* Leaves out the format characters \< and \>, and flushes at \c. */
bool kan_stream_write_formatted(KanStream *stream, const char *bytes, size_t length);
bool kan_stream_is_closed(const KanStream *stream);
bool kan_stream_flush(KanStream *stream);
extern __attribute__((visibility("hidden"))) KanFilter *kan_is_output_stream;

/* Writes any value. */
bool kan_write_value(KanStream *stream, KanValue *value, KanStyle style);
/* The same as a new string. */
KanValue *kan_format_value(KanValue *value, KanStyle style);
/* Writes a value that is not built in, by its methods. */
bool kan_write_object(KanStream *stream, KanValue *object, KanStyle style);
/* "true", "fail", "infinity" and so on. */
const char *kan_constant_name(const KanValue *value);
/* Appends bytes between quotes, with escapes, as a script would spell them. */
void kan_append_quoted(GString *text, const char *bytes, size_t length, char quote);

G_END_DECLS

#endif
