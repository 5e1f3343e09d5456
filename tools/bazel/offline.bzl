"""Stand-ins for the repositories that Bazel would download, though Kan needs only its built-in rules."""

def _native_rules(rules):
    return "\n".join(["def {0}(**attributes):\n    native.{0}(**attributes)\n".format(rule) for rule in rules])

_RULES_CC = {
    "cc/BUILD": "",
    "cc/defs.bzl": _native_rules(["cc_binary", "cc_import", "cc_library", "cc_test", "cc_toolchain", "cc_toolchain_suite"]),
}

_RULES_SHELL = {
    "shell/BUILD": "",
    "shell/sh_binary.bzl": _native_rules(["sh_binary"]),
    "shell/sh_test.bzl": _native_rules(["sh_test"]),
}

_COVERAGE_TOOLS = {
    "BUILD": "\n".join([
        'sh_binary(name = "{}", srcs = ["absent.sh"], visibility = ["//visibility:public"])'.format(tool)
        for tool in ["coverage_report_generator", "lcov_merger"]
    ]),
    "absent.sh": "#!/bin/sh\necho 'no coverage tools offline' >&2\nexit 1\n",
}

# Bazel 7 loads these two for the Python and Java toolchains that it registers in every workspace.
_SKYLIB = {"bzl_library.bzl": "def bzl_library(**_attributes):\n    pass\n"}
_RULES_PYTHON = {
    "python/BUILD": "",
    "python/defs.bzl": _native_rules(["py_binary", "py_library", "py_runtime", "py_test"]) +
                       "\ndef py_runtime_pair(name, **_attributes):\n    native.filegroup(name = name)\n",
}

_DEBIAN_REPOSITORIES = {
    "bazel_skylib": "/usr/share/bazel/tools/skylib",
    "platforms": "/usr/share/bazel/tools/platforms",
    "rules_java": "/usr/share/bazel/rules/java",
}

def _write_files(ctx):
    ctx.file("BUILD")
    for path, text in ctx.attr.files.items():
        ctx.file(path, text)

_written_repository = repository_rule(_write_files, attrs = {"files": attr.string_dict()})

def kan_rules_shell():
    """Declares @rules_shell, which Kan's BUILD files load, unless the workspace has it."""
    if not native.existing_rule("rules_shell"):
        _written_repository(name = "rules_shell", files = _RULES_SHELL)

def kan_offline_stand_ins():
    """Lets Debian's Bazel 4, or Bazel 7, build C and C++ without a network. Call it in WORKSPACE."""
    _written_repository(name = "rules_cc", files = _RULES_CC)
    _written_repository(name = "remote_coverage_tools", files = _COVERAGE_TOOLS)

    # Debian's Bazel has no version, and keeps in packages of their own what the others carry inside.
    if native.bazel_version[:1].isdigit():
        _written_repository(name = "bazel_skylib", files = _SKYLIB)
        _written_repository(name = "rules_python", files = _RULES_PYTHON)
    else:
        for name, path in _DEBIAN_REPOSITORIES.items():
            native.local_repository(name = name, path = path)
