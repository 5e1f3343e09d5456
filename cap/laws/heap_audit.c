/* glibc's main heap is a row of chunks that ends at the program break. The second word of each is its size,
 * and it directly follows the block before, so it is the first thing that an overrun destroys. */
#include "cap/laws/heap_audit.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

static const char *first_chunk; /* NULL: there is no such row */

static bool chunks_reach_the_break(void) {
    enum { FLAGS = 7, FOREIGN = 6, ALIGNMENT = 2 * sizeof(size_t), LEAST = 2 * ALIGNMENT };
    const char *end = sbrk(0);
    for (const char *chunk = first_chunk; end - chunk >= ALIGNMENT;) {
        size_t word = ((const size_t *)chunk)[1];
        size_t size = word & ~(size_t)FLAGS;
        if ((word & FOREIGN) != 0 || size < LEAST || size % ALIGNMENT != 0 || size > (size_t)(end - chunk))
            return false;
        chunk += size;
    }
    return true;
}

/* The heaps of other threads count in `arena` too, and then the row would start at an unmapped address. */
void kan_heap_audit_prepare(void) {
    size_t length = mallinfo2().arena;
    char *start = (char *)sbrk(0) - length;
    first_chunk = length > 0 && msync(start, length, MS_ASYNC) == 0 ? start : NULL;
    if (first_chunk != NULL && !chunks_reach_the_break())
        first_chunk = NULL;
}

bool kan_heap_is_damaged(void) {
    return first_chunk != NULL && !chunks_reach_the_break();
}
