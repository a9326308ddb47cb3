#!/bin/sh
# Runs the counterexample again, from the folder where it was found. OUTERDRAW may name another outerdraw.
unset CDPATH
saved=$(cd -P -- "$(dirname -- "$0")" && pwd) || exit 2
cd -P -- "$saved"/'./../..' || exit 2
program='./outerdraw'
[ -x "$program" ] || program=outerdraw
exec "${OUTERDRAW:-$program}" crosscheck --graphs "$saved/counterexample.json" '--no-shrink' '--jobs' '1' '--task' 'draw' '--send' 'json' '--receive' 'json' '--timeout' '10' '--startup' '20' '--max-output' '67108864' '--require' 'grid,outerplanar,internally-convex,embedding' '--' 'python3' 'layout.py'
