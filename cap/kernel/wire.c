#include "cap/kernel/wire.h"

#include "cap/plugin/modules.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"
#include "core/text/text.h"

#include <stdlib.h>
#include <string.h>

#define DELIMITER "<IDS|MSG>"
/* After the delimiter. The last four are signed. */
enum { SIGNATURE, HEADER, PARENT, METADATA, CONTENT, FRAMES };

/* ---- The connection file ---- */

static const char *text_field(const json_t *file, const char *name, const char *otherwise) {
    const json_t *field = json_object_get(file, name);
    const char *text = field != NULL ? json_string_value(field) : otherwise;
    return text != NULL ? text : kan_error(KAN_ERROR_SYNTAX, "it needs a string \"%s\"", name);
}

static bool read_key(KanWire *wire, const json_t *file) {
    static const char *const schemes[] = {[G_CHECKSUM_MD5] = "hmac-md5",
                                          [G_CHECKSUM_SHA1] = "hmac-sha1",
                                          [G_CHECKSUM_SHA256] = "hmac-sha256",
                                          [G_CHECKSUM_SHA512] = "hmac-sha512",
                                          [G_CHECKSUM_SHA384] = "hmac-sha384"};
    const char *key = text_field(file, "key", NULL);
    const char *scheme = key != NULL ? text_field(file, "signature_scheme", "hmac-sha256") : NULL;
    if (scheme == NULL || *key == '\0')
        return scheme != NULL;
    for (size_t type = 0; type < G_N_ELEMENTS(schemes); type++)
        if (g_str_equal(scheme, schemes[type]))
            wire->signer = g_hmac_new((GChecksumType)type, (const guchar *)key, strlen(key));
    if (wire->signer == NULL)
        kan_set_error(KAN_ERROR_SYNTAX, "the signature scheme %s is unknown; use hmac-sha256", scheme);
    return wire->signer != NULL;
}

static const char *address_of(const json_t *file, KanPort port) {
    static const char *const names[] = {"shell_port", "control_port", "stdin_port", "hb_port", "iopub_port"};
    const char *transport = text_field(file, "transport", "tcp");
    const char *ip = transport != NULL ? text_field(file, "ip", NULL) : NULL;
    json_int_t number = json_integer_value(json_object_get(file, names[port]));
    if (ip == NULL)
        return NULL;
    if (number < 1 || number > UINT16_MAX)
        return kan_error(KAN_ERROR_SYNTAX, "it needs a \"%s\" from 1 to %d", names[port], UINT16_MAX);
    if (g_str_equal(transport, "ipc"))
        return kan_scoped_printf("ipc://%s-%d", ip, (int)number);
    if (!g_str_equal(transport, "tcp"))
        return kan_error(KAN_ERROR_SYNTAX, "the transport must be tcp or ipc, but is %s", transport);
    return kan_scoped_printf(strchr(ip, ':') != NULL && *ip != '[' ? "tcp://[%s]:%d" : "tcp://%s:%d", ip,
                             (int)number);
}

static bool listen_as_told(KanWire *wire, const json_t *file) {
    const char *addresses[KAN_PORTS];
    for (KanPort port = 0; port < KAN_PORTS; port++)
        if ((addresses[port] = address_of(file, port)) == NULL)
            return false;
    for (KanPort port = 0; port < KAN_PORTS; port++) {
        const char *cause = NULL;
        wire->sockets[port] = wire->zmq->listen(port == KAN_IOPUB ? KAN_SOCKET_PUBLISHER : KAN_SOCKET_ROUTER,
                                                addresses[port], &cause);
        if (wire->sockets[port] == NULL) {
            kan_set_error(KAN_ERROR_FILE, "cannot listen at %s: %s", addresses[port], cause);
            return false;
        }
    }
    return true;
}

bool kan_open_wire(KanWire *wire, const char *connection_file) {
    *wire = (KanWire){.zmq = kan_load_zmq(),
                      .seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                      .session = g_uuid_string_random()};
    size_t length = 0;
    g_autofree char *text = wire->zmq != NULL ? kan_read_text(connection_file, &length) : NULL;
    if (text == NULL)
        return false;
    json_error_t fault;
    json_auto_t *file = json_loadb(text, length, 0, &fault);
    if (file == NULL)
        kan_set_error(KAN_ERROR_SYNTAX, "line %d is no JSON: %s", fault.line, fault.text);
    if (file != NULL && read_key(wire, file) && listen_as_told(wire, file))
        return true;
    kan_prefix_error("the connection file %s: ", connection_file);
    return false;
}

void kan_close_wire(KanWire *wire) {
    if (wire->zmq != NULL)
        wire->zmq->finish();
    g_clear_pointer(&wire->signer, g_hmac_unref);
    g_hash_table_unref(wire->seen);
    g_free(wire->session);
}

/* ---- Receiving ---- */

static char *signature_of(const KanWire *wire, GBytes *const *frames) {
    if (wire->signer == NULL)
        return g_strdup("");
    g_autoptr(GHmac) signer = g_hmac_copy(wire->signer);
    for (size_t i = HEADER; i < FRAMES; i++)
        if (g_bytes_get_size(frames[i]) > 0)
            g_hmac_update(signer, g_bytes_get_data(frames[i], NULL), (gssize)g_bytes_get_size(frames[i]));
    return g_strdup(g_hmac_get_string(signer));
}

/* Its time does not tell where the two differ. */
static bool holds_text(GBytes *frame, const char *text) {
    size_t length = 0;
    const char *bytes = g_bytes_get_data(frame, &length);
    if (length != strlen(text))
        return false;
    volatile int difference = 0;
    for (size_t i = 0; i < length; i++)
        difference |= bytes[i] ^ text[i];
    return difference == 0;
}

static json_t *parsed(GBytes *frame) {
    return json_loadb(g_bytes_get_data(frame, NULL), g_bytes_get_size(frame), JSON_ALLOW_NUL, NULL);
}

/* What is wrong with the message, or NULL. It leaves only the route in the array. */
static const char *read_request(KanWire *wire, KanRequest *request) {
    GPtrArray *all = request->route;
    guint start = 0;
    while (start < all->len && !holds_text(all->pdata[start], DELIMITER))
        start++;
    if (all->len - start <= FRAMES)
        return "it lacks a frame";
    GBytes *const *frames = (GBytes **)all->pdata + start + 1;
    g_autofree char *signature = signature_of(wire, frames);
    if (wire->signer != NULL && !holds_text(frames[SIGNATURE], signature))
        return "its signature is wrong";
    if (wire->signer != NULL && !g_hash_table_add(wire->seen, g_steal_pointer(&signature)))
        return "it has come before";
    request->header = parsed(frames[HEADER]);
    request->content = parsed(frames[CONTENT]);
    request->type = json_string_value(json_object_get(request->header, "msg_type"));
    g_ptr_array_set_size(all, (gint)start);
    return request->type != NULL && json_is_object(request->content)
               ? NULL
               : "its header or its content is malformed";
}

KanRequest *kan_next_request(KanWire *wire, KanPort port) {
    for (GPtrArray *frames; (frames = wire->zmq->receive(wire->sockets[port])) != NULL;) {
        KanRequest *request = g_new(KanRequest, 1);
        *request = (KanRequest){.port = port, .route = frames};
        const char *fault = read_request(wire, request);
        if (fault == NULL)
            return request;
        kan_warn("a message is dropped, since %s", fault);
        kan_free_request(request);
    }
    return NULL;
}

void kan_free_request(KanRequest *request) {
    if (request == NULL)
        return;
    g_ptr_array_unref(request->route);
    json_decref(request->header);
    json_decref(request->content);
    g_free(request);
}

/* ---- Sending ---- */

static GBytes *frame_of(const json_t *value) {
    char *text = value != NULL ? json_dumps(value, JSON_COMPACT) : NULL;
    return text != NULL ? g_bytes_new_with_free_func(text, strlen(text), free, text)
                        : g_bytes_new_static("{}", 2);
}

static json_t *new_header(const KanWire *wire, const char *type) {
    g_autofree char *id = g_uuid_string_random();
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *date = g_date_time_format_iso8601(now);
    return json_pack("{ss ss ss ss ss ss}", "msg_id", id, "session", wire->session, "username", "kan", "date",
                     date, "msg_type", type, "version", KAN_JUPYTER_PROTOCOL);
}

static void send_message(const KanWire *wire, KanPort port, const KanRequest *request, const char *type,
                         json_t *content) {
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    if (port == KAN_IOPUB)
        g_ptr_array_add(all, g_bytes_new(type, strlen(type)));
    for (guint i = 0; port != KAN_IOPUB && i < request->route->len; i++)
        g_ptr_array_add(all, g_bytes_ref(request->route->pdata[i]));
    g_ptr_array_add(all, g_bytes_new_static(DELIMITER, strlen(DELIMITER)));
    json_auto_t *header = new_header(wire, type);
    GBytes *frames[FRAMES] = {NULL, frame_of(header), frame_of(request != NULL ? request->header : NULL),
                              frame_of(NULL), frame_of(content)};
    char *signature = signature_of(wire, frames);
    frames[SIGNATURE] = g_bytes_new_take(signature, strlen(signature));
    for (size_t i = 0; i < FRAMES; i++)
        g_ptr_array_add(all, frames[i]);
    wire->zmq->send(wire->sockets[port], all);
    json_decref(content);
}

void kan_send_reply(const KanWire *wire, const KanRequest *request, json_t *content) {
    g_autoptr(GString) type = g_string_new(request->type);
    g_string_replace(type, "_request", "_reply", 1);
    send_message(wire, request->port, request, type->str, content);
}

void kan_publish(const KanWire *wire, const KanRequest *request, const char *type, json_t *content) {
    send_message(wire, KAN_IOPUB, request, type, content);
}
