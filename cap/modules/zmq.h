/* What Kan uses of ZeroMQ. A message is an array of GBytes, one for each frame. */
#ifndef KAN_CAP_MODULES_ZMQ_H
#define KAN_CAP_MODULES_ZMQ_H

#include <glib.h>
#include <stdbool.h>

typedef struct KanSocket KanSocket;
typedef enum { KAN_SOCKET_ROUTER, KAN_SOCKET_PUBLISHER } KanSocketKind;

/* Something to wait for: a socket or else a descriptor, which is passed over if it is negative. */
typedef struct {
    KanSocket *socket;
    int descriptor;
    bool is_ready;
} KanAwaited;

typedef struct {
    /* A failure gives NULL, and sets the cause to a static text. */
    KanSocket *(*listen)(KanSocketKind kind, const char *address, const char **cause);
    /* Closes all sockets, after a moment for what is yet to be sent. */
    void (*finish)(void);
    void (*send)(KanSocket *socket, const GPtrArray *frames);
    /* NULL if no message has come. */
    GPtrArray *(*receive)(KanSocket *socket);
    /* Returns when one can be read, when the time is over, or at a signal. */
    void (*wait)(KanAwaited *awaited, size_t count, long milliseconds);
} KanZmq;

#endif
