#!/usr/bin/env bash
# check-proofs.sh SOURCE BUILD. Fails unless every file in SOURCE is proved, with no axiom and no check switched off,
# and unless each theorem that SOURCE/Pinned.v names has the statement that it has there.
set -euo pipefail
source=$(cd "$1" && pwd)

# coqchk does not see a check that is switched off inside a sealed module, nor any directive of extraction. So the
# words that start such commands are refused even in comments, which leaves nothing to parse, on all lines but these.
allowed=(
  'Extract.v:From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.'
  'Extract.v:Extraction "proved.ml"'
  'LowerBounds/Theorem14.v:Set Default Proof Using "All".'
  'Theorems.v:From Outerdraw Require Extract.'
)
suspect='Unset|Set([^a-z]|$)|bypass_check|Extract|Extr[A-Z]|Load|Declare|Cd([^a-z]|$)'
if (cd "$source" && grep -RaE --include='*.v' "$suspect" | grep -avxF -f <(printf '%s\n' "${allowed[@]}")) >&2; then
  echo "The above may switch a check off, or change what is extracted." >&2
  exit 1
fi

mkdir -p "$2"
cd "$2"

# Coq writes beside its sources, so it works on a copy. If a source has gone, nothing that was built on it may stay.
while read -r copy; do
  [[ -f $source/${copy%.*}.v ]] || find . -mindepth 1 -delete
done <<<"$(find . -name '*.v' -o -name '*.vo')"
read -ra files <<<"$(cd "$source" && find . -name '*.v' | sed 's,^\./,,' | sort | tr '\n' ' ')"
# A sealed module of the standard library passes for axioms unless it is checked too.
modules=(-norec Coq.ssr.ssrunder -norec Coq.Arith.PeanoNat)
for file in "${files[@]}"; do
  mkdir -p "$(dirname "$file")"
  cmp -s "$source/$file" "$file" || cp "$source/$file" "$file"
  module=${file%.v}
  modules+=(-norec "Outerdraw.${module//\//.}")
done

coq_makefile -Q . Outerdraw "${files[@]}" -o Makefile
# In one call, the two targets would compile the same files side by side. The second fails if a source is missing.
make --silent --jobs "$(getconf _NPROCESSORS_ONLN)" all
make --silent Theorems.vo Pinned.vo

# coqchk lists every axiom that is loaded, and every check that was switched off. The standard library is taken as
# Debian compiled it.
echo "coqchk"
coqchk -silent -o -bytecode-compiler yes -Q . Outerdraw "${modules[@]}" >context.txt 2>&1 || { cat context.txt && exit 1; }
if grep -vE '^ *$|^CONTEXT SUMMARY|^=+$|Set is predicative$|Rewrite rules are not allowed$|: <none>$' context.txt >&2 || ! grep -q 'Axioms: <none>' context.txt; then
  echo "The proofs rest on the above." >&2
  exit 1
fi
echo "${#files[@]} files are proved, with no axiom"
