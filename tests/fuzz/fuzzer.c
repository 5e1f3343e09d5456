/* The libFuzzer target of the reader that KAN_FUZZ_READER names. */
#include "tests/fuzz/readers.h"

KAN_API int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const Reader *start(void) {
    if (!kan_init() || !prepare_readers())
        g_error("%s", kan_last_error()->message);
    for (const Reader *reader = readers; reader->name != NULL; reader++)
        if (g_strcmp0(reader->name, g_getenv("KAN_FUZZ_READER")) == 0)
            return reader;
    g_error("KAN_FUZZ_READER names no reader");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    enum { MILLISECONDS = 100 };
    static const Reader *reader;
    if (reader == NULL)
        reader = start();
    if (!feed_reader(reader, (const char *)data, size, MILLISECONDS) && kan_last_error() == NULL)
        g_error("the reader failed without an error");
    return 0;
}
