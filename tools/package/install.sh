#!/bin/bash
# What `bazel run //:install -- --prefix DIR` runs. Bazel passes the staged tar file first.
set -euo pipefail
archive=$(realpath "$1")
shift

usage() {
    echo "Usage: bazel run //:install -- [--prefix DIR]    (the default is /usr/local)"
}

case "$#:${1-}" in
0:) prefix=/usr/local ;;
1:--prefix=?*) prefix=${1#--prefix=} ;;
2:--prefix) prefix=$2 ;;
1:--help | 1:-h) usage && exit 0 ;;
*) prefix= ;;
esac
if [[ -z $prefix ]]; then
    usage >&2
    exit 2
fi

cd "${BUILD_WORKING_DIRECTORY:-.}"
# The shell leaves the tilde of --prefix=~/DIR alone.
prefix=$(realpath --canonicalize-missing --no-symlinks -- "${prefix/#\~\//${HOME-}/}")
if ! mkdir -p "$prefix" 2>/dev/null || [[ ! -w $prefix ]]; then
    echo "error: cannot write to $prefix; choose another folder, as in --prefix ~/.local" >&2
    exit 2
fi
tar --extract --file "$archive" --directory "$prefix" --touch --no-same-owner --no-overwrite-dir \
    --keep-directory-symlink

echo "Installed $("$prefix/bin/kan" --version) in $prefix"
if [[ ! $(command -v kan) -ef $prefix/bin/kan ]]; then
    printf "To call it by name:   export PATH=%q:\$PATH\n" "$prefix/bin"
fi
if [[ ! $(pkg-config --variable=prefix kan 2>/dev/null) -ef $prefix ]]; then
    printf 'To compile plugins:   export PKG_CONFIG_PATH=%q\n' "$prefix/lib/pkgconfig"
fi
