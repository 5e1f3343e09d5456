#!/bin/bash
# An installation works from any prefix, and still does after it is moved.
set -euo pipefail

BUILD_WORKING_DIRECTORY=$TEST_TMPDIR tools/package/install.sh kan.tar --prefix first
BUILD_WORKING_DIRECTORY=$TEST_TMPDIR tools/package/install.sh kan.tar --prefix=first
if tools/package/install.sh kan.tar --prefix 2>/dev/null; then
    echo "--prefix without a folder was accepted"
    exit 1
fi
mv "$TEST_TMPDIR/first" "$TEST_TMPDIR/moved"
tests/packaging/installation.sh "$TEST_TMPDIR/moved"
