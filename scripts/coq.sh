#!/usr/bin/env bash
# Checks the proofs in proofs/coq, and builds build/outerdraw-coq from them.
set -euo pipefail

scripts/check-proofs.sh proofs/coq build/coq
cp proofs/coq/main.ml build/coq
cd build/coq
ocamlfind ocamlopt -O3 -w -a -package zarith -c proved.mli proved.ml
ocamlfind ocamlopt -w +a-70-40-42 -warn-error +a -package zarith -linkpkg proved.cmx main.ml -o ../outerdraw-coq
