/* The order in which Kan starts. */
#include "cap/category/routes.h"
#include "cap/category/theorems.h"
#include "cap/laws/checker.h"
#include "cap/names/names.h"
#include "cap/parallel/parallel.h"
#include "cap/plugin/plugins.h"
#include "cap/prepare/prepare.h"
#include "cap/report/report.h"
#include "cap/saving/saving.h"
#include "core/runtime.h"

static bool (*const steps[])(void) = {
    kan_core_init,
    kan_cells_init,
    kan_table_init,
    kan_define_category_names,
    kan_define_cell_names,
    kan_define_switch_names,
    kan_define_conveniences,
    kan_define_declaring_names,
    kan_install_cell_arithmetic,
    kan_install_cell_printing,
    kan_prepare_init,
    kan_derive_init,
    kan_define_theory_names,
    kan_define_check_names,
    kan_theorems_init,
    kan_report_init,
    kan_plugins_init,
    kan_cell_saving_init,
    kan_parallel_init,
};

static struct {
    bool tried;
    bool started;
} start = {.started = true};

bool kan_init(void) {
    if (start.tried)
        return start.started;
    start.tried = true;
    for (size_t i = 0; start.started && i < G_N_ELEMENTS(steps); i++) {
        size_t mark = kan_mark();
        start.started = steps[i]();
        kan_unwind(mark, NULL);
    }
    return start.started;
}
