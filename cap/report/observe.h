/* The profile and the trace of the calls of categorical operations. Both go to standard error. */
#ifndef KAN_CAP_REPORT_OBSERVE_H
#define KAN_CAP_REPORT_OBSERVE_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Does nothing if both are false. */
void kan_observe_start(bool profile, bool trace);
/* Prints the profile, if one was taken. */
void kan_observe_stop(void);

G_END_DECLS

#endif
