#include "core/runtime.h"
#include "tests/support/support.h"

#include <cstring>
#include <glib/gstdio.h>

// These two belong to cap, which the tests of the lower layers do not link.
__attribute__((weak)) bool kan_init() {
    return kan_core_init();
}
extern "C" __attribute__((weak)) bool kan_load_plugin(const char *path);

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

// kan_test passes --plugin=PATH for each of its `plugins`.
bool load_plugins(int argc, char *const *argv) {
    const char *option = "--plugin=";
    for (int i = 1; i < argc; i++)
        if (g_str_has_prefix(argv[i], option) && !kan_load_plugin(argv[i] + strlen(option)))
            return false;
    return true;
}

} // namespace

int main(int argc, char **argv) {
    testing::InitGoogleTest(&argc, argv);
    enter_runfiles(argv[0]);
    offer_shipped_plugins();
    if (!kan_init() || !load_plugins(argc, argv)) {
        g_printerr("Kan does not start: %s\n", take_error().c_str());
        return 1;
    }
    return RUN_ALL_TESTS();
}
