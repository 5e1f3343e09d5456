#!/bin/bash
# libkan exports what symbols.txt lists, and that is what the public headers declare or release 1 exported.
set -euo pipefail
export LC_ALL=C

exported() {
    nm --dynamic --defined-only --format=just-symbols libkan.so.0 | sort
}

declared() {
    # The program declares kan_main for itself.
    { cc -E -P -Iinclude "${flags[@]}" include/kan/kan.h && echo 'visibility("default"))) int kan_main('; } |
        tr '\n' ' ' | grep -oP 'visibility\("default"\)\)\)[^;(\[]*?\Kkan_\w+(?=\s*[(;\[])' |
        cat - <(grep ^kan_ tests/abi/release1/symbols.txt) | sort -u
}

read -ra flags <<<"$(pkg-config --cflags glib-2.0)"
if ! diff <(declared) <(exported); then
    echo "< is declared in a public header, or was in release 1, but is not defined; > is exported but in no public header."
    exit 1
fi
if ! diff tests/abi/symbols.txt <(exported); then
    echo "< is gone from libkan, which breaks plugins; > is new. tools/update-symbols rewrites the list."
    exit 1
fi
