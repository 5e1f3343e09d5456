/* Public structs grow at their end, and a caller may have been compiled with a shorter one. So the header's
 * inline function passes the size along, and Kan works on a copy of its own size. */
#ifndef KAN_CORE_MEMORY_SIZED_H
#define KAN_CORE_MEMORY_SIZED_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Fills `copy` from `given`, which may be NULL, and with zeros for what that lacks. Fails if it is from a
 * later release and sets a member that this one does not know. */
bool kan_copy_sized(void *copy, size_t size, const void *given, size_t given_size);
#define KAN_COPY_SIZED(copy, given, given_size) kan_copy_sized(copy, sizeof *(copy), given, given_size)
/* The entry of an array whose entries have that size. */
#define KAN_SIZED_AT(array, index, size) ((const char *)(array) + (index) * (size))

G_END_DECLS

#endif
