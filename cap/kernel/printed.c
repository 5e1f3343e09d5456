#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for pipe2
#endif
#include "cap/kernel/printed.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

bool kan_open_printed(KanPrinted *printed) {
    if (pipe2(printed->ends, O_CLOEXEC) == 0)
        printed->pending = g_string_new(NULL);
    else
        kan_set_error(KAN_ERROR_LIMIT, "cannot make a pipe: %s", g_strerror(errno));
    return printed->pending != NULL;
}

void kan_close_printed(KanPrinted *printed) {
    if (printed->pending == NULL)
        return;
    close(printed->ends[0]);
    close(printed->ends[1]);
    g_string_free(g_steal_pointer(&printed->pending), TRUE);
}

void kan_read_printed(KanPrinted *printed) {
    int waiting = 0;
    if (ioctl(printed->ends[0], FIONREAD, &waiting) != 0 || waiting <= 0)
        return;
    size_t before = printed->pending->len;
    g_string_set_size(printed->pending, before + (size_t)waiting);
    ssize_t got = read(printed->ends[0], printed->pending->str + before, (size_t)waiting);
    g_string_truncate(printed->pending, before + (size_t)MAX(got, 0));
}

json_t *kan_take_printed(KanPrinted *printed, bool all) {
    const gunichar incomplete = (gunichar)-2;
    GString *pending = printed->pending;
    const char *end = pending->str + pending->len;
    const char *last = g_utf8_find_prev_char(pending->str, end);
    if (!all && last != NULL && g_utf8_get_char_validated(last, end - last) == incomplete)
        end = last;
    if (end == pending->str)
        return NULL;
    g_autofree char *text = g_utf8_make_valid(pending->str, end - pending->str);
    g_string_erase(pending, 0, end - pending->str);
    return json_string(text);
}
