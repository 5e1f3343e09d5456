load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")
load("//tools/bazel:embed.bzl", "EMBEDDED_PATTERNS", "kan_embed")
load("//tools/bazel:layer.bzl", "kan_layer")
load("//tools/bazel:options.bzl", "C_OPTIONS", "ONLY_NEEDED_LIBRARIES")

exports_files(
    [
        "cli/main.c",
        "include/kan/plugin.h",
    ],
    visibility = ["//:__pkg__"],
)

NOTATION = glob(
    ["notation/*"],
    exclude = ["notation/generator.c"],
)

# It is given to its users as a source, not as a tool: as a tool, core would be compiled a second time.
cc_binary(
    name = "generator",
    srcs = NOTATION + ["notation/generator.c"],
    copts = C_OPTIONS,
    visibility = ["//visibility:public"],
    deps = ["//core"],
)

THEORIES = ["theories/order"] + glob(["theories/*.theory"])

genrule(
    name = "operations",
    srcs = THEORIES + [":generator"],
    outs = [
        "include/kan/operations.h",
        "table/op_ids.h",
        "table/operations.generated.c",
    ],
    cmd = "$(location :generator) builtin $(OUTS) " + " ".join(["cap/{0}=$(location {0})".format(file) for file in THEORIES]),
)

kan_embed(
    name = "embedded",
    srcs = glob(EMBEDDED_PATTERNS),
    header = "embedded.h",
    prefix = "kan_embedded",
    source = "embedded.c",
)

filegroup(
    name = "header_files",
    srcs = glob(["include/kan/*.h"]) + [
        "include/kan/operations.h",
        "//core:header_files",
    ],
    visibility = ["//:__subpackages__"],
)

cc_library(
    name = "headers",
    hdrs = [":header_files"],
    includes = ["include"],
    visibility = ["//:__pkg__"],
    deps = ["//core:headers"],
)

MODULES = [
    "mpi",
    "zmq",
]

# What links a heavy library. libkan opens these when they are asked for.
[cc_binary(
    name = module + "_module.so",
    srcs = [
        "modules/{}.c".format(module),
        "modules/{}.h".format(module),
    ],
    copts = C_OPTIONS,
    linkopts = ONLY_NEEDED_LIBRARIES,
    linkshared = True,
    deps = [
        "@kan_glib",
        "@kan_" + module,
    ],
) for module in MODULES]

filegroup(
    name = "modules",
    srcs = [module + "_module.so" for module in MODULES],
    visibility = ["//:__pkg__"],
)

kan_layer(
    name = "cap",
    srcs = [
        "embedded.c",
        "table/operations.generated.c",
    ],
    hdrs = [
        "embedded.h",
        "table/op_ids.h",
    ],
    exclude = [
        "**/assets/**",
        "cli/main.c",
        "modules/*.c",
        "notation/generator.c",
    ],
    visibility = [
        "//:__pkg__",
        "//tests:__subpackages__",
    ],
    deps = [
        ":headers",
        "//logic",
        "@kan_gmodule",
        "@kan_jansson",
        "@kan_libedit",
    ],
)
