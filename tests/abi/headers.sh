#!/bin/bash
# Each public header compiles alone and twice over, as C and as C++, and <kan/kan.h> brings in all of them.
set -euo pipefail

read -ra flags <<<"$(PKG_CONFIG_PATH=pkgconfig pkg-config --cflags kan) -Wall -Wextra ${KAN_STRICT:+-Werror} -fsyntax-only"
reached=$(cc "${flags[@]}" -H -x c include/kan/kan.h 2>&1)
for path in include/kan/*.h; do
    header=${path#include/}
    echo "$header"
    source=$(printf '#include <%s>\n' "$header" "$header")
    cc "${flags[@]}" -std=c17 -Wstrict-prototypes -x c - <<<"$source"
    c++ "${flags[@]}" -std=c++17 -x c++ - <<<"$source"
    [[ $header == kan/kan.h || $reached == *"/$header"* ]] || { echo "<kan/kan.h> does not include it" && exit 1; }
done

plugin='#include <kan/kan.h>
static bool setup(void) { return true; }
KAN_PLUGIN(setup, "");'
cc "${flags[@]}" -std=c17 -x c - <<<"$plugin"
c++ "${flags[@]}" -std=c++17 -x c++ - <<<"$plugin"
