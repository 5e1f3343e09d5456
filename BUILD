load("@rules_cc//cc:defs.bzl", "cc_binary")
load("//tools/bazel:options.bzl", "C_OPTIONS", "ONLY_NEEDED_LIBRARIES")

package(default_visibility = ["//visibility:public"])

# The public headers: all that a plugin sees of Kan.
alias(
    name = "headers",
    actual = "//cap:headers",
)

cc_binary(
    name = "libkan.so.0",
    additional_linker_inputs = ["//tools/bazel:libkan.map"],
    linkopts = ONLY_NEEDED_LIBRARIES + [
        "-Wl,-soname,libkan.so.0",
        "-Wl,--version-script=$(location //tools/bazel:libkan.map)",
        "-Wl,-Bsymbolic-functions",
        "-Wl,-z,defs",
    ],
    linkshared = True,
    deps = ["//cap"],
)

cc_binary(
    name = "kan",
    srcs = ["//cap:cli/main.c"],
    additional_linker_inputs = [":libkan.so.0"],
    copts = C_OPTIONS,
    data = [
        ":libkan.so.0",
        "//categories",
    ],
    # The library lies beside the program in bazel-bin, and in ../lib once installed.
    linkopts = ONLY_NEEDED_LIBRARIES + [
        "$(location :libkan.so.0)",
        "-Wl,-rpath,$$ORIGIN/../lib:$$ORIGIN",
    ],
)
