load("//tools/bazel:folders.bzl", "plugin_per_folder")

package(default_visibility = ["//visibility:public"])

plugin_per_folder(name = "categories")
