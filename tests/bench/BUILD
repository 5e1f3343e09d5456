load("@rules_cc//cc:defs.bzl", "cc_binary")
load("//tools/bazel:kan.bzl", "kan_plugin")
load("//tools/bazel:options.bzl", "C_OPTIONS", "C_WARNINGS", "ONLY_NEEDED_LIBRARIES")

kan_plugin(
    name = "plugins/nap",
    srcs = ["plugins/nap.c"],
    copts = C_WARNINGS,
)

# It uses libkan and the plugins as any program would: through the public headers, from a shared library.
cc_binary(
    name = "bench",
    srcs = glob([
        "*.c",
        "*.h",
    ]),
    additional_linker_inputs = ["//:libkan.so.0"],
    copts = C_OPTIONS,
    data = [
        "plugins/nap.so",
        "//:kan",
    ],
    linkopts = ONLY_NEEDED_LIBRARIES + [
        "$(location //:libkan.so.0)",
        "-Wl,-rpath,$$ORIGIN/../..",
    ],
    deps = [
        "//:headers",
        "@kan_flint",
    ],
)
