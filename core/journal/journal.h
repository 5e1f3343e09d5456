/* Takes back what a plugin registered before it failed. Each registry notes how to undo what it adds. */
#ifndef KAN_CORE_JOURNAL_JOURNAL_H
#define KAN_CORE_JOURNAL_JOURNAL_H

#include <kan/value.h>

G_BEGIN_DECLS

typedef void (*KanUndo)(void *data);

/* Has undo(data) called if the innermost open journal is rolled back. Does nothing if none is open.
 * The data are borrowed, and must last while the journal is open. */
void kan_journal_note(KanUndo undo, void *data);

/* Journals nest. What an inner one commits stays, whatever becomes of the outer. */
void kan_journal_open(void);
void kan_journal_commit(void);
/* Undoes the entries, the latest first, and keeps the recorded error. */
void kan_journal_roll_back(void);

G_END_DECLS

#endif
