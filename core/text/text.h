/* The one reader of files that users write: scripts, theorem files and declarations. */
#ifndef KAN_CORE_TEXT_TEXT_H
#define KAN_CORE_TEXT_TEXT_H

#include <kan/value.h>

G_BEGIN_DECLS

#define KAN_TEXT_MAX_BYTES ((size_t)64 << 20)

/* Turns UTF-8, UTF-16, UTF-32 (each with or without a byte-order mark) or Windows-1252 into UTF-8 that has
 * no NUL, and whose lines, the last too, end in "\n". Free the result with g_free. origin names the bytes in
 * messages; length (may be NULL) receives the length of the result. */
char *kan_decode_text(const char *bytes, size_t size, const char *origin, size_t *length);
/* The same for a file, or a pipe such as /dev/stdin. */
char *kan_read_text(const char *path, size_t *length);

/* A place in a text. Lines and columns count from 1, and columns count bytes. */
typedef struct {
    const char *origin;
    const char *text;
    size_t length;
    unsigned line;
    unsigned column;
} KanTextPlace;

KanTextPlace kan_text_place(const char *origin, const char *text, size_t length, size_t offset);
/* "ORIGIN:LINE:COLUMN: message", then the line, then a caret under the place. Free it with g_free. */
char *kan_text_message(const KanTextPlace *place, const char *message);
/* Records that as an error. */
void kan_text_error(KanErrorCode code, const KanTextPlace *place, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Sorts an array of C strings by their bytes. */
void kan_sort_texts(GPtrArray *texts);

G_END_DECLS

#endif
