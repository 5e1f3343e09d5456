#include "core/runtime.h"
#include "core/objects/builtin.h"
#include "core/operations/operations.h"
#include "core/saving/saving.h"
#include "core/script/names/language.h"
#include "core/script/names/objects.h"
#include "core/script/names/values.h"

typedef enum { UNSTARTED, BROKEN, WORKING } Start;

static bool define_script_names(void) {
    return kan_define_filter_names() && kan_define_method_names() && kan_define_object_names() &&
           kan_define_language_names() && kan_define_variable_names() && kan_define_declaration_names() &&
           kan_define_option_names() && kan_define_calling_names() && kan_define_value_names();
}

bool kan_core_init(void) {
    static Start state;
    if (state != UNSTARTED)
        return state == WORKING;
    state = BROKEN;
    KanScope scope = kan_scope_open();
    if (kan_objects_init() && kan_define_builtin_objects() && kan_values_init() &&
        kan_install_object_printing() && define_script_names() && kan_saving_init())
        state = WORKING;
    kan_scope_close(scope, NULL);
    return state == WORKING;
}
