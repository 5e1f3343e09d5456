#include "core/script/names/values.h"

bool kan_define_value_names(void) {
    return kan_define_output_names();
}
