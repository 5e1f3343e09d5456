/* The only code that links ZeroMQ. */
#include "cap/modules/zmq.h"

#include <errno.h>
#include <string.h>
#include <zmq.h>

static struct {
    void *context;
    GSList *sockets;
} state;

static void set_option(void *socket, int option, int value) {
    zmq_setsockopt(socket, option, &value, sizeof value);
}

static KanSocket *listen_at(KanSocketKind kind, const char *address, const char **cause) {
    enum { LINGER_MS = 1000 };
    if (state.context == NULL)
        state.context = zmq_ctx_new();
    void *socket = zmq_socket(state.context, kind == KAN_SOCKET_ROUTER ? ZMQ_ROUTER : ZMQ_PUB);
    if (socket != NULL) {
        state.sockets = g_slist_prepend(state.sockets, socket);
        set_option(socket, ZMQ_LINGER, LINGER_MS);
        set_option(socket, ZMQ_IPV6, strchr(address, '[') != NULL);
        set_option(socket, ZMQ_SNDHWM, 0); /* or results would be dropped for a slow reader */
        if (kind == KAN_SOCKET_ROUTER)
            set_option(socket, ZMQ_ROUTER_HANDOVER, 1); /* a client may connect again under its old name */
        if (zmq_bind(socket, address) == 0)
            return socket;
    }
    *cause = zmq_strerror(errno);
    return NULL;
}

static void finish(void) {
    for (const GSList *link = state.sockets; link != NULL; link = link->next)
        zmq_close(link->data);
    g_slist_free(g_steal_pointer(&state.sockets));
    while (state.context != NULL && zmq_ctx_term(state.context) != 0 && errno == EINTR)
        ;
    state.context = NULL;
}

static void send_to(KanSocket *socket, const GPtrArray *frames) {
    for (guint i = 0; i < frames->len; i++) {
        size_t length = 0;
        const void *bytes = g_bytes_get_data(frames->pdata[i], &length);
        while (zmq_send(socket, bytes, length, i + 1 < frames->len ? ZMQ_SNDMORE : 0) < 0 && errno == EINTR)
            ;
    }
}

static GPtrArray *receive(KanSocket *socket) {
    g_autoptr(GPtrArray) frames = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    zmq_msg_t frame;
    zmq_msg_init(&frame);
    for (bool more = true; more;) {
        if (zmq_msg_recv(&frame, socket, ZMQ_DONTWAIT) >= 0) {
            g_ptr_array_add(frames, g_bytes_new(zmq_msg_data(&frame), zmq_msg_size(&frame)));
            more = zmq_msg_more(&frame);
        } else {
            more = errno == EINTR;
        }
    }
    zmq_msg_close(&frame);
    return frames->len > 0 ? g_steal_pointer(&frames) : NULL;
}

static void wait_for(KanAwaited *awaited, size_t count, long milliseconds) {
    g_autofree zmq_pollitem_t *items = g_new(zmq_pollitem_t, count);
    for (size_t i = 0; i < count; i++)
        items[i] =
            (zmq_pollitem_t){.socket = awaited[i].socket, .fd = awaited[i].descriptor, .events = ZMQ_POLLIN};
    bool any = zmq_poll(items, (int)count, milliseconds) > 0;
    for (size_t i = 0; i < count; i++)
        awaited[i].is_ready = any && items[i].revents != 0;
}

__attribute__((visibility("default")))
const KanZmq kan_module = {listen_at, finish, send_to, receive, wait_for};
