/* A forked copy of this process, and messages to and from it. */
#ifndef KAN_CAP_PARALLEL_CHILD_H
#define KAN_CAP_PARALLEL_CHILD_H

#include <kan/value.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;   /* 0 if it does not run, and in the child itself */
    int channel; /* to the other process */
} KanChild;

/* As fork, but a failure records an error. The child dies with its parent. */
pid_t kan_fork_child(KanChild *child);
/* Kills it if it still runs, and returns its status as waitpid gives that. */
int kan_end_child(KanChild *child);
/* Such as "was killed by signal 11 (Segmentation fault)". Free it with g_free. */
char *kan_describe_ending(int status);

/* Both block, and fail without an error once the other process is gone. */
bool kan_channel_send(int channel, const void *bytes, size_t length);
GBytes *kan_channel_receive(int channel);

#endif
