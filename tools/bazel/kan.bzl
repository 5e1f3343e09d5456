"""Macros for plugins and their tests, in this workspace or in one that depends on it."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_test")
load(":embed.bzl", "kan_embed")
load(":options.bzl", "C_DIALECT", "ONLY_NEEDED_LIBRARIES", "TEST_DIALECT")

def _in_kan(label):
    return str(Label(label))

def kan_plugin(name, srcs = [], theories = [], embed = [], flint = False, copts = [], linkopts = [], deps = [], **attributes):
    """Builds the plugin NAME.so against Kan's public headers.

    Args:
      name: the plugin's name.
      srcs: its C files and private headers. Without any, the theories are all of it.
      theories: theory files. `#include "PACKAGE/NAME/theories.h"` then gives what `kan theory` prints.
      embed: data files to carry inside. `#include "PACKAGE/NAME/embedded.h"` then declares
        `embedded_files[]` and `embedded_file(path)`.
      flint: whether to link FLINT.
      copts: more compiler options.
      linkopts: more linker options.
      deps: more libraries.
      **attributes: passed on to cc_binary.
    """
    if theories:
        generated = name + ("/theories.h" if srcs else "/theories.c")
        generator = _in_kan("//cap:generator")
        native.genrule(
            name = name + "_theories",
            srcs = theories + [generator],
            outs = [generated],
            cmd = "$(location {}) {} {} $@ ".format(generator, "header" if srcs else "plugin", name.rpartition("/")[2]) +
                  " ".join(["$(rootpath {0})=$(location {0})".format(file) for file in theories]),
            testonly = attributes.get("testonly", False),
        )
        srcs = srcs + [generated]
    if embed:
        header, source = name + "/embedded.h", name + "/embedded.c"
        kan_embed(name = name + "_embedded", srcs = embed, header = header, source = source, prefix = "embedded")
        srcs = srcs + [header, source]
    cc_binary(
        name = name + ".so",
        srcs = srcs,
        copts = C_DIALECT + copts,
        linkopts = ONLY_NEEDED_LIBRARIES + linkopts,
        linkshared = True,
        deps = deps + [_in_kan("//:headers")] + ([_in_kan("@kan_flint//:kan_flint")] if flint else []),
        **attributes
    )

def kan_test(name, srcs, plugins = [], layer = "cap", data = [], copts = [], deps = [], **attributes):
    """Builds a GoogleTest binary that holds Kan and can load plugins.

    Args:
      name: the test's name.
      srcs: its C++ files.
      plugins: targets such as ":demo.so", which are loaded before the tests run.
      layer: "cap" for all of Kan with the program and the shipped plugins; or "core" or "logic" alone.
      data: files that the test opens by their workspace path.
      copts: more compiler options.
      deps: more libraries.
      **attributes: passed on to cc_test.
    """
    cc_test(
        name = name,
        srcs = srcs,
        copts = TEST_DIALECT + copts,
        args = ["--plugin=$(rootpath {})".format(plugin) for plugin in plugins],
        data = data + plugins + ([_in_kan("//:kan")] if layer == "cap" else []),
        linkopts = ["-rdynamic"],
        linkstatic = True,
        deps = deps + [_in_kan("//tests/support:" + layer)],
        **attributes
    )
