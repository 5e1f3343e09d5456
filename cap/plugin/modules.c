#include "cap/plugin/modules.h"

#include "cap/plugin/plugins.h"

#include <gmodule.h>

static gconstpointer load(const char *file, const char *library, const char *package) {
    g_autofree char *installed = g_build_filename(kan_library_folder(), "kan", "modules", file, NULL);
    g_autofree char *built = g_build_filename(kan_library_folder(), "cap", file, NULL);
    /* Not local, since Open MPI's own plugins look for its symbols. */
    GModule *module = g_module_open(g_file_test(built, G_FILE_TEST_EXISTS) ? built : installed, 0);
    gpointer functions = NULL;
    if (module != NULL && g_module_symbol(module, "kan_module", &functions))
        return functions;
    return kan_error(KAN_ERROR_PLUGIN, "cannot load %s: %s\nOn Debian, install the package %s.", library,
                     g_module_error(), package);
}

const KanMpi *kan_load_mpi(void) {
    return load("mpi_module.so", "Open MPI", "openmpi-bin (and libopenmpi-dev to build Kan)");
}

const KanZmq *kan_load_zmq(void) {
    return load("zmq_module.so", "ZeroMQ", "libzmq5 (and libzmq3-dev to build Kan)");
}
