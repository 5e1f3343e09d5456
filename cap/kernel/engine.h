/* The process that runs a notebook's code. Another one, the server, talks to Jupyter. So the kernel answers
 * while it computes and outlives a crash, and Kan never shares a process with a second thread. */
#ifndef KAN_CAP_KERNEL_ENGINE_H
#define KAN_CAP_KERNEL_ENGINE_H

#include <jansson.h>
#include <kan/value.h>

/* The two exchange pairs [ type, content ]. The server sends a request. The engine sends any number of
 * messages to publish, and waits after each for a receipt, so that it keeps its place in the printed output.
 * Its first and its last have these types, and are not published. */
#define KAN_ENGINE_BEGUN "begun"
#define KAN_ENGINE_REPLY "reply"

/* Takes the content over. Both fail without an error once the other process is gone. */
bool kan_send_pair(int channel, const char *type, json_t *content);
json_t *kan_receive_pair(int channel);

bool kan_engine_answers(const char *request_type);
_Noreturn void kan_run_engine(int channel);

/* The content of an `error` message, with the status that makes it a reply too. */
json_t *kan_error_content(const char *name, const char *message);

#endif
