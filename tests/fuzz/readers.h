/* The readers of files that users supply, made safe to feed with anything. */
#ifndef KAN_TESTS_FUZZ_READERS_H
#define KAN_TESTS_FUZZ_READERS_H

#include <kan/value.h>

G_BEGIN_DECLS

typedef struct {
    const char *name; /* also of its folders under seeds/ and findings/ */
    bool (*read)(const char *bytes, size_t size);
} Reader;

/* Ends with a NULL name. */
extern const Reader readers[];

/* Loads all plugins, and takes from scripts the functions that touch files. */
bool prepare_readers(void);
/* Whether the reader accepts the bytes; if not, the error is recorded. Interrupts it after that much
 * processor time, and takes back what it defined. */
bool feed_reader(const Reader *reader, const char *bytes, size_t size, long milliseconds);

G_END_DECLS

#endif
