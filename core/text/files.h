/* What a path means, and how Kan opens, replaces and closes files. */
#ifndef KAN_CORE_TEXT_FILES_H
#define KAN_CORE_TEXT_FILES_H

#include <kan/value.h>
#include <stdio.h>

G_BEGIN_DECLS

/* ---- paths.c ---- */

/* The absolute name of the file that opening the path would reach or make. It is no symbolic link, unless it
 * names a descriptor. Free it with g_free. A failure sets errno and records no error. */
char *kan_follow_path(const char *path);
/* The descriptor of this process that a path such as /dev/stdout or /dev/fd/3 names, or -1. */
int kan_descriptor_named(const char *path);

/* ---- files.c ---- */

/* The standard input is not opened anew: that would rewind a file, and fail on a socket. */
FILE *kan_open_to_read(const char *path);
void kan_close_after_reading(FILE *file);

typedef struct KanOutputFile KanOutputFile;
/* A path that names a descriptor writes on where that descriptor stands. */
KanOutputFile *kan_open_to_write(const char *path, bool append);
/* For a file that stays the caller's. */
KanOutputFile *kan_borrow_file(FILE *file);
bool kan_write_to_file(KanOutputFile *output, const char *bytes, size_t length);
bool kan_flush_file(KanOutputFile *output);
/* Both free it. The second is for where nobody can be given a failure: it warns, and kan_finish_files fails.
 */
bool kan_close_file(KanOutputFile *output);
void kan_abandon_file(KanOutputFile *output);
/* A failure shows at the next write. */
void kan_flush_files(void);
/* At the end of the program: fails if anything that was written to a file did not arrive. */
bool kan_finish_files(void);
/* For a signal handler that ends the program: writes out all buffers but one that is being changed. */
void kan_rescue_files(void);

/* ---- replace.c: a failure is an errno value, and success 0 ---- */

/* What would keep kan_replace_file from working, as far as that shows beforehand. */
int kan_obstacle_to_replacing(const char *path);
/* Gives a file these contents, all at once or not at all. Links to it, its owner and its permissions stay; a
 * new file gets `mode` less the umask. A descriptor, a pipe or a device is written to instead. */
int kan_replace_file(const char *path, const char *bytes, size_t length, int mode);

G_END_DECLS

#endif
