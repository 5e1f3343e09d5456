#include "core/journal/journal.h"

#include "core/memory/errors.h"

typedef struct {
    KanUndo undo;
    void *data;
} JournalEntry;

/* An array of entries for each open journal, the innermost first. */
static GSList *journals;

void kan_journal_note(KanUndo undo, void *data) {
    if (journals == NULL)
        return;
    JournalEntry entry = {undo, data};
    g_array_append_val(journals->data, entry);
}

void kan_journal_open(void) {
    journals = g_slist_prepend(journals, g_array_new(FALSE, FALSE, sizeof(JournalEntry)));
}

void kan_journal_commit(void) {
    g_array_unref(journals->data);
    journals = g_slist_delete_link(journals, journals);
}

void kan_journal_roll_back(void) {
    GError *error = kan_take_error();
    const GArray *entries = journals->data;
    for (guint i = entries->len; i > 0; i--) {
        JournalEntry entry = g_array_index(entries, JournalEntry, i - 1);
        entry.undo(entry.data);
    }
    kan_journal_commit();
    kan_restore_error(error);
}
