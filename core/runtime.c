#include "core/runtime.h"
#include "core/arithmetic/operations.h"
#include "core/objects/builtin.h"
#include "core/saving/saving.h"
#include "core/script/interpreter.h"
#include "core/script/names/objects.h"

bool kan_core_init(void) {
    static bool started;
    static bool working;
    if (started)
        return working;
    started = true;
    KanScope scope = kan_scope_open();
    working = kan_objects_init() && kan_define_builtin_objects() && kan_values_init() &&
              kan_install_object_printing() && kan_define_filter_names() && kan_define_method_names() &&
              kan_define_object_names() && kan_script_init() && kan_saving_init();
    kan_scope_close(scope, NULL);
    return working;
}
