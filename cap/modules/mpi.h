/* What Kan uses of MPI. An error of MPI ends all ranks, so nothing here returns one. */
#ifndef KAN_CAP_MODULES_MPI_H
#define KAN_CAP_MODULES_MPI_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    void (*start)(int *rank, int *size);
    void (*finish)(void);
    /* Ends all ranks. */
    void (*abort)(int status);
    /* A message has less than 2 GiB. */
    void (*send)(int rank, int tag, const void *bytes, size_t length);
    /* The next message from any rank, or NULL if none has come. */
    GBytes *(*receive)(int *rank, int *tag);
    /* Rank 0 gives the bytes, and the others NULL. All get a new reference to them. */
    GBytes *(*broadcast)(GBytes *bytes);
} KanMpi;

#endif
