load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")
load("//tools/bazel:kan.bzl", "kan_test")
load("//tools/bazel:options.bzl", "C_OPTIONS", "WARNINGS")

package(default_testonly = True)

cc_library(
    name = "readers",
    srcs = ["readers.c"],
    hdrs = ["readers.h"],
    copts = C_OPTIONS,
    linkstatic = True,
    deps = ["//cap"],
)

# tools/fuzz builds and runs it.
cc_binary(
    name = "fuzzer",
    srcs = ["fuzzer.c"],
    copts = C_OPTIONS,
    data = ["//categories"],
    linkopts = [
        "-fsanitize=fuzzer",
        "-rdynamic",
    ],
    tags = ["manual"],
    deps = [":readers"],
)

kan_test(
    name = "replay",
    srcs = ["replay_test.cc"],
    copts = WARNINGS,
    data = glob([
        "findings/**",
        "seeds/**",
    ]),
    deps = [":readers"],
)
