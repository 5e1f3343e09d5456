load("//tools/bazel:folders.bzl", "test_per_folder", "test_per_script")

test_per_folder(extra_data = {})

test_per_script()
