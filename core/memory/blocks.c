/* Raw memory: short free lists in front of malloc, and allocations that may fail. */
#include "core/memory/blocks.h"

#include <inttypes.h>
#include <sys/mman.h>
#include <unistd.h>

KanFreeList kan_free_lists[KAN_BLOCK_MAX / KAN_BLOCK_STEP + 1];

void *kan_block_new(size_t size) {
    return size <= KAN_BLOCK_MAX ? kan_take_block(kan_size_class(size)) : g_malloc(size);
}

void kan_block_free(void *block, size_t size) {
    if (size <= KAN_BLOCK_MAX && block != NULL)
        kan_give_block(block, kan_size_class(size));
    else
        g_free(block);
}

static uint64_t physical_memory(void) {
    return (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
}

static bool refuse(uint64_t bytes) {
    kan_set_error(KAN_ERROR_LIMIT, "the limit of available memory is reached: %" PRIu64 " MB more are needed",
                  (bytes >> 20) + 1);
    return false;
}

bool kan_check_memory(uint64_t bytes) {
    enum { NOT_WORTH_A_PROBE = 1 << 20 };
    if (bytes < NOT_WORTH_A_PROBE)
        return true;
    if (bytes > physical_memory())
        return refuse(bytes);
    /* Untouched pages cost nothing, yet count against the limits of the process. */
    void *probe = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (probe == MAP_FAILED) // NOLINT(performance-no-int-to-ptr): the system's own macro
        return refuse(bytes);
    munmap(probe, bytes);
    return true;
}

void *kan_resize_buffer(void *buffer, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes))
        bytes = SIZE_MAX;
    bool plausible = bytes <= UINT32_MAX / 4 || bytes <= physical_memory();
    void *resized = plausible ? g_try_realloc(buffer, MAX(bytes, 1)) : NULL;
    if (resized == NULL)
        refuse(bytes);
    else if (bytes > KAN_BLOCK_MAX)
        kan_note_allocation(bytes);
    return resized;
}
