/* Several processes may run one script in step, as the ranks of MPI do. Then only the leader touches files
 * and reads clocks. The others are told what it found, so that all take the same path through the script. */
#ifndef KAN_CORE_TEXT_REPLICA_H
#define KAN_CORE_TEXT_REPLICA_H

#include <kan/value.h>
#include <stdio.h>

G_BEGIN_DECLS

/* All zero in a process that runs alone. */
typedef struct {
    bool follows;
    /* The leader sends the bytes; in a follower, they are replaced by the leader's. */
    void (*agree)(GString *bytes);
} KanReplica;

extern __attribute__((visibility("hidden"))) KanReplica kan_replica;

/* Lets the process act alone, until the result is assigned to kan_replica again. */
KanReplica kan_suspend_replica(void);
/* The leader's number. */
int64_t kan_agreed_number(int64_t own);
/* A file in memory with all that is in the leader's, which stays open. A follower gives NULL, and so does a
 * leader that could not open its file. A failure sets errno. */
FILE *kan_agreed_input(FILE *own);

G_END_DECLS

#endif
