#!/bin/bash
# Tries an installed Kan as a newcomer would: installation.sh PREFIX
set -euxo pipefail
prefix=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

kan() {
    env --ignore-environment G_SLICE=always-malloc "$prefix/bin/kan" "$@"
}

completions() {
    COMP_WORDS=("$prefix/bin/kan" "$@") COMP_CWORD=$#
    _kan "${COMP_WORDS[0]}" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}

[[ $(kan report 'MatrixCategory(Rationals)' --format json) == *KernelLift* ]]
[[ $(ldd "$prefix/bin/kan" | awk '/libkan/ { print $3 }') -ef $prefix/lib/libkan.so.0 ]]
[[ $(readelf --dynamic "$prefix/lib/libkan.so") == *'soname: [libkan.so.0]'* ]]
[[ $(zcat --force "$prefix"/share/man/man1/kan.1*) == *'.SS kan check'*'\-\-seed'* ]]

# ZeroMQ and MPI load only when asked for, and a missing one is named by its package.
[[ $(ldd "$prefix/bin/kan" "$prefix"/lib/kan/plugins/*.so) != *@(libzmq|libmpi)* ]]
JUPYTER_DATA_DIR=$work "$prefix/bin/kan" kernel --install
[[ $(<kernels/kan/kernel.json) == *"$(realpath "$prefix/bin/kan")"* ]]
on_ranks=$(HOME=$work LSAN_OPTIONS=detect_leaks=0 \
    mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo -n 3 \
    "$prefix/bin/kan" run --mpi -e 'ParList( [ 1, 2 ], x -> -x )' 2>&1 || true)
# Open MPI 5 will not use the loopback interface on a machine that has another, and the tests use no other.
if [[ $on_ranks == *'No network interfaces were found'* ]]; then
    echo 'Nothing is tested on ranks: mpirun refuses the loopback interface.' >&2
else
    [[ $on_ranks == '[ -1, -2 ]' ]]
fi
for library in $(readelf --dynamic "$prefix"/lib/kan/modules/*.so | grep -oE 'lib(zmq|mpi)\.so\.[0-9]+'); do
    touch "$library"
done
[[ $(LD_LIBRARY_PATH=$work "$prefix/bin/kan" kernel any.json 2>&1) == *'install the package libzmq5'* ]]
[[ $(LD_LIBRARY_PATH=$work "$prefix/bin/kan" run --mpi -e 1 2>&1) == *'install the package openmpi-bin'* ]]

# shellcheck source=tools/package/completion.bash
source "$prefix/share/bash-completion/completions/kan"
[[ $(completions re) == 'report repl' ]]
[[ $(completions run --m) == --mpi ]]
[[ $(completions check --se) == --seed ]]
[[ $(completions report Divis) == Divisibility ]]
[[ $(completions plan Divisibility IsAbelianCategoryWithEnoughP) == IsAbelianCategoryWithEnoughProjectives ]]

export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
read -ra flags <<<"$(pkg-config --cflags --libs kan)"
read -ra gtest <<<"$(pkg-config --cflags --libs gtest_main)"
kan new demo
cc -Wall -Wextra ${KAN_STRICT:+-Werror} -shared -fPIC demo/demo.c -o demo.so "${flags[@]}"
kan check Demo --plugin ./demo.so
c++ -Wall -Wextra ${KAN_STRICT:+-Werror} demo/demo_test.cc -o demo_test "${flags[@]}" "${gtest[@]}"
env --unset=XML_OUTPUT_FILE KAN_PLUGIN_PATH=. ./demo_test
