load("@rules_cc//cc:defs.bzl", "cc_library")
load("//tools/bazel:embed.bzl", "EMBEDDED_PATTERNS", "kan_embed")
load("//tools/bazel:layer.bzl", "kan_layer")

exports_files(
    [
        "cli/main.c",
        "include/kan/plugin.h",
    ],
    visibility = ["//:__pkg__"],
)

filegroup(
    name = "operation_table",
    srcs = ["theories/order"] + glob(["theories/*.theory"]),
    visibility = ["//:__subpackages__"],
)

genrule(
    name = "operations",
    srcs = [":operation_table"],
    outs = [
        "include/kan/operations.h",
        "table/op_ids.h",
        "table/operations.generated.c",
    ],
    cmd = "python3 $(location //tools:generate_operations.py) $(OUTS) $(SRCS)",
    tools = ["//tools:generate_operations.py"],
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
