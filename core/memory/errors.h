/* What the layers need of errors beyond <kan/value.h>. */
#ifndef KAN_CORE_MEMORY_ERRORS_H
#define KAN_CORE_MEMORY_ERRORS_H

#include <kan/value.h>

G_BEGIN_DECLS

/* For a function that was given NULL: keeps the recorded error, or records that `function` got NULL. */
void kan_note_null(const char *function);
/* Whether an argument is NULL, so that the calling function must fail. */
#define KAN_MISSING(argument) (G_UNLIKELY((argument) == NULL) && (kan_note_null(__func__), true))

/* Records "expected WHAT, but got ...", or keeps the recorded error if value is NULL. */
void kan_expected(const char *what, KanAny value);
/* Adds text after the message of the recorded error, if there is one. */
void kan_append_error(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Takes the recorded error away; the caller owns it. kan_restore_error gives it, or NULL, back. */
GError *kan_take_error(void);
void kan_restore_error(GError *error);
/* Differs for each error that was recorded, so that a caller can tell whether it has seen this one. */
uint64_t kan_error_serial(void);

/* Writes "warning: ..." and a newline to standard error. */
void kan_warn(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Finds the closest of many names, for "did you mean". Start with {.wrong = NAME}. */
typedef struct {
    const char *wrong;
    const char *best; /* borrowed; NULL while no name is close enough */
    size_t distance;
} KanSuggestion;
void kan_suggest(KanSuggestion *suggestion, const char *candidate);
/* "; did you mean X?" or "". The scope owns the text. */
const char *kan_suggestion_text(const KanSuggestion *suggestion);

G_END_DECLS

#endif
