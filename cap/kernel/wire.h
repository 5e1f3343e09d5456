/* The sockets of a Jupyter kernel, and the signed messages on them. */
#ifndef KAN_CAP_KERNEL_WIRE_H
#define KAN_CAP_KERNEL_WIRE_H

#include "cap/modules/zmq.h"

#include <jansson.h>

#define KAN_JUPYTER_PROTOCOL "5.3"

typedef enum { KAN_SHELL, KAN_CONTROL, KAN_STDIN, KAN_HEARTBEAT, KAN_IOPUB, KAN_PORTS } KanPort;

typedef struct {
    const KanZmq *zmq;
    KanSocket *sockets[KAN_PORTS];
    GHmac *signer;    /* NULL if the connection file has an empty key */
    GHashTable *seen; /* the signatures so far, so that no message can be played again */
    char *session;
} KanWire;

typedef struct {
    KanPort port;
    GPtrArray *route; /* the frames that lead back to the client */
    json_t *header, *content;
    const char *type; /* as in "execute_request"; the header owns it */
} KanRequest;

/* Listens where the connection file says. Close it even after a failure. */
bool kan_open_wire(KanWire *wire, const char *connection_file);
void kan_close_wire(KanWire *wire);

/* NULL if no message waits. One that is malformed or wrongly signed is dropped with a warning. */
KanRequest *kan_next_request(KanWire *wire, KanPort port);
void kan_free_request(KanRequest *request);

/* Both take the content over. Only the second may be without a request. */
void kan_send_reply(const KanWire *wire, const KanRequest *request, json_t *content);
void kan_publish(const KanWire *wire, const KanRequest *request, const char *type, json_t *content);

#endif
