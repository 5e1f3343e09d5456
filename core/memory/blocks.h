/* The free lists. Each is short, so that the memory of a dead structure goes back to malloc. */
#ifndef KAN_CORE_MEMORY_BLOCKS_H
#define KAN_CORE_MEMORY_BLOCKS_H

#include "core/memory/heap.h"

#define KAN_BLOCK_STEP 16
#ifdef KAN_PLAIN_MALLOC
enum { KAN_FREE_LIST_MAX = 0 }; /* a sanitizer must see each block die */
#else
enum { KAN_FREE_LIST_MAX = 1024 };
#endif

typedef struct KanFreeBlock {
    struct KanFreeBlock *next;
} KanFreeBlock;

typedef struct {
    KanFreeBlock *first;
    int length;
} KanFreeList;

extern __attribute__((visibility("hidden"))) KanFreeList kan_free_lists[KAN_BLOCK_MAX / KAN_BLOCK_STEP + 1];

static inline size_t kan_size_class(size_t size) {
    return size == 0 ? 1 : (size + KAN_BLOCK_STEP - 1) / KAN_BLOCK_STEP;
}

static inline void *kan_take_block(size_t size_class) {
    KanFreeList *list = &kan_free_lists[size_class];
    KanFreeBlock *block = list->first;
    if (block == NULL)
        return g_malloc(size_class * KAN_BLOCK_STEP);
    list->first = block->next;
    list->length--;
    return block;
}

static inline void kan_give_block(void *memory, size_t size_class) {
    KanFreeList *list = &kan_free_lists[size_class];
    if (list->length >= KAN_FREE_LIST_MAX) {
        g_free(memory);
        return;
    }
    KanFreeBlock *block = memory;
    block->next = list->first;
    list->first = block;
    list->length++;
}

#endif
