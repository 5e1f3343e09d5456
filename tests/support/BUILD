load("@rules_cc//cc:defs.bzl", "cc_library")
load("//tools/bazel:options.bzl", "TEST_DIALECT", "WARNINGS")

package(default_testonly = True)

cc_library(
    name = "support",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    copts = TEST_DIALECT + WARNINGS,
    linkstatic = True,
    deps = [
        "//core",
        "@kan_gtest",
    ],
)

exports_files([
    "expect.g",
    "script.sh",
])

# What kan_test links for each choice of layer.
[cc_library(
    name = layer,
    visibility = ["//visibility:public"],
    deps = [
        ":support",
        "//" + layer,
    ],
) for layer in [
    "core",
    "logic",
    "cap",
]]
