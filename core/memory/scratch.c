/* Memory that dies with the scope. */
#include <kan/arrays.h>

void *kan_scratch(size_t count, size_t size) {
    static const KanNativeClass scratch_class = {.name = "scratch memory"};
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes))
        bytes = SIZE_MAX;
    if (!kan_check_limit("the bytes of scratch memory", bytes, PTRDIFF_MAX / 2))
        return NULL;
    return kan_native_data(kan_native(&scratch_class, NULL, bytes), &scratch_class);
}
