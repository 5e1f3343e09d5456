#include "tests/support/support.h"

#include <glib/gstdio.h>

namespace {

// Started by hand rather than by Bazel, a test must still find its data.
void enter_runfiles(const char *program) {
    if (g_getenv("TEST_SRCDIR") == nullptr)
        (void)g_chdir((std::string(program) + ".runfiles/kan").c_str());
}

// A test holds Kan statically, so no libkan shows where the shipped plugins lie.
void offer_shipped_plugins() {
    g_autofree char *root = g_path_get_dirname(kan_program().c_str());
    g_autofree char *plugins = g_build_filename(root, "categories", nullptr);
    g_setenv("KAN_PLUGIN_PATH", plugins, TRUE);
}

} // namespace

int main(int argc, char **argv) {
    testing::InitGoogleTest(&argc, argv);
    enter_runfiles(argv[0]);
    offer_shipped_plugins();
    if (!kan_init()) {
        g_printerr("Kan does not start: %s\n", take_error().c_str());
        return 1;
    }
    return RUN_ALL_TESTS();
}
