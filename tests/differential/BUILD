load("@rules_shell//shell:sh_test.bzl", "sh_test")

sh_test(
    name = "differential",
    srcs = ["differential.py"],
    args = ["$(rootpath //:kan)"],
    data = glob(["data/*"]) + [
        "arguments.py",
        "//:kan",
    ],
)
