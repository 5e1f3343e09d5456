"""Compiler and linker options."""

_WARNINGS = ["-Wall", "-Wextra", "-Werror"]

C_OPTIONS = _WARNINGS + [
    "-std=gnu17",
    "-Wmissing-prototypes",
    "-Wstrict-prototypes",
    "-fvisibility=hidden",
    "-fno-plt",
    "-fno-semantic-interposition",
    "-fno-strict-aliasing",
]

# GoogleTest's macros compile several times faster without optimization.
TEST_OPTIONS = _WARNINGS + ["-std=gnu++17", "-O0", "-U_FORTIFY_SOURCE", "-fno-strict-aliasing"]

# Bazel's toolchain offers libstdc++ to every link; C code must not pay for loading it.
ONLY_NEEDED_LIBRARIES = ["-Wl,--as-needed"]
