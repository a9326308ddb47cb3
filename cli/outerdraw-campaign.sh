#!/bin/sh
# The earlier name of `outerdraw campaign`, for scripts that still use it.
exec "$(dirname -- "$0")/outerdraw" campaign "$@"
