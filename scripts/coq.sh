#!/usr/bin/env bash
# Checks the proofs in properties/proofs/coq, and builds build/outerdraw-coq from them.
set -euo pipefail

mkdir -p build/coq
# Coq writes beside its sources, so it works on a copy. One that outlived its original is no part of the build.
cp -Rp properties/proofs/coq/. build/coq
read -ra files <<<"$(cd properties/proofs/coq && echo ./*.v ./*/*.v | sed 's,\./,,g')"
cd build/coq

coq_makefile -Q . Outerdraw "${files[@]}" -o Makefile
make --silent --jobs "$(getconf _NPROCESSORS_ONLN)"

echo "Print Assumptions"
coqc -q -Q . Outerdraw Theorems.v | diff assumptions.txt -

# The standard library is taken as Debian compiled it.
echo "coqchk"
modules=()
for file in "${files[@]}"; do
  module=${file%.v}
  modules+=(-norec "Outerdraw.${module//\//.}")
done
coqchk -silent -bytecode-compiler yes -Q . Outerdraw "${modules[@]}"

ocamlfind ocamlopt -O3 -w -a -package zarith -c proved.mli proved.ml
ocamlfind ocamlopt -w +a-70-40-42 -warn-error +a -package zarith -linkpkg proved.cmx main.ml -o ../outerdraw-coq
