"""The system libraries that Kan is built on, each as a repository @kan_NAME."""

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

def _pkg_config(ctx, option):
    if not ctx.attr.module:
        return []
    result = ctx.execute(["pkg-config", option, ctx.attr.module])
    if result.return_code != 0:
        fail("pkg-config does not find {}; Kan's tools/setup installs it.\n{}".format(ctx.attr.module, result.stderr))
    return [word for word in result.stdout.strip().split(" ") if word]

def _system_library_impl(ctx):
    # Bazel refuses include paths outside its tree, so each one is linked in.
    includes = []
    for flag in _pkg_config(ctx, "--cflags-only-I"):
        includes.append("include{}".format(len(includes)))
        ctx.symlink(flag[len("-I"):], includes[-1])
    linkopts = _pkg_config(ctx, "--libs") + ctx.attr.linkopts
    ctx.file("BUILD", _BUILD.format(name = ctx.name, includes = includes, linkopts = linkopts))

_system_library = repository_rule(
    _system_library_impl,
    attrs = {"linkopts": attr.string_list(), "module": attr.string()},
    environ = ["PKG_CONFIG_PATH"],
)

def kan_repositories():
    """Declares the libraries that Kan's targets refer to. Call it in WORKSPACE."""
    _system_library(name = "kan_glib", module = "glib-2.0")
    _system_library(name = "kan_gmodule", module = "gmodule-no-export-2.0")
    _system_library(name = "kan_gmp", module = "gmp")
    _system_library(name = "kan_gtest", module = "gmock")
    _system_library(name = "kan_jansson", module = "jansson")
    _system_library(name = "kan_libedit", module = "libedit")

    # FLINT 2.9 has no pkg-config file.
    _system_library(name = "kan_flint", linkopts = ["-lflint", "-lgmp"])
