/* ParList on the ranks of MPI. */
#ifndef KAN_CAP_PARALLEL_RANKS_H
#define KAN_CAP_PARALLEL_RANKS_H

#include "cap/parallel/work.h"

bool kan_has_ranks(void);
/* All ranks call it with the same work, and get the same results or the same error. */
KanList *kan_map_on_ranks(KanWork *work);

#endif
