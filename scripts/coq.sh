#!/usr/bin/env bash
# Checks the proofs in proofs/coq, and builds build/outerdraw-coq from them and proofs/ocaml.
set -euo pipefail

scripts/check-proofs.sh proofs/coq build/coq
rm -rf build/ocaml
mkdir build/ocaml
cp build/coq/proved.ml* proofs/ocaml/* build/ocaml
cd build/ocaml
compile() { ocamlfind ocamlopt -inline 200 -package zarith "$@"; }
compile -w -a -c proved.mli proved.ml
compile -w +a-4-40-41-42-44-45-70 -warn-error +a -linkpkg proved.cmx \
  scanner.ml drawing.mli drawing.ml ints.ml darts.ml certificate.ml pieces.ml tables.ml witness.ml main.ml -o ../outerdraw-coq
