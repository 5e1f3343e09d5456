/* The process that talks to Jupyter. It passes on to the engine whatever needs Kan. */
#ifndef KAN_CAP_KERNEL_SERVER_H
#define KAN_CAP_KERNEL_SERVER_H

#include <kan/value.h>

/* Returns when the kernel is shut down. */
bool kan_serve_jupyter(const char *connection_file);

#endif
