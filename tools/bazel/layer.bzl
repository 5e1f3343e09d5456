"""One layer of libkan."""

load("@rules_cc//cc:defs.bzl", "cc_library")
load(":options.bzl", "C_OPTIONS")

def c_sources():
    """Shows the package's C files to tests/structure, as `sources`."""
    native.filegroup(
        name = "sources",
        srcs = native.glob(["**/*.c", "**/*.h"], allow_empty = True),
        visibility = ["//tests/structure:__pkg__"],
    )

def kan_layer(name, deps, visibility, srcs = [], hdrs = [], exclude = []):
    """Compiles every C file of the package. Its headers outside include/ are seen only by `visibility`."""
    c_sources()
    cc_library(
        name = name,
        srcs = native.glob(["**/*.c"], exclude = exclude, allow_empty = True) + srcs,
        hdrs = native.glob(["**/*.h", "**/*.inc"], exclude = ["include/**"], allow_empty = True) + hdrs,
        copts = C_OPTIONS,
        linkstatic = True,
        # Public functions are kept even though only plugins may call them.
        alwayslink = True,
        visibility = visibility,
        deps = deps,
    )
