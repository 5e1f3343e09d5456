"""The system libraries for MODULE.bazel. Bazel 4 could not load this file, so it stands apart."""

load(":repositories.bzl", "kan_libraries")

def _libraries_impl(_ctx):
    kan_libraries()

libraries = module_extension(_libraries_impl)
