load("@rules_cc//cc:defs.bzl", "cc_library")
load("//tools/bazel:layer.bzl", "kan_layer")

filegroup(
    name = "header_files",
    srcs = glob(["include/kan/*.h"]),
    visibility = ["//cap:__pkg__"],
)

cc_library(
    name = "headers",
    hdrs = [":header_files"],
    includes = ["include"],
    visibility = ["//cap:__pkg__"],
    deps = [
        "@kan_glib",
        "@kan_gmp",
    ],
)

kan_layer(
    name = "core",
    visibility = [
        "//cap:__pkg__",
        "//logic:__pkg__",
        "//tests:__subpackages__",
    ],
    deps = [":headers"],
)
