"""Targets made from the layout of categories/ and tests/, so that adding a file or a folder needs no edit."""

load("@rules_cc//cc:defs.bzl", "cc_library")
load("@rules_shell//shell:sh_test.bzl", "sh_test")
load(":embed.bzl", "EMBEDDED_PATTERNS")
load(":kan.bzl", "kan_plugin", "kan_test")
load(":options.bzl", "C_OPTIONS", "C_WARNINGS", "WARNINGS")

def _files(folder, patterns):
    return native.glob([folder + "/" + pattern for pattern in patterns], allow_empty = True)

def _folders_of(paths):
    return sorted({path.rpartition("/")[0]: None for path in paths})

def plugin_per_folder(name):
    """Makes NAME.so of each folder GROUP/NAME, and the group `name` of them all."""
    plugins = {folder.partition("/")[2]: folder for folder in _folders_of(native.glob(["*/*/*.c", "*/*/*.theory"]))}
    for plugin, folder in plugins.items():
        kan_plugin(
            name = plugin,
            srcs = _files(folder, ["**/*.c", "**/*.h", "**/*.inc"]),
            theories = _files(folder, ["*.theory", "order"]),
            embed = _files(folder, EMBEDDED_PATTERNS + ["**/*.g"]),
            copts = C_WARNINGS,
            # The linker drops it from the plugins that do not call it.
            flint = True,
        )
    native.filegroup(name = name, srcs = [plugin + ".so" for plugin in plugins])

def _test_plugins(folder):
    sources = _files(folder, ["plugins/*.c"])
    for source in sources:
        kan_plugin(
            name = source[:-len(".c")],
            srcs = [source] + _files(folder, ["plugins/*.h"]),
            copts = C_WARNINGS,
            testonly = True,
        )
    return [source[:-len(".c")] + ".so" for source in sources]

def test_per_folder(extra_data):
    """Makes the test a_b of the C++ and C files in each folder a/b.

    The test can open a/b/data/**, and a/b/plugins/NAME.so for each a/b/plugins/NAME.c.
    Tests under core/ and logic/ link only that layer.

    Args:
      extra_data: for a folder, more targets that its test opens.
    """
    cc_library(name = "headers", testonly = True, hdrs = native.glob(["**/*.h"], allow_empty = True))
    for folder in _folders_of(native.glob(["*/**/*.cc"], exclude = ["**/data/**"], allow_empty = True)):
        name = folder.replace("/", "_")
        top = folder.partition("/")[0]
        layer = top if top in ["core", "logic"] else "cap"
        deps = [":headers"] + (["@kan_flint"] if top == "categories" else [])
        if _files(folder, ["*.c"]):
            cc_library(
                name = name + "_c",
                testonly = True,
                srcs = _files(folder, ["*.c"]),
                copts = C_OPTIONS,
                linkstatic = True,
                alwayslink = True,
                deps = deps + ["//" + layer],
            )
            deps = deps + [name + "_c"]
        kan_test(
            name = name + "_test" if name == folder else name,
            srcs = _files(folder, ["*.cc"]),
            layer = layer,
            copts = WARNINGS,
            data = _files(folder, ["data/**"]) + _test_plugins(folder) + extra_data.get(folder, []),
            deps = deps,
        )

def test_per_script():
    """Makes the test a_b_NAME of each script a/b/NAME.g, which runs after tests/support/expect.g."""
    for script in native.glob(["*/**/*.g"], exclude = ["**/data/**"], allow_empty = True):
        sh_test(
            name = script[:-len(".g")].replace("/", "_"),
            srcs = ["//tests/support:script.sh"],
            args = ["$(rootpath //:kan)", "$(rootpath {})".format(script)],
            data = [script, "//:kan", "//tests/support:expect.g"] + _files(script.rpartition("/")[0], ["data/**"]),
        )
