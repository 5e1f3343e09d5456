#include "categories/presheaves/theories.h"
#include "diagram.h"

static bool set_up(void) {
    return define_row_functions() && presheaves_add_theories();
}

KAN_PLUGIN(set_up, PRESHEAVES_NAMES);
