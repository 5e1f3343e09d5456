load("@rules_shell//shell:sh_test.bzl", "sh_test")

sh_test(
    name = "parallel",
    srcs = ["parallel.py"],
    args = ["$(rootpath //:kan)"],
    data = [
        "//:kan",
        "values.g",
        "//tests/support:expect.g",
    ],
)
