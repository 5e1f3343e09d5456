/* Replaces a file all at once: writes another beside it, syncs that, and renames it. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for the functions of POSIX
#endif
#include "core/text/files.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/limits.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

static int descriptor_obstacle(int descriptor) {
    int flags = fcntl(descriptor, F_GETFL);
    return flags < 0 || (flags & O_ACCMODE) == O_RDONLY ? EBADF : 0;
}

int kan_obstacle_to_replacing(const char *path) {
    int descriptor = kan_descriptor_named(path);
    if (descriptor >= 0)
        return descriptor_obstacle(descriptor);
    struct stat status;
    if (stat(path, &status) == 0) {
        if (S_ISDIR(status.st_mode))
            return EISDIR;
        if (access(path, W_OK) != 0)
            return errno;
        if (!S_ISREG(status.st_mode))
            return S_ISSOCK(status.st_mode) ? ENXIO : 0;
    } else if (errno != ENOENT) {
        return errno;
    }
    g_autofree char *target = kan_follow_path(path);
    if (target == NULL)
        return errno;
    g_autofree char *folder = g_path_get_dirname(target);
    return access(folder, W_OK | X_OK) == 0 ? 0 : errno;
}

static int write_through(const char *path, const char *bytes, size_t length) {
    KanOutputFile *output = kan_open_to_write(path, true);
    int fault = output != NULL && kan_write_to_file(output, bytes, length) ? 0 : errno;
    if (output != NULL && !kan_close_file(output) && fault == 0)
        fault = errno;
    if (fault != 0)
        kan_clear_error();
    return fault;
}

/* Access control lists are among these. Some only the administrator may set. */
static void copy_extended_attributes(const char *old, int descriptor) {
    g_autofree char *names = g_malloc(XATTR_LIST_MAX);
    g_autofree char *value = g_malloc(XATTR_SIZE_MAX);
    (void)fremovexattr(descriptor, "system.posix_acl_access"); /* the folder's default */
    ssize_t length = listxattr(old, names, XATTR_LIST_MAX);
    for (ssize_t at = 0; at < length; at += (ssize_t)strlen(names + at) + 1) {
        ssize_t size = getxattr(old, names + at, value, XATTR_SIZE_MAX);
        if (size >= 0)
            (void)fsetxattr(descriptor, names + at, value, (size_t)size, 0);
    }
}

/* Only the administrator can give a file away, and some file systems have no permissions to set. */
static void inherit(int descriptor, const char *old, const struct stat *status) {
    mode_t mode = status->st_mode & ALLPERMS;
    if (fchown(descriptor, status->st_uid, status->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, status->st_gid) != 0)
        mode &= ~(mode_t)S_IRWXG | (mode & S_IRWXO) << 3; /* another group gets no more than everyone */
    copy_extended_attributes(old, descriptor);
    (void)fchmod(descriptor, mode);
}

static int write_all(int descriptor, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t written = write(descriptor, bytes + done, length - done);
        if (written < 0 && errno != EINTR)
            return errno;
        done += (size_t)MAX(written, 0);
    }
    return 0;
}

static void sync_folder(const char *folder) {
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor >= 0) {
        (void)fsync(descriptor);
        (void)close(descriptor);
    }
}

static int swap_in(const char *target, const char *bytes, size_t length, int mode) {
    struct stat old;
    bool exists = lstat(target, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) /* nothing but a plain file is ever renamed over */
        return EEXIST;
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".kan-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, exists ? S_IRUSR | S_IWUSR : mode);
    if (descriptor < 0)
        return errno;
    int fault = write_all(descriptor, bytes, length);
    if (exists)
        inherit(descriptor, target, &old);
    if (fault == 0 && fsync(descriptor) != 0 && errno != EINVAL)
        fault = errno;
    if (close(descriptor) != 0 && fault == 0)
        fault = errno;
    if (fault == 0 && rename(temporary, target) != 0)
        fault = errno;
    if (fault != 0)
        (void)unlink(temporary);
    else
        sync_folder(folder);
    return fault;
}

int kan_replace_file(const char *path, const char *bytes, size_t length, int mode) {
    int fault = kan_obstacle_to_replacing(path);
    if (fault != 0)
        return fault;
    struct stat status;
    if (kan_descriptor_named(path) >= 0 || (stat(path, &status) == 0 && !S_ISREG(status.st_mode)))
        return write_through(path, bytes, length);
    g_autofree char *target = kan_follow_path(path);
    if (target == NULL)
        return errno;
    /* A signal that would end the program waits, so that no temporary file stays behind. */
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGXFSZ};
    sigset_t waiting;
    sigset_t before;
    sigemptyset(&waiting);
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++)
        sigaddset(&waiting, endings[i]);
    pthread_sigmask(SIG_BLOCK, &waiting, &before);
    fault = swap_in(target, bytes, length, mode);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return fault;
}
