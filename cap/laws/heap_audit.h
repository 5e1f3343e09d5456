/* Noticing a write past the end of a block, which else ends the process much later and somewhere else. */
#ifndef KAN_CAP_LAWS_HEAP_AUDIT_H
#define KAN_CAP_LAWS_HEAP_AUDIT_H

#include <stdbool.h>

/* Finds the start of the heap, while that is still sound. */
void kan_heap_audit_prepare(void);
/* It takes about a millisecond. Never true under an allocator that is not laid out like glibc's. */
bool kan_heap_is_damaged(void);

#endif
