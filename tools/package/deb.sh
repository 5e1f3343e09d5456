#!/bin/bash
# Makes a Debian package of a staged installation: deb.sh TAR OUT
set -euo pipefail
archive=$(realpath "$1")
out=$(realpath --canonicalize-missing --no-symlinks "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
umask 022

root=debian/kan
mkdir -p $root/usr $root/DEBIAN
tar --extract --file "$archive" --directory $root/usr --no-same-owner
gzip -9n $root/usr/share/man/man1/kan.1
pc=$root/usr/lib/pkgconfig/kan.pc
sed -i 's|^prefix=.*|prefix=/usr|; s| -Wl,-rpath,[^ ]*||' $pc
version=$(sed -n 's/^Version: //p' $pc)

binaries=("$root/usr/bin/kan" "$root"/usr/lib/libkan.so.* "$root"/usr/lib/kan/plugins/*.so)
# What the modules link is only recommended, since Kan runs without.
strip --strip-unneeded "${binaries[@]}" "$root"/usr/lib/kan/modules/*.so
echo "libkan 0 kan (>= $version)" >$root/DEBIAN/shlibs
echo 'activate-noawait ldconfig' >$root/DEBIAN/triggers
# dpkg-shlibdeps insists on a source package around it.
printf 'Source: kan\n\nPackage: kan\nArchitecture: any\n' >debian/control
libraries=$(dpkg-shlibdeps -O -xkan --warnings=0 "${binaries[@]}")

cat >$root/DEBIAN/control <<CONTROL
Package: kan
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: The Kan maintainers <maintainers@kan.invalid>
Installed-Size: $(du --summarize --block-size=1K $root/usr | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, libglib2.0-dev, libgmp-dev, pkg-config
Recommends: gcc | c-compiler, graphviz, libzmq5
Suggests: jupyter-notebook, libflint-dev, libgtest-dev, openmpi-bin
Section: math
Priority: optional
Description: framework for computing in categories
 From a few primitive operations of a category, written in C, Kan derives
 hundreds more, reports how, and tests them against their laws. This package
 holds the program, the library, the shipped categories and the headers.
CONTROL
(cd $root && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build $root "$out" >/dev/null
