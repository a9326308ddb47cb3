#!/usr/bin/env bash
# lint.sh [FILE...]. Checks the whole project, or gives only these C++ files to clang-tidy.
set -euo pipefail

tracked() { git ls-files --cached --others --exclude-standard "$@" | tr '\n' ' '; }

# Debian 12 has no ruff, but npm has its WebAssembly build.
run_ruff() {
  if command -v ruff >/dev/null; then
    ruff check "$@"
    return
  fi
  # shellcheck source=scripts/packages.sh
  command -v npm >/dev/null || { source scripts/packages.sh && need npm; }
  [[ -d build/ruff/node_modules ]] || npm install --loglevel=error --no-package-lock --prefix build/ruff @astral-sh/ruff-wasm-nodejs@0.17.3
  NODE_PATH=build/ruff/node_modules node scripts/ruff.js "$@"
}

read -ra cpp <<<"$(tracked '*.c' '*.cpp' '*.hpp')"
read -ra shell <<<"$(tracked run .ci/run '*.sh' ':!tests/stored')"
read -ra python <<<"$(tracked '*.py' '*.pyi')"
read -ra typed <<<"$(tracked '*.py' '*.pyi' ':!tests' ':!python/tests')"
read -ra units <<<"$(tracked '*.c' '*.cpp')"
(($# == 0)) || units=("$@")

echo "clang-format, shellcheck, ruff, mypy"
clang-format-19 --dry-run --Werror "${cpp[@]}"
shellcheck "${shell[@]}"
run_ruff "${python[@]}"
mypy --strict --ignore-missing-imports --cache-dir build/mypy "${typed[@]}"

# Debian's own versions still have what later ones of fmt, Graphviz and Apple's libc++ lack.
if grep -nE 'fmt/core\.h|agreadline|agsetfile|std::jthread|std::stop_token' "${cpp[@]}"; then exit 1; fi

# A Mac has bash 3.2, and BSD's tools.
if grep -nE '[m]apfile|[r]eadarray|[d]eclare -A|[@]\(|[-]-recursive|[-]printf|\([f]lock|[n]proc' "${shell[@]}"; then exit 1; fi

# Two types of one name confuse a reader, and in one namespace the linker takes them for the same.
read -ra product <<<"$(tracked {graph,reference,checkers,properties,cli,fuzz}'/*.?pp')"
if sed -nE 's/^(class|struct|enum class) ([A-Za-z0-9]+)( [:{f].*)$/\2 names two types/p' "${product[@]}" | sort | uniq -d | grep .; then exit 1; fi

echo "clang-tidy, with the compiler's warnings as errors"
cmake -B build/lint -G Ninja --log-level=WARNING --no-warn-unused-cli -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 \
  -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DCMAKE_CXX_SCAN_FOR_MODULES=OFF -DOUTERDRAW_UNITY=OFF -DOUTERDRAW_{TESTS,FUZZ,BENCH,BINDINGS,WERROR}=ON >/dev/null
printf '%s\n' "${units[@]}" | xargs -P "$(getconf _NPROCESSORS_ONLN)" -n 1 clang-tidy-19 --quiet -p build/lint 2> >(grep -v 'warnings\? generated' >&2)
echo "lint passed"
