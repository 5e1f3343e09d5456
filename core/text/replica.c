#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for memfd_create
#endif
#include "core/text/replica.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>

KanReplica kan_replica;

KanReplica kan_suspend_replica(void) {
    KanReplica before = kan_replica;
    kan_replica = (KanReplica){0};
    return before;
}

int64_t kan_agreed_number(int64_t own) {
    if (kan_replica.agree != NULL) {
        g_autoptr(GString) bytes = g_string_new_len((const char *)&own, sizeof own);
        kan_replica.agree(bytes);
        memcpy(&own, bytes->str, MIN(bytes->len, sizeof own));
    }
    return own;
}

/* Gives an errno value, or 0. */
static int read_all(FILE *file, GString *bytes) {
    enum { LARGEST_FILE = 1 << 30 };
    char chunk[BUFSIZ];
    for (size_t length; bytes->len <= LARGEST_FILE && (length = fread(chunk, 1, sizeof chunk, file)) > 0;)
        g_string_append_len(bytes, chunk, (gssize)length);
    return ferror(file) ? errno : bytes->len > LARGEST_FILE ? EFBIG : 0;
}

FILE *kan_agreed_input(FILE *own) {
    int fault = own == NULL ? errno : 0;
    g_autoptr(GString) bytes = g_string_new(NULL);
    errno = (int)kan_agreed_number(own != NULL ? read_all(own, bytes) : fault);
    if (errno != 0)
        return NULL;
    kan_replica.agree(bytes);
    FILE *copy = fdopen(memfd_create("input", MFD_CLOEXEC), "r+");
    if (copy == NULL ||
        (fwrite(bytes->str, 1, bytes->len, copy) == bytes->len && fseek(copy, 0, SEEK_SET) == 0))
        return copy;
    (void)fclose(copy);
    return NULL;
}
