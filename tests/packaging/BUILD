sh_test(
    name = "install",
    srcs = ["install.sh"],
    data = [
        "installation.sh",
        "//:kan.tar",
        "//tools/package:install.sh",
    ],
)
