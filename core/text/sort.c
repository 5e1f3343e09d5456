/* Texts in the order of their bytes. */
#include "core/text/text.h"

#include <string.h>

static int compare_texts(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void kan_sort_texts(GPtrArray *texts) {
    g_ptr_array_sort(texts, compare_texts);
}
