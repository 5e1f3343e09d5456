#!/bin/bash
# Prints kan.pc: pkg_config.sh TEMPLATE PLUGIN_HEADER PATH_TO_PREFIX LIB_FOLDER LINK_FLAGS
set -euo pipefail
version=$(sed -n 's/^#define KAN_VERSION "\(.*\)"/\1/p' "$2")
sed -e "s|@VERSION@|$version|; s|@TO_PREFIX@|$3|; s|@LIB@|$4|; s|@LINK@|$5|" "$1"
