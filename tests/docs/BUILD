load("@rules_shell//shell:sh_test.bzl", "sh_test")

sh_test(
    name = "examples",
    srcs = ["examples.py"],
    args = [
        "$(rootpath //:kan)",
        "$(rootpaths //:manual)",
    ],
    data = [
        "//:kan",
        "//:manual",
    ],
)

sh_test(
    name = "examples_test",
    srcs = ["examples_test.py"],
    data = [
        "examples.py",
        "//:kan",
    ],
)
