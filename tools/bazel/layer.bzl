"""One layer of libkan."""

load("@rules_cc//cc:defs.bzl", "cc_library")
load(":options.bzl", "C_OPTIONS")

def kan_layer(name, deps, visibility, srcs = [], hdrs = [], exclude = []):
    """Compiles every C file of the package. Its headers outside include/ are seen only by `visibility`."""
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
