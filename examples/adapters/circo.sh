#!/bin/sh
# Graphviz's circo reads and writes DOT, so it needs only the options; this adds small nodes.
#   outerdraw crosscheck --require planar --send dot --receive dot -- examples/adapters/circo.sh
exec circo -Tdot -Nshape=point -Gsplines=false
