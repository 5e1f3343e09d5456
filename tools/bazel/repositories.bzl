"""The system libraries that Kan is built on, each as a repository @kan_NAME."""

load(":offline.bzl", "kan_rules_shell")

_BUILD = """
load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "{name}",
    hdrs = glob(["include*/**/*.h"], exclude = ["*/gio/**", "*/gobject/**"], allow_empty = True),
    includes = {includes},
    linkopts = {linkopts},
    visibility = ["//visibility:public"],
)
"""

def _missing(library, probe):
    cause = probe.stderr.partition("\n")[0]
    fail("Kan needs the library {}, which tools/setup installs on Debian: {}".format(library, cause))

def _pkg_config(ctx, option):
    if not ctx.attr.module:
        return []
    result = ctx.execute(["pkg-config", option, ctx.attr.module])
    if result.return_code != 0:
        _missing(ctx.attr.module, result)
    return [word for word in result.stdout.strip().split(" ") if word]

def _require_header(ctx):
    ctx.file("probe.c", "#include <{}>\n".format(ctx.attr.header))
    result = ctx.execute([ctx.os.environ.get("CC", "cc"), "-E", "probe.c", "-o", "/dev/null"])
    if result.return_code != 0:
        _missing(ctx.attr.header.partition("/")[0], result)

def _system_library_impl(ctx):
    if ctx.attr.header:
        _require_header(ctx)

    # Bazel refuses include paths outside its tree, so each one is linked in.
    includes = []
    for flag in _pkg_config(ctx, "--cflags-only-I"):
        includes.append("include{}".format(len(includes)))
        ctx.symlink(flag[len("-I"):], includes[-1])
    linkopts = _pkg_config(ctx, "--libs") + ctx.attr.linkopts
    ctx.file("BUILD", _BUILD.format(name = ctx.attr.target, includes = includes, linkopts = linkopts))

_system_library = repository_rule(
    _system_library_impl,
    attrs = {"header": attr.string(), "linkopts": attr.string_list(), "module": attr.string(), "target": attr.string()},
    environ = ["PKG_CONFIG_PATH"],
)

def _library(name, **attributes):
    # In a module, the repository gets a longer name than the one given here.
    _system_library(name = name, target = name, **attributes)

def kan_libraries():
    """Declares the libraries that Kan's targets refer to. MODULE.bazel lists their names too."""
    _library(name = "kan_glib", module = "glib-2.0")
    _library(name = "kan_gmodule", module = "gmodule-no-export-2.0")
    _library(name = "kan_gmp", module = "gmp")
    _library(name = "kan_gtest", module = "gmock")
    _library(name = "kan_jansson", module = "jansson")
    _library(name = "kan_libedit", module = "libedit")
    _library(name = "kan_mpi", module = "ompi-c")

    # FLINT 2.9 has no pkg-config file.
    _library(name = "kan_flint", header = "flint/flint.h", linkopts = ["-lflint", "-lgmp"])

    # ZeroMQ's file would bring in the headers of all that it links.
    _library(name = "kan_zmq", header = "zmq.h", linkopts = ["-lzmq"])

def kan_repositories():
    """Declares the repositories that Kan needs beside rules_cc. Call it in WORKSPACE."""
    kan_rules_shell()
    kan_libraries()
