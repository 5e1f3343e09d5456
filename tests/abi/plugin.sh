#!/bin/bash
# A release's plugin works as it was compiled then, and when it is compiled again: plugin.sh KAN RELEASE_FOLDER
set -euo pipefail
kan=$1 release=$2
plugins=$(mktemp -d)
trap 'rm -rf "$plugins"' EXIT
read -ra glib <<<"$(pkg-config --cflags glib-2.0)"

try_with() {
    cc -shared -fPIC "$@" "${glib[@]}" "$release/plugin.c" -o "$plugins/chain.so"
    "$kan" check Chain --plugin "$plugins/chain.so" --cases 20
    KAN_PLUGIN_PATH=$plugins "$kan" run tests/support/expect.g "$release/plugin.g"
}

try_with -I"$release/include" -DFROZEN_HEADERS
try_with -Iinclude
