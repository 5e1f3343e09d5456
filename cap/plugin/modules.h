/* The parts of Kan in cap/modules. Each links a heavy library, and is loaded only when it is asked for. */
#ifndef KAN_CAP_PLUGIN_MODULES_H
#define KAN_CAP_PLUGIN_MODULES_H

#include "cap/modules/mpi.h"
#include "cap/modules/zmq.h"

/* The error names the package that is missing. */
const KanMpi *kan_load_mpi(void);
const KanZmq *kan_load_zmq(void);

#endif
