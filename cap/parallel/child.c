#include "cap/parallel/child.h"

#include "core/text/files.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

pid_t kan_fork_child(KanChild *child) {
    int ends[2] = {-1, -1};
    pid_t parent = getpid();
    kan_flush_files();
    (void)fflush(NULL);
    pid_t pid = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0 ? fork() : -1;
    if (pid < 0) {
        kan_set_error(KAN_ERROR_LIMIT, "cannot start a process: %s", g_strerror(errno));
        close(ends[0]);
    }
    if (pid == 0 && (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent))
        _exit(EXIT_FAILURE);
    close(ends[pid != 0]);
    *child = (KanChild){MAX(pid, 0), pid < 0 ? -1 : ends[pid == 0]};
    return pid;
}

int kan_end_child(KanChild *child) {
    int status = 0;
    if (child->pid != 0) {
        kill(child->pid, SIGKILL);
        while (waitpid(child->pid, &status, 0) < 0 && errno == EINTR)
            ;
        close(child->channel);
    }
    *child = (KanChild){0, -1};
    return status;
}

char *kan_describe_ending(int status) {
    return WIFSIGNALED(status) ? g_strdup_printf("was killed by signal %d (%s)", WTERMSIG(status),
                                                 g_strsignal(WTERMSIG(status)))
                               : g_strdup_printf("exited with status %d", WEXITSTATUS(status));
}

bool kan_channel_send(int channel, const void *bytes, size_t length) {
    struct iovec parts[] = {{&length, sizeof length}, {(void *)bytes, length}};
    while (parts[0].iov_len + parts[1].iov_len > 0) {
        ssize_t sent = sendmsg(channel, &(struct msghdr){.msg_iov = parts, .msg_iovlen = 2}, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR)
            return false;
        for (struct iovec *part = parts; sent > 0; part++) {
            size_t step = MIN((size_t)sent, part->iov_len);
            *part = (struct iovec){(char *)part->iov_base + step, part->iov_len - step};
            sent -= (ssize_t)step;
        }
    }
    return true;
}

static bool read_fully(int channel, void *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t got = read(channel, (char *)bytes + done, length - done);
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        done += (size_t)MAX(got, 0);
    }
    return true;
}

GBytes *kan_channel_receive(int channel) {
    size_t length = 0;
    g_autofree char *bytes =
        read_fully(channel, &length, sizeof length) ? g_try_malloc(MAX(length, 1)) : NULL;
    return bytes != NULL && read_fully(channel, bytes, length)
               ? g_bytes_new_take(g_steal_pointer(&bytes), length)
               : NULL;
}
