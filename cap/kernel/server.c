#include "cap/kernel/server.h"

#include "cap/kernel/engine.h"
#include "cap/kernel/printed.h"
#include "cap/kernel/wire.h"
#include "cap/parallel/child.h"
#include "core/memory/heap.h"

#include <fcntl.h>
#include <kan/plugin.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

/* Printed text is gathered this long, since Jupyter limits the rate of messages. */
enum { MOMENT_MS = 50, STREAMS = 2 };

typedef struct {
    KanWire wire;
    KanChild engine;
    KanPrinted printed[STREAMS];
    gint64 published_at;
    KanRequest *request; /* what the engine works on, or NULL */
    bool has_begun;      /* the engine listens for interrupts */
    json_int_t count;    /* of the cells that were run */
    GQueue backlog;      /* the requests that were waiting when a cell failed; cells among them do not run */
    bool is_shut_down;
} Server;

static volatile sig_atomic_t interrupt_waits;

static void on_interrupt(int signal_number G_GNUC_UNUSED) {
    interrupt_waits = true;
}

static bool is_execution(const KanRequest *request) {
    return g_str_equal(request->type, "execute_request");
}

static bool flag_of(const KanRequest *request, const char *name, bool otherwise) {
    const json_t *flag = json_object_get(request->content, name);
    return json_is_boolean(flag) ? json_is_true(flag) : otherwise;
}

static void publish_status(const Server *server, const KanRequest *request, const char *state) {
    kan_publish(&server->wire, request, "status", json_pack("{ss}", "execution_state", state));
}

/* Takes both over. The content may be NULL, for a message that has no reply. */
static void conclude(const Server *server, KanRequest *request, json_t *content) {
    if (content != NULL && is_execution(request))
        json_object_set_new(content, "execution_count", json_integer(server->count));
    if (content != NULL)
        kan_send_reply(&server->wire, request, content);
    publish_status(server, request, "idle");
    kan_free_request(request);
}

/* ---- The engine ---- */

static bool start_engine(Server *server) {
    pid_t pid = kan_fork_child(&server->engine);
    if (pid != 0)
        return pid > 0;
    setpgid(0, 0); /* Jupyter interrupts a whole group, and the server passes that on */
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(server->printed[0].ends[1], STDOUT_FILENO);
    dup2(server->printed[1].ends[1], STDERR_FILENO);
    (void)setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    kan_run_engine(server->engine.channel);
}

static void publish_printed(Server *server, bool all) {
    static const char *const names[STREAMS] = {"stdout", "stderr"};
    for (size_t i = 0; i < STREAMS; i++) {
        kan_read_printed(&server->printed[i]);
        json_auto_t *text = kan_take_printed(&server->printed[i], all);
        if (text != NULL && (server->request == NULL || !flag_of(server->request, "silent", false)))
            kan_publish(&server->wire, server->request, "stream",
                        json_pack("{ss sO}", "name", names[i], "text", text));
    }
    server->published_at = g_get_monotonic_time();
}

static void finish_request(Server *server, json_t *reply) {
    KanRequest *request = g_steal_pointer(&server->request);
    if (json_object_get(reply, "ename") != NULL && !flag_of(request, "silent", false)) {
        bool stops = is_execution(request) && flag_of(request, "stop_on_error", true);
        if (stops)
            g_usleep(MOMENT_MS * G_TIME_SPAN_MILLISECOND); /* for cells that are on their way */
        for (KanRequest *next; stops && (next = kan_next_request(&server->wire, KAN_SHELL)) != NULL;)
            g_queue_push_tail(&server->backlog, next);
        json_t *error = json_copy(reply);
        json_object_del(error, "status");
        kan_publish(&server->wire, request, "error", error);
    }
    server->has_begun = false;
    conclude(server, request, reply);
}

static void hear_engine(Server *server) {
    json_auto_t *pair = kan_receive_pair(server->engine.channel);
    const char *type = json_string_value(json_array_get(pair, 0));
    json_t *content = json_array_get(pair, 1);
    publish_printed(server, true);
    if (type == NULL) {
        g_autofree char *ending = kan_describe_ending(kan_end_child(&server->engine));
        finish_request(
            server,
            kan_error_content(
                "Died", kan_scoped_printf("Kan %s. It starts anew, and all variables are lost.", ending)));
    } else if (g_str_equal(type, KAN_ENGINE_REPLY)) {
        finish_request(server, json_incref(content));
    } else {
        if (g_str_equal(type, KAN_ENGINE_BEGUN))
            server->has_begun = true;
        else
            kan_publish(&server->wire, server->request, type, json_incref(content));
        kan_send_pair(server->engine.channel, "receipt", json_null());
    }
}

static void pass_on(Server *server, KanRequest *request) {
    server->request = request;
    if (is_execution(request) && !flag_of(request, "silent", false)) {
        server->count += flag_of(request, "store_history", true);
        kan_publish(&server->wire, request, "execute_input",
                    json_pack("{sO? sI}", "code", json_object_get(request->content, "code"),
                              "execution_count", server->count));
    }
    json_object_set_new(request->content, "execution_count", json_integer(server->count));
    if (server->engine.pid != 0 || start_engine(server))
        kan_send_pair(server->engine.channel, request->type, json_incref(request->content));
    else
        finish_request(server, kan_error_content("Error", kan_last_error()->message));
}

/* ---- Requests ---- */

static json_t *kernel_info(void) {
    return json_pack("{ss ss ss ss ss s[] s{ss ss ss ss ss ss}}", "status", "ok", "protocol_version",
                     KAN_JUPYTER_PROTOCOL, "implementation", "kan", "implementation_version", KAN_VERSION,
                     "banner", "Kan " KAN_VERSION ". ?NAME explains, Tab completes.", "help_links",
                     "language_info", "name", "gap", "version", KAN_VERSION, "mimetype", "text/x-gap",
                     "file_extension", ".g", "pygments_lexer", "gap", "codemirror_mode", "gap");
}

static json_t *own_answer(Server *server, const KanRequest *request) {
    if (g_str_equal(request->type, "kernel_info_request"))
        return kernel_info();
    if (g_str_equal(request->type, "history_request"))
        return json_pack("{ss s[]}", "status", "ok", "history");
    if (g_str_equal(request->type, "comm_info_request"))
        return json_pack("{ss s{}}", "status", "ok", "comms");
    if (g_str_equal(request->type, "interrupt_request")) {
        interrupt_waits = true;
        return json_pack("{ss}", "status", "ok");
    }
    if (g_str_equal(request->type, "shutdown_request")) {
        server->is_shut_down = true;
        return json_pack("{ss sb}", "status", "ok", "restart", flag_of(request, "restart", false));
    }
    return g_str_has_suffix(request->type, "_request")
               ? kan_error_content("Unsupported", "Kan does not answer this request here")
               : NULL;
}

/* False if no request was waiting. */
static bool take_request(Server *server, KanPort port) {
    bool is_stale = port == KAN_SHELL && server->backlog.length > 0;
    KanRequest *request =
        is_stale ? g_queue_pop_head(&server->backlog) : kan_next_request(&server->wire, port);
    if (request == NULL)
        return false;
    publish_status(server, request, "busy");
    if (is_stale && is_execution(request))
        conclude(server, request, json_pack("{ss}", "status", "aborted"));
    else if (port == KAN_SHELL && kan_engine_answers(request->type))
        pass_on(server, request);
    else
        conclude(server, request, own_answer(server, request));
    return true;
}

static void echo_heartbeat(const KanWire *wire) {
    g_autoptr(GPtrArray) frames = wire->zmq->receive(wire->sockets[KAN_HEARTBEAT]);
    if (frames != NULL)
        wire->zmq->send(wire->sockets[KAN_HEARTBEAT], frames);
}

static void serve_a_moment(Server *server) {
    KanSocket *const *sockets = server->wire.sockets;
    bool is_busy = server->request != NULL;
    KanAwaited awaited[] = {{.descriptor = is_busy ? server->engine.channel : -1},
                            {.descriptor = server->printed[0].ends[0]},
                            {.descriptor = server->printed[1].ends[0]},
                            {.socket = sockets[KAN_CONTROL]},
                            {.socket = sockets[KAN_HEARTBEAT]},
                            {.socket = is_busy ? NULL : sockets[KAN_SHELL], .descriptor = -1}};
    server->wire.zmq->wait(awaited, G_N_ELEMENTS(awaited), is_busy ? MOMENT_MS : 20 * MOMENT_MS);
    echo_heartbeat(&server->wire);
    take_request(server, KAN_CONTROL);
    if (interrupt_waits && (server->has_begun || !is_busy)) {
        interrupt_waits = false;
        if (is_busy)
            kill(server->engine.pid, SIGINT);
    }
    for (size_t i = 0; i < STREAMS; i++)
        kan_read_printed(&server->printed[i]);
    if (awaited[0].is_ready)
        hear_engine(server);
    else if (g_get_monotonic_time() - server->published_at >= MOMENT_MS * G_TIME_SPAN_MILLISECOND)
        publish_printed(server, false);
    while (server->request == NULL && !server->is_shut_down && take_request(server, KAN_SHELL))
        ;
}

bool kan_serve_jupyter(const char *connection_file) {
    Server server = {0};
    /* Jupyter sets this for a kernel that is to end with it. */
    pid_t parent = g_getenv("JPY_PARENT_PID") != NULL ? getppid() : 0;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_RESTART}, NULL);
    bool started = kan_open_wire(&server.wire, connection_file) && kan_open_printed(&server.printed[0]) &&
                   kan_open_printed(&server.printed[1]);
    if (started)
        publish_status(&server, NULL, "starting");
    while (started && !server.is_shut_down && (parent == 0 || getppid() == parent)) {
        KanScope scope = kan_scope_open();
        serve_a_moment(&server);
        kan_scope_close(scope, (KanValue *)NULL);
    }
    kan_end_child(&server.engine);
    kan_free_request(server.request);
    g_queue_clear_full(&server.backlog, (GDestroyNotify)kan_free_request);
    for (size_t i = 0; i < STREAMS; i++)
        kan_close_printed(&server.printed[i]);
    kan_close_wire(&server.wire);
    return started;
}
