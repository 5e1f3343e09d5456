/* Singular as a child process. Its library is not linked: that is under the GPL, and exits when memory runs
 * out. After any mishap the child is killed, since it survives neither errors nor SIGINT reliably, and the
 * next request starts another. So a request relies on nothing that an earlier one left, except the current
 * ring. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for kill and the flags of sockets
#endif
#include "polynomials.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#define SENTINEL "#kan-done\n"
#define ERROR_MARK "   ? "

static struct {
    GPid child;        /* 0 if there is none */
    pid_t parent;      /* a fork of Kan starts its own */
    int socket;        /* its standard input, output and error */
    char *declaration; /* of its current ring, or NULL */
} singular;

static void forget_child(void) {
    close(singular.socket);
    singular.child = 0;
    g_clear_pointer(&singular.declaration, g_free);
}

static bool is_running(void) {
    return singular.parent == getpid() && waitpid(singular.child, NULL, WNOHANG) == 0;
}

void stop_singular(void) {
    if (singular.child == 0)
        return;
    if (is_running() && kill(-singular.child, SIGKILL) == 0)
        while (waitpid(singular.child, NULL, 0) < 0 && errno == EINTR)
            continue;
    forget_child();
}

/* Ctrl-C at a terminal must not reach it, and it must not outlive Kan. */
static void detach(G_GNUC_UNUSED gpointer data) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

static bool start_child(void) {
    const char *program = g_getenv("KAN_SINGULAR") != NULL ? g_getenv("KAN_SINGULAR") : "Singular";
    g_auto(GStrv) arguments =
        g_strsplit("PROGRAM -q -t --no-rc --no-warn --no-stdlib --no-shell --random=1", " ", -1);
    g_free(arguments[0]);
    arguments[0] = g_strdup(program);
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        kan_set_error(KAN_ERROR_FAILED, "cannot connect to Singular: %s", g_strerror(errno));
        return false;
    }
    g_autoptr(GError) error = NULL;
    bool started =
        g_spawn_async_with_fds(NULL, arguments, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, detach,
                               NULL, &singular.child, ends[1], ends[1], ends[1], &error);
    close(ends[1]);
    singular.socket = ends[0];
    singular.parent = getpid();
    if (!started) {
        forget_child();
        kan_set_error(KAN_ERROR_FAILED,
                      "this needs Singular, of the packages singular-ui and singular-modules: %s",
                      error->message);
    }
    return started;
}

void warm_up_singular(void) {
    if (singular.child == 0 && !start_child())
        kan_clear_error();
}

static bool is_complete(const GString *answer) {
    size_t length = strlen(SENTINEL);
    return answer->len >= length && strcmp(answer->str + answer->len - length, SENTINEL) == 0;
}

/* The first line of a text, of a length that fits a message. The scope owns it. */
static const char *first_line(const char *text) {
    enum { SHOWN = 200 };
    text += strspn(text, "\n");
    g_autofree char *line = g_utf8_make_valid(text, (gssize)MIN(strcspn(text, "\n"), SHOWN));
    return kan_string_text(kan_string(line));
}

static bool receive(GString *answer) {
    char bytes[1 << 16];
    ssize_t count = recv(singular.socket, bytes, sizeof bytes, MSG_DONTWAIT);
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return true;
    if (count <= 0) {
        kan_set_error(strstr(answer->str, "no more memory") != NULL ? KAN_ERROR_LIMIT : KAN_ERROR_FAILED,
                      "Singular ended without an answer%s%s", answer->len > 0 ? ": " : "",
                      first_line(answer->str));
        return false;
    }
    /* The text is copied once more, and its polynomials take more room than it does. */
    if (answer->len + count >= answer->allocated_len && !kan_check_memory(8 * answer->allocated_len))
        return false;
    g_string_append_len(answer, bytes, count);
    return true;
}

/* It reads while it writes, since Singular may answer before it has read all. */
static bool exchange(const char *request, GString *answer) {
    enum { MILLISECONDS_BETWEEN_LOOKS = 100 };
    for (size_t left = strlen(request); !is_complete(answer);) {
        struct pollfd end = {.fd = singular.socket, .events = left > 0 ? POLLIN | POLLOUT : POLLIN};
        if (!kan_check_progress())
            return false;
        if (poll(&end, 1, MILLISECONDS_BETWEEN_LOOKS) <= 0)
            continue;
        ssize_t sent =
            end.revents & POLLOUT ? send(singular.socket, request, left, MSG_DONTWAIT | MSG_NOSIGNAL) : 0;
        request += MAX(sent, 0);
        left -= MAX(sent, 0);
        if (end.revents & ~POLLOUT && !receive(answer))
            return false;
    }
    return true;
}

/* What follows the first such start of a line, or NULL. */
static char *after_line_start(char *text, const char *start) {
    for (char *line = text; line != NULL; line = strchr(line, '\n') != NULL ? strchr(line, '\n') + 1 : NULL)
        if (strncmp(line, start, strlen(start)) == 0)
            return line + strlen(start);
    return NULL;
}

static KanValue *result_in(char *answer) {
    const char *error = after_line_start(answer, ERROR_MARK);
    if (error != NULL)
        return kan_error(KAN_ERROR_FAILED, "Singular reports an error: %s", first_line(error));
    char *result = after_line_start(answer, "=");
    if (result == NULL)
        return kan_error(KAN_ERROR_RESULT, "Singular gave no result: %s", first_line(answer));
    result[strcspn(result, "\n")] = '\0';
    return g_str_equal(result, "fail") ? kan_fail() : kan_string(result);
}

KanValue *ask_singular(const char *declaration, const char *statements) {
    if (singular.child != 0 && !is_running())
        forget_child();
    if (!kan_check_memory(2 * strlen(statements)) || (singular.child == 0 && !start_child()))
        return NULL;
    bool is_current = g_strcmp0(declaration, singular.declaration) == 0;
    g_autofree char *request =
        g_strconcat(is_current ? "" : declaration, statements, "\n\"#kan\"+\"-done\";\n", NULL);
    g_autoptr(GString) answer = g_string_new("");
    KanValue *result = exchange(request, answer) ? result_in(answer->str) : NULL;
    if (result == NULL) {
        stop_singular();
    } else if (!is_current) {
        g_free(singular.declaration);
        singular.declaration = g_strdup(declaration);
    }
    return result;
}
