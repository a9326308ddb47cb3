#!/usr/bin/env bash
# build.sh [CMAKE OPTIONS]. Builds the fuzz targets as OSS-Fuzz and ClusterFuzzLite ask.
#
# It obeys CC, CXX, CFLAGS, CXXFLAGS, LIB_FUZZING_ENGINE, WORK and OUT. Where these are not set, it builds for
# libFuzzer under ASan and UBSan, in build/fuzz and build/fuzz/out. It installs no package.
set -euo pipefail
# Those two copy the script to $SRC/build.sh, and run it in the project's folder.
for root in "$(dirname -- "$0")/.." . "${SRC:-.}/outerdraw" ""; do
  [[ -n $root ]] || { echo "build.sh: run this in outerdraw's folder, or have that in \$SRC/outerdraw" >&2 && exit 2; }
  [[ ! -f $root/fuzz/targets.cpp ]] || break
done
root=$(CDPATH='' cd -- "$root" && pwd)
work=${WORK:-$root/build/fuzz}
out=${OUT:-$work/out}
mkdir -p "$work" "$out"
work=$(CDPATH='' cd -- "$work" && pwd)
out=$(CDPATH='' cd -- "$out" && pwd)

options=("-DOUTERDRAW_FUZZING_ENGINE=${LIB_FUZZING_ENGINE:--fsanitize=fuzzer}")
command -v ninja >/dev/null || options+=(-G "Unix Makefiles")
if [[ -z ${CXX:-} ]]; then
  # shellcheck source=scripts/packages.sh
  source "$root/scripts/packages.sh"
  find_clang -fsanitize=address,undefined || give_up "build.sh needs Clang 16 or later, with its sanitizers."
  CC=clang$llvm CXX=clang++$llvm
fi
[[ -z ${CC:-} ]] || options+=("-DCMAKE_C_COMPILER=$CC")
[[ -z ${CXX:-} ]] || options+=("-DCMAKE_CXX_COMPILER=$CXX")
# CMake takes these two from the environment, and the preset must add nothing to them.
[[ -z ${CFLAGS+set} ]] || options+=(-DCMAKE_C_FLAGS_RELEASE=)
[[ -z ${CXXFLAGS+set} ]] || options+=(-DCMAKE_CXX_FLAGS_RELEASE=)
# The system's fmt is built for the system's C++ library.
[[ ${CXXFLAGS:-} != *-stdlib=libc++* ]] || options+=(-DOUTERDRAW_FMT_HEADER_ONLY=ON)
cmake --fresh -S "$root" --preset fuzz -B "$work" --log-level=WARNING "${options[@]}" "$@" >/dev/null
cmake --build "$work" --parallel "$(getconf _NPROCESSORS_ONLN)" --target outerdraw-fuzz >&2

# The program runs the target whose name it has. A running one is replaced, and not written over.
program=$out/.outerdraw-fuzz
rm -f "$program"
cp "$work/outerdraw-fuzz" "$program"
for seeds in "$root"/fuzz/corpus/*; do
  name=${seeds##*/}
  ln -f "$program" "$out/$name" 2>/dev/null || cp "$program" "$out/$name"
  (cd "$seeds" && cmake -E tar cf "$out/${name}_seed_corpus.zip" --format=zip -- *)
done
rm "$program"
cp "$root"/fuzz/dictionaries/*.dict "$out"
cat "$root"/fuzz/dictionaries/*.dict >"$out/detect.dict"

# The machines that run the targets have only the C library.
if command -v ldd >/dev/null; then
  mkdir -p "$out/lib"
  ldd "$work/outerdraw-fuzz" | awk '$3 ~ /^\// && $1 !~ /^lib(c|m|dl|rt|pthread|resolv)\.so/ { print $3 }' |
    while read -r library; do cmp -s "$library" "$out/lib/${library##*/}" || cp -f "$library" "$out/lib"; done
fi
