load("@rules_shell//shell:sh_test.bzl", "sh_test")

sh_test(
    name = "kernel",
    srcs = ["kernel.py"],
    args = ["$(rootpath //:kan)"],
    data = [
        "//:kan",
        "//:manual",
    ],
)
