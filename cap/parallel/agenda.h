/* Which items are yet to be handed out, and the replies, put back in the order of the items. */
#ifndef KAN_CAP_PARALLEL_AGENDA_H
#define KAN_CAP_PARALLEL_AGENDA_H

#include "cap/parallel/progress.h"
#include "cap/parallel/work.h"

typedef struct {
    const KanWork *work;
    size_t workers;
    GArray *open;        /* of KanTask, the first items last */
    size_t batch;        /* how many items a worker should manage in one task */
    size_t needed;       /* no later item matters, once one has failed */
    GHashTable *waiting; /* the replies, by their first items */
    size_t finished;     /* the items that have a reply */
    size_t taken;        /* the items up to here are in `results` */
    KanList *results;    /* the scope owns it */
    GPtrArray *record;   /* if it is given one, it gets each reply that is taken */
    KanProgress progress;
} KanAgenda;

KanAgenda kan_new_agenda(const KanWork *work, size_t workers);
void kan_clear_agenda(KanAgenda *agenda);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(KanAgenda, kan_clear_agenda)

/* False if there is none for now. */
bool kan_next_task(KanAgenda *agenda, KanTask *task);
/* Takes the reply over. */
void kan_file_reply(KanAgenda *agenda, GBytes *bytes);
/* Gives a worker of this machine its next task, if it is free. */
void kan_keep_busy(KanAgenda *agenda, KanItemWorker *worker);
/* Prints and loads the replies whose turn has come. KAN_TRUE once `results` is complete. It fails as the
 * first item does that fails, and at Ctrl-C. */
KanTruth kan_take_replies(KanAgenda *agenda);

#endif
