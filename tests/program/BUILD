load("@rules_shell//shell:sh_test.bzl", "sh_test")

[sh_test(
    name = name,
    srcs = [name + ".py"],
    args = ["$(rootpath //:kan)"],
    data = ["//:kan"],
) for name in [
    "files",
    "junk",
]]
