#!/usr/bin/env bash
# fuzz.sh TARGET|all SECONDS. Replays the seeds and the kept corpus, and then fuzzes.
set -euo pipefail
target=$1 seconds=$2

if [[ ! $seconds =~ ^[1-9][0-9]*$ ]]; then
  echo "SECONDS must be a positive integer, not '$seconds'" >&2
  exit 2
elif [[ $target == all ]]; then
  (cd fuzz/corpus && printf '%s\n' *) | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I{} "$0" {} "$seconds"
  exit
elif [[ ! -d fuzz/corpus/$target ]]; then
  echo "There is no target '$target'. There are: all $(cd fuzz/corpus && echo *)" >&2
  exit 2
fi

kept=build/fuzz/corpus/$target
findings=build/fuzz/findings
log=$findings/$target.log
mkdir -p "$kept" "$findings"
fuzzer=(build/fuzz/outerdraw-fuzz "--target=$target" -max_len=600 -timeout=60 -print_funcs=0)
# In CI a run must be repeatable, so it has a seed and a count in place of a time.
rate=400
[[ $target != polish ]] || rate=20 # Each of its inputs is a whole search.
if [[ -n ${CI:-} ]]; then limit=(-seed=1 "-runs=$((seconds * rate))"); else limit=("-max_total_time=$seconds"); fi

export LSAN_OPTIONS=suppressions=$PWD/fuzz/leaks.supp
if "${fuzzer[@]}" "${limit[@]}" "-exact_artifact_path=$findings/$target.input" "$kept" "fuzz/corpus/$target" 2>"$log"; then
  echo "$target: $(grep '^Done' "$log"), nothing found"
  exit
fi
awk '!/^(#[0-9]|INFO)/ && shown++ < 16 { print substr($0, 1, 200) }' "$log" >&2
echo "$target: FAILED; see $log. Replay it with: ${fuzzer[*]} $findings/$target.input" >&2
"${fuzzer[@]}" --show "$findings/$target.input" 2>/dev/null | head -n 1 >"$findings/$target.json" || true
if [[ -s $findings/$target.json ]]; then
  echo "$target: its graph, which outerdraw reads, is $findings/$target.json" >&2
else
  rm "$findings/$target.json"
fi
exit 1
