/* The line editor of `kan repl` on a terminal: history, and completion of names. */
#ifndef KAN_CAP_CLI_EDITOR_H
#define KAN_CAP_CLI_EDITOR_H

#include <kan/value.h>

typedef enum { KAN_LINE_READ, KAN_LINE_CANCELLED, KAN_LINE_END } KanLineOutcome;

/* There is one editor, as there is one terminal. */
bool kan_editor_open(void);
void kan_editor_close(void);
/* Appends a line with its newline. A signal whose handler does not restart calls cancels it. */
KanLineOutcome kan_editor_read(const char *prompt, GString *line);

/* The global names and keywords that Tab offers, sorted. The caller frees the array. */
GPtrArray *kan_names_beginning_with(const char *prefix);

#endif
