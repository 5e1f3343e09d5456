workspace(name = "kan")

load("//tools/bazel:offline.bzl", "kan_offline_stand_ins")
load("//tools/bazel:repositories.bzl", "kan_repositories")

kan_offline_stand_ins()

kan_repositories()
