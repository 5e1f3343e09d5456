load("//tools/bazel:folders.bzl", "plugin_per_folder")
load("//tools/bazel:layer.bzl", "c_sources")

package(default_visibility = ["//visibility:public"])

plugin_per_folder(name = "categories")

c_sources()
