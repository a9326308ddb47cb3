#!/usr/bin/env bash
set -euo pipefail
exec "$SRC/outerdraw/fuzz/build.sh"
