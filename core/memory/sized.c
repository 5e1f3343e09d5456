#include "core/memory/sized.h"

#include <string.h>

bool kan_copy_sized(void *copy, size_t size, const void *given, size_t given_size) {
    memset(copy, 0, size);
    if (given == NULL)
        return true;
    memcpy(copy, given, MIN(size, given_size));
    for (size_t i = size; i < given_size; i++) {
        if (((const char *)given)[i] != 0) {
            kan_set_error(KAN_ERROR_PLUGIN, "a struct sets a member that only a later release of Kan knows");
            return false;
        }
    }
    return true;
}
