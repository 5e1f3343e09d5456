#!/bin/bash
# Lays out an installation as a tar file, placing each file by its name: stage.sh OUT FILE...
set -euo pipefail
out=$1
shift
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT

for file in "$@"; do
    name=${file##*/}
    mode=644
    case $name in
    kan) place=bin/kan mode=755 ;;
    libkan.so.*) place=lib/$name soname=$name ;;
    *_module.so) place=lib/kan/modules/$name ;;
    *.so) place=lib/kan/plugins/$name ;;
    *.h) place=include/kan/$name ;;
    *.pc) place=lib/pkgconfig/kan.pc ;;
    kan.1) place=share/man/man1/kan.1 ;;
    operations.md) place=share/doc/kan/docs/$name ;;
    completion.bash) place=share/bash-completion/completions/kan ;;
    *) place=share/doc/kan/${file#external/kan/} ;;
    esac
    # Some systems drop share/doc, so `kan help` has its own copy of the pages.
    [[ $file == */help/*.md ]] && place=lib/kan/help/$name
    install -D -m "$mode" "$file" "$tree/$place"
done
ln -s "$soname" "$tree/lib/libkan.so"
tar --create --file "$out" --directory "$tree" --sort=name --owner=0 --group=0 --mode=go=rX bin include lib share
