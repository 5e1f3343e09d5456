/* Reads the bytes of a text file, up to the limit. */
#include "core/text/text.h"

#include "core/memory/errors.h"
#include "core/memory/heap.h"
#include "core/text/files.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

static char *cannot_read(const char *path, int cause) {
    return kan_error(KAN_ERROR_FILE, "cannot read %s: %s", path, g_strerror(cause));
}

/* Pipes and devices do not tell their size, so this stops one byte past the limit. */
static char *read_bytes(FILE *file, const char *path, size_t expected, size_t *size) {
    g_autofree char *bytes = NULL;
    for (size_t room = MAX(expected + 1, 4096);; room = MIN(2 * room, KAN_TEXT_MAX_BYTES + 1)) {
        char *larger = kan_resize_buffer(bytes, room, 1);
        if (larger == NULL)
            return NULL;
        bytes = larger;
        *size += fread(bytes + *size, 1, room - *size, file);
        if (ferror(file))
            return cannot_read(path, errno);
        if (*size < room || *size > KAN_TEXT_MAX_BYTES)
            return g_steal_pointer(&bytes);
    }
}

static char *read_open_file(FILE *file, const char *path, size_t *length) {
    struct stat status;
    if (fstat(fileno(file), &status) != 0)
        return cannot_read(path, errno);
    if (S_ISDIR(status.st_mode))
        return kan_error(KAN_ERROR_FILE, "cannot read %s: it is a directory", path);
    if (!kan_check_limit("the size of a file in bytes", (uint64_t)status.st_size, KAN_TEXT_MAX_BYTES)) {
        kan_prefix_error("%s: ", path);
        return NULL;
    }
    size_t size = 0;
    g_autofree char *bytes = read_bytes(file, path, (size_t)status.st_size, &size);
    return bytes == NULL ? NULL : kan_decode_text(bytes, size, path, length);
}

char *kan_read_text(const char *path, size_t *length) {
    if (KAN_MISSING(path))
        return NULL;
    FILE *file = kan_open_to_read(path);
    if (file == NULL)
        return NULL;
    char *text = read_open_file(file, path, length);
    kan_close_after_reading(file);
    return text;
}
