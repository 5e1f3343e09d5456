/* Standing in for the stream of random numbers. */
#ifndef KAN_CORE_MEMORY_RANDOM_H
#define KAN_CORE_MEMORY_RANDOM_H

#include <kan/value.h>

G_BEGIN_DECLS

/* If set, it answers kan_random_below for each bound but 0, and the stream stays where it is. */
typedef uint64_t (*KanRandomSource)(uint64_t bound);
extern __attribute__((visibility("hidden"))) KanRandomSource kan_random_source;

G_END_DECLS

#endif
