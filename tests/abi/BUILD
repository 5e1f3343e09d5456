load("@rules_shell//shell:sh_test.bzl", "sh_test")

sh_test(
    name = "symbols",
    srcs = ["symbols.sh"],
    data = [
        "release1/symbols.txt",
        "symbols.txt",
        "//:kan",
    ],
)

sh_test(
    name = "headers",
    srcs = ["headers.sh"],
    data = ["//:kan"],
)

# The guards of release 1. Nothing in release1/ is ever adapted to a later release.
[sh_test(
    name = "release1_" + topic,
    srcs = ["offers.py"],
    args = [
        "check",
        "$(rootpath //:kan)",
        "$(rootpath release1/{}.txt)".format(topic),
    ],
    data = [
        "release1/{}.txt".format(topic),
        "withdrawn.tsv",
        "//:kan",
    ],
) for topic in [
    "computed",
    "fields",
    "flags",
    "names",
    "symbols",
]]

[sh_test(
    name = "release1_" + topic,
    srcs = [topic + ".sh"],
    args = [
        "$(rootpath //:kan)",
        "tests/abi/release1",
    ],
    data = glob(["release1/**"]) + [
        "//:kan",
        "//tests/support:expect.g",
    ],
) for topic in [
    "plugin",
    "saved",
]]

sh_test(
    name = "release1_declarations",
    srcs = ["declarations.py"],
    args = [
        "tests/abi/release1/include",
        "include",
    ],
    data = glob(["release1/include/**"]) + ["//:header_tree"],
)
