/* Follows a path as the kernel does. Shortening "link/.." as text would lead to another file. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for realpath
#endif
#include "core/text/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* For a path whose folder is free of links. */
static int descriptor_at(const char *path) {
    static const char *const folders[] = {"/proc/self/fd", "/proc/thread-self/fd"};
    if (!g_str_has_prefix(path, "/proc/"))
        return -1;
    g_autofree char *folder = g_path_get_dirname(path);
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autofree char *own = realpath(folders[i], NULL);
        guint64 number = 0;
        if (g_strcmp0(own, folder) == 0 &&
            g_ascii_string_to_unsigned(strrchr(path, '/') + 1, 10, 0, G_MAXINT, &number, NULL))
            return (int)number;
    }
    return -1;
}

static char *with_real_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    if (*name == '\0')
        return realpath(path, NULL);
    g_autofree char *folder = slash != NULL ? g_strndup(path, (size_t)(name - path)) : g_strdup(".");
    g_autofree char *real = realpath(folder, NULL);
    return real != NULL ? g_build_filename(real, name, NULL) : NULL;
}

char *kan_follow_path(const char *path) {
    enum { MOST_LINKS = 40 };
    g_autofree char *reached = with_real_folder(path);
    for (int links = 0; reached != NULL && links <= MOST_LINKS; links++) {
        g_autofree char *target = descriptor_at(reached) < 0 ? g_file_read_link(reached, NULL) : NULL;
        if (target == NULL)
            return g_steal_pointer(&reached);
        g_autofree char *folder = g_path_get_dirname(reached);
        g_autofree char *next = *target == '/' ? g_strdup(target) : g_strconcat(folder, "/", target, NULL);
        g_free(reached);
        reached = with_real_folder(next);
    }
    if (reached != NULL)
        errno = ELOOP;
    return NULL;
}

int kan_descriptor_named(const char *path) {
    /* These also work where /proc is not mounted. */
    static const char *const standard[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    for (size_t i = 0; i < G_N_ELEMENTS(standard); i++)
        if (g_str_equal(path, standard[i]))
            return (int)i;
    g_autofree char *target = kan_follow_path(path);
    return target != NULL ? descriptor_at(target) : -1;
}
