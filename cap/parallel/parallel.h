/* ParList, and where it runs. docs/parallel.md says what a script may rely on. */
#ifndef KAN_CAP_PARALLEL_PARALLEL_H
#define KAN_CAP_PARALLEL_PARALLEL_H

#include <kan/value.h>

G_BEGIN_DECLS

enum { KAN_MOST_JOBS = 4096 };

bool kan_parallel_init(void);
/* The number of processes on this machine. Until it is set, KAN_JOBS says, or else the number of cores. */
void kan_set_jobs(size_t jobs);

/* From now on this process is a rank of MPI, and all ranks run the same code. */
bool kan_join_ranks(void);
/* At the end of the program; does nothing without MPI. Only rank 0 returns. */
void kan_leave_ranks(int status);

G_END_DECLS

#endif
