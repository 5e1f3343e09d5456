"""Stand-ins for the repositories that Debian's Bazel 4 would download. A current Bazel needs none of them."""

_CC_DEFS = "\n".join([
    "def {0}(**attributes):\n    native.{0}(**attributes)\n".format(rule)
    for rule in ["cc_binary", "cc_import", "cc_library", "cc_test", "cc_toolchain", "cc_toolchain_suite"]
])

_COVERAGE_BUILD = "\n".join([
    'sh_binary(name = "{}", srcs = ["absent.sh"], visibility = ["//visibility:public"])'.format(tool)
    for tool in ["coverage_report_generator", "lcov_merger"]
])

_DEBIAN_REPOSITORIES = {
    "bazel_skylib": "/usr/share/bazel/tools/skylib",
    "platforms": "/usr/share/bazel/tools/platforms",
    "rules_java": "/usr/share/bazel/rules/java",
}

def _write_files(ctx):
    for path, text in ctx.attr.files.items():
        ctx.file(path, text)

_written_repository = repository_rule(_write_files, attrs = {"files": attr.string_dict()})

def kan_offline_stand_ins():
    """Lets the Bazel of Debian 12 build C and C++ without a network. Call it in WORKSPACE."""
    _written_repository(name = "rules_cc", files = {"BUILD": "", "cc/BUILD": "", "cc/defs.bzl": _CC_DEFS})
    _written_repository(
        name = "remote_coverage_tools",
        files = {"BUILD": _COVERAGE_BUILD, "absent.sh": "#!/bin/sh\necho 'no coverage tools offline' >&2\nexit 1\n"},
    )
    for name, path in _DEBIAN_REPOSITORIES.items():
        native.local_repository(name = name, path = path)
