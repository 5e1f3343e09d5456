load("//tools/bazel:layer.bzl", "kan_layer")

kan_layer(
    name = "logic",
    visibility = [
        "//cap:__pkg__",
        "//tests:__subpackages__",
    ],
    deps = ["//core"],
)
