load("@rules_cc//cc:defs.bzl", "cc_binary")
load("@rules_shell//shell:sh_binary.bzl", "sh_binary")
load("//tools/bazel:file_tree.bzl", "file_tree")
load("//tools/bazel:options.bzl", "C_OPTIONS", "ONLY_NEEDED_LIBRARIES")

package(default_visibility = ["//visibility:public"])

# The public headers: all that a plugin sees of Kan.
alias(
    name = "headers",
    actual = "//cap:headers",
)

cc_binary(
    name = "libkan.so.0",
    additional_linker_inputs = ["//tools/bazel:libkan.map"],
    linkopts = ONLY_NEEDED_LIBRARIES + [
        "-Wl,-soname,libkan.so.0",
        "-Wl,--version-script=$(location //tools/bazel:libkan.map)",
        "-Wl,-Bsymbolic-functions",
        "-Wl,-z,defs",
    ],
    linkshared = True,
    deps = ["//cap"],
)

cc_binary(
    name = "kan",
    srcs = ["//cap:cli/main.c"],
    additional_linker_inputs = [":libkan.so.0"],
    copts = C_OPTIONS,
    data = [
        ":header_tree",
        ":help_pages",
        ":libkan.so.0",
        ":pkgconfig/kan.pc",
        "//cap:modules",
        "//categories",
    ],
    # The library lies beside the program in bazel-bin, and in ../lib once installed.
    linkopts = ONLY_NEEDED_LIBRARIES + [
        "$(location :libkan.so.0)",
        "-Wl,-rpath,$$ORIGIN/../lib:$$ORIGIN",
    ],
)

# With these, `PKG_CONFIG_PATH=bazel-bin/pkgconfig` compiles plugins against a Kan that is not installed.
file_tree(
    name = "header_tree",
    srcs = ["//cap:header_files"],
    folder = "include/kan",
)

# What `kan help` reads.
file_tree(
    name = "help_pages",
    srcs = glob(["docs/*.md"]),
    folder = "help",
)

config_setting(
    name = "sanitized",
    define_values = {"sanitized": "yes"},
)

[genrule(
    name = name,
    srcs = [
        "//tools/package:kan.pc.in",
        "//cap:include/kan/plugin.h",
    ],
    outs = [out],
    cmd = "$(location //tools/package:pkg_config.sh) $(SRCS) " + layout + select({
        ":sanitized": "' -fsanitize=address,undefined' >$@",
        "//conditions:default": " >$@",
    }),
    tools = ["//tools/package:pkg_config.sh"],
) for name, out, layout in [
    ("built_pc", "pkgconfig/kan.pc", ".. '' -l:libkan.so.0"),
    ("installed_pc", "installed.pc", "../.. /lib -lkan"),
]]

filegroup(
    name = "manual",
    srcs = glob([
        "README.md",
        "docs/**",
    ]),
)

# kan is a source here, not a tool: as a tool, all of it would be compiled a second time.
genrule(
    name = "man_page",
    srcs = [
        ":kan",
        ":libkan.so.0",
    ],
    outs = ["kan.1"],
    cmd = "LD_LIBRARY_PATH=$(@D) python3 $(location //tools/package:man_page.py) $(location :kan) >$@",
    tools = ["//tools/package:man_page.py"],
)

# The manual's reference of operations.
genrule(
    name = "reference",
    srcs = [
        ":kan",
        ":libkan.so.0",
        "//categories",
    ],
    outs = ["operations.md"],
    cmd = "LD_LIBRARY_PATH=$(@D) $(location :kan) list operations --format markdown >$@",
)

genrule(
    name = "staged",
    srcs = [
        ":header_tree",
        ":help_pages",
        ":installed.pc",
        ":kan",
        ":kan.1",
        ":libkan.so.0",
        ":manual",
        ":operations.md",
        "//cap:modules",
        "//categories",
        "//tools/package:completion.bash",
    ],
    outs = ["kan.tar"],
    cmd = "$(location //tools/package:stage.sh) $@ $(SRCS)",
    tools = ["//tools/package:stage.sh"],
)

sh_binary(
    name = "install",
    srcs = ["//tools/package:install.sh"],
    args = ["$(rootpath :kan.tar)"],
    data = [":kan.tar"],
)

genrule(
    name = "deb",
    srcs = [":kan.tar"],
    outs = ["kan.deb"],
    cmd = "$(location //tools/package:deb.sh) $< $@",
    tags = ["manual"],
    tools = ["//tools/package:deb.sh"],
)
