/* Open files. Those that Kan opened to write are on a list, so that no failed write passes unseen. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for fdopen and F_DUPFD_CLOEXEC
#endif
#include "core/text/files.h"

#include "core/memory/errors.h"
#include "core/text/replica.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

struct KanOutputFile {
    FILE *file;
    char *path; /* NULL if the file is borrowed */
    int fault;  /* an errno value that nobody has been told yet */
    KanOutputFile *volatile next;
};

/* A signal handler reads the first two. */
static struct {
    KanOutputFile *volatile first;
    FILE *volatile in_use;
    bool lost;
} outputs;

static void flush(KanOutputFile *output) {
    outputs.in_use = output->file;
    if (fflush(output->file) != 0)
        output->fault = errno;
    outputs.in_use = NULL;
}

/* A file that is opened a second time must hold what was written to it so far. */
void kan_flush_files(void) {
    for (KanOutputFile *output = outputs.first; output != NULL; output = output->next)
        flush(output);
}

static FILE *open_copy(int descriptor, const char *mode) {
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    FILE *file = copy >= 0 ? fdopen(copy, mode) : NULL;
    if (file == NULL && copy >= 0) {
        (void)close(copy);
        errno = EBADF;
    }
    return file;
}

static FILE *open_input(const char *path) {
    int descriptor = kan_descriptor_named(path);
    if (descriptor == STDIN_FILENO)
        return stdin;
    struct stat status;
    bool is_socket = descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISSOCK(status.st_mode);
    return is_socket ? open_copy(descriptor, "r") : fopen(path, "re");
}

static FILE *open_agreed_input(const char *path) {
    FILE *own = kan_replica.follows ? NULL : open_input(path);
    FILE *copy = kan_agreed_input(own);
    int fault = errno;
    if (own != NULL)
        kan_close_after_reading(own);
    errno = fault;
    return copy;
}

FILE *kan_open_to_read(const char *path) {
    kan_flush_files();
    FILE *file = kan_replica.agree != NULL ? open_agreed_input(path) : open_input(path);
    return file != NULL ? file : kan_error(KAN_ERROR_FILE, "cannot read %s: %s", path, g_strerror(errno));
}

void kan_close_after_reading(FILE *file) {
    if (file == stdin)
        clearerr(file); /* a terminal has more to give after Ctrl-D */
    else
        (void)fclose(file);
}

KanOutputFile *kan_borrow_file(FILE *file) {
    KanOutputFile *output = g_new0(KanOutputFile, 1);
    output->file = file;
    return output;
}

KanOutputFile *kan_open_to_write(const char *path, bool append) {
    kan_flush_files();
    int descriptor = kan_descriptor_named(path);
    if (descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO)
        return kan_borrow_file(descriptor == STDOUT_FILENO ? stdout : stderr);
    FILE *file = kan_replica.follows ? fopen("/dev/null", "we")
                 : descriptor >= 0   ? open_copy(descriptor, "w")
                                     : fopen(path, append ? "ae" : "we");
    int fault = (int)kan_agreed_number(file == NULL ? errno : 0);
    if (fault != 0 && file != NULL)
        (void)fclose(g_steal_pointer(&file));
    errno = fault;
    if (file == NULL)
        return kan_error(KAN_ERROR_FILE, "cannot write to %s: %s", path, g_strerror(errno));
    KanOutputFile *output = kan_borrow_file(file);
    output->path = g_strdup(path);
    output->next = outputs.first;
    outputs.first = output;
    return output;
}

static bool tell_fault(KanOutputFile *output) {
    if (output->fault == 0)
        return true;
    const char *name = output->path != NULL ? output->path : "the output";
    kan_set_error(KAN_ERROR_FILE, "cannot write to %s: %s", name, g_strerror(output->fault));
    errno = output->fault;
    output->fault = 0;
    return false;
}

bool kan_write_to_file(KanOutputFile *output, const char *bytes, size_t length) {
    outputs.in_use = output->file;
    if (fwrite(bytes, 1, length, output->file) != length)
        output->fault = errno;
    outputs.in_use = NULL;
    return tell_fault(output);
}

bool kan_flush_file(KanOutputFile *output) {
    flush(output);
    return tell_fault(output);
}

bool kan_close_file(KanOutputFile *output) {
    flush(output);
    if (output->path != NULL) {
        KanOutputFile *volatile *link = &outputs.first;
        while (*link != output)
            link = &(*link)->next;
        *link = output->next;
        if (fclose(output->file) != 0)
            output->fault = errno;
    }
    bool written = tell_fault(output);
    g_free(output->path);
    g_free(output);
    return written;
}

void kan_abandon_file(KanOutputFile *output) {
    if (output->path == NULL) { /* its owner may have closed it */
        g_free(output);
        return;
    }
    GError *earlier = kan_take_error();
    if (!kan_close_file(output)) {
        kan_warn("%s", kan_last_error()->message);
        outputs.lost = true;
    }
    kan_restore_error(earlier);
}

bool kan_finish_files(void) {
    for (KanOutputFile *output = outputs.first; output != NULL; output = output->next) {
        if (!kan_flush_file(output)) {
            kan_warn("%s", kan_last_error()->message);
            outputs.lost = true;
        }
    }
    if (outputs.lost)
        kan_set_error(KAN_ERROR_FILE, "a file lacks some of what was written to it");
    return !outputs.lost;
}

/* fflush takes no memory, and touches only its own file. The standard output comes last: a pipe may block. */
void kan_rescue_files(void) {
    for (const KanOutputFile *output = outputs.first; output != NULL; output = output->next)
        if (output->file != outputs.in_use)
            (void)fflush(output->file);
    if (stdout != outputs.in_use)
        (void)fflush(stdout);
}
