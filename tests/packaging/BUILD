load("@rules_shell//shell:sh_test.bzl", "sh_test")

sh_test(
    name = "install",
    srcs = ["install.sh"],
    data = [
        "installation.sh",
        "//:kan.tar",
        "//tools/package:install.sh",
    ],
)

sh_test(
    name = "setup",
    srcs = ["setup.sh"],
    data = ["//tools:setup"],
)
