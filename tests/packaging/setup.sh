#!/bin/bash
# On a system without dpkg, tools/setup names a missing library in one line.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/bin" "$work/pkgconfig"
for program in cc g++ pkg-config python3 realpath; do
    ln -s "$(command -v "$program")" "$work/bin"
done
ln -s "$(type -P true)" "$work/bin/bazel"
for module in glib-2.0 gmodule-no-export-2.0 gmp jansson libedit libzmq ompi-c; do
    printf 'Name: %s\nDescription: a stand-in\nVersion: 1\n' "$module" >"$work/pkgconfig/$module.pc"
done

# The status of tools/setup with these arguments, after all that it printed.
expect() {
    local got
    got=$(PATH=$work/bin PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$work/pkgconfig tools/setup "${@:2}" 2>&1 && echo 0 || echo $?)
    [[ $got == "$1" ]] || { echo "expected: $1" && echo "got: $got" && exit 1; }
}

missing() {
    printf 'error: Kan needs %s, which is missing; on Debian it is %s\n1' "$@"
}

expect 0
expect "$(missing 'libgmock with its headers' libgmock-dev)" libgmock-dev
rm "$work/bin/bazel"
expect "$(missing bazel bazel-bootstrap)"
rm "$work/pkgconfig/jansson.pc"
expect "$(missing 'libjansson with its headers' libjansson-dev)"
CC=false expect "$(missing 'libflint with its headers' libflint-dev)"
