"""Compiler and linker options."""

# Kan's own code is held to these. What others build with Kan's macros is not.
# They are errors only under --config=strict: a newer compiler's new warning must not stop a user's build.
WARNINGS = ["-Wall", "-Wextra"] + select({"//tools/bazel:strict": ["-Werror"], "//conditions:default": []})
C_WARNINGS = WARNINGS + ["-Wmissing-prototypes", "-Wstrict-prototypes"]

C_DIALECT = [
    "-std=gnu17",
    "-fvisibility=hidden",
    "-fno-plt",
    "-fno-semantic-interposition",
    "-fno-strict-aliasing",
]

C_OPTIONS = C_WARNINGS + C_DIALECT

# GoogleTest's macros compile several times faster without optimization.
TEST_DIALECT = ["-std=gnu++17", "-O0", "-U_FORTIFY_SOURCE", "-fno-strict-aliasing"]

# Bazel's toolchain offers libstdc++ to every link; C code must not pay for loading it.
ONLY_NEEDED_LIBRARIES = ["-Wl,--as-needed"]
