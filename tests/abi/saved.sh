#!/bin/bash
# What a release saved opens whole: saved.sh KAN RELEASE_FOLDER
exec "$1" run tests/support/expect.g "$2/values.g" "$2/saved.g"
