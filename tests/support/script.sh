#!/bin/bash
# Runs a test that is a script: script.sh KAN SCRIPT
exec "$1" run tests/support/expect.g "$2" -e 'ExpectationsWereMade( );'
