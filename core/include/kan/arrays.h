/* Memory for a computation in C, and arrays of machine integers as values.
 * Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_ARRAYS_H
#define KAN_ARRAYS_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Zeroed memory for `count` items of `size` bytes, aligned for any type. It is freed when the current scope
 * closes, and keeps no value alive. */
KAN_API void *kan_scratch(size_t count, size_t size) G_GNUC_ALLOC_SIZE2(1, 2);
#define KAN_SCRATCH(Type, count) ((Type *)kan_scratch(count, sizeof(Type)))

/* An array of machine integers. To scripts and to the rest of Kan, `value` is an immutable list of integers:
 * it is compared, printed and saved as one, so it can be the datum of a cell. After a failure `value` is NULL
 * and `length` is 0, so a loop over the array does nothing and the next call fails. */
typedef struct {
    KanValue *value;
    size_t length;
    int64_t *at; /* indexed from 0; it lasts as long as the value */
} KanInts;

/* A new array of zeros. Fill it before its value is used, and never change it afterwards. */
KAN_API KanInts kan_ints(size_t length);
/* The array whose value this is, in constant time; or a new one with the entries of any other list. Only read
 * it. Fails for a hole, and for an entry that is no integer of 64 bits. */
KAN_API KanInts kan_as_ints(KanAny list);
/* The same for equal arrays, in every run, and never negative. */
KAN_API int64_t kan_hash_ints(KanInts ints);

G_END_DECLS

#endif
