# shellcheck shell=bash disable=SC2034
# What each task needs, and how it is found or installed. Sourced by ./run.

build_packages=(g++ cmake ninja-build libboost-dev libgmp-dev libfmt-dev libcli11-dev libsimdjson-dev libpugixml-dev
  libgraphviz-dev robin-map-dev libutf8proc-dev zlib1g-dev)
test_packages=(catch2 librapidcheck-dev libz3-dev nauty graphviz python3 python3-networkx python3-igraph parallel procps)
extra_packages=(chromium texlive-latex-base texlive-pictures ipe poppler-utils librsvg2-bin fonts-dejavu-core dpkg-dev
  file man-db git)
proof_packages=(coq libcoq-stdlib ocaml-nox ocaml-findlib libzarith-ocaml-dev make)
python_packages=(python3-dev python3-pybind11 pybind11-dev python3-setuptools python3-wheel python3-pip python3-venv
  python3-pytest python3-hypothesis python3-networkx python3-numpy python3-scipy python3-matplotlib
  python3-igraph python3-pandas git)
# Each version of these two formats and warns in its own way, so one is fixed.
lint_packages=(clang-19 clang-format-19 clang-tidy-19 shellcheck mypy git)
bench_packages=(libbenchmark-dev libcgal-dev libplanarity-dev nauty python3)

homebrew_packages="cmake ninja boost gmp fmt cli11 simdjson pugixml graphviz robin-map utf8proc"

# An active conda environment that has the dependencies, as environment.yml makes one.
in_conda() { [[ -n ${CONDA_PREFIX:-} && -x $CONDA_PREFIX/bin/cmake && -d $CONDA_PREFIX/include/boost ]]; }

conda_advice="Without root, conda has all for the command and its tests:
  conda env create -f environment.yml && conda activate outerdraw"
# What to do if a build fails. It stays empty while need() has seen to everything.
advice=

# need PACKAGE... installs those of Debian's packages that are missing. Where it cannot, the task goes on with what
# is there, and a test whose tool is missing is skipped.
need() {
  local package missing=() as_root=
  if in_conda; then
    advice="The conda environment $CONDA_PREFIX is used. This task needs the equivalents of: $*"
  elif ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    advice="This is not Debian, so nothing was installed. The task needs the equivalents of: $*"$'\n'$conda_advice
    command -v brew >/dev/null && advice+=$'\n'"Or, for the command alone: brew install $homebrew_packages"
  else
    for package in "$@"; do
      [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    (($(id -u) == 0)) || as_root=sudo
    if [[ -z $as_root ]] || { command -v sudo >/dev/null && sudo true; }; then
      echo "Installing: ${missing[*]}" >&2
      # Two tasks may run at once, and apt does not wait.
      local apt=(${as_root:+"$as_root"} flock "${BASH_SOURCE[0]}" env DEBIAN_FRONTEND=noninteractive apt-get)
      "${apt[@]}" update -qq >&2
      "${apt[@]}" install -y -qq --no-install-recommends "${missing[@]}" >&2
      return
    fi
    advice="Packages are missing, and neither root nor sudo is at hand. Have this run:"
    advice+=$'\n'"  apt-get install ${missing[*]}"$'\n'$conda_advice
  fi
  export OUTERDRAW_MAY_LACK_TOOLS=1
}

give_up() {
  printf '%s\n' "$@" >&2
  exit 2
}

require_cmake() {
  local version
  version=$(cmake --version 2>/dev/null | sed -n '1s/^[^0-9]*//p') || true
  [[ -n $version ]] || give_up "CMake is not there." "$advice"
  local major minor
  IFS=. read -r major minor _ <<<"$version"
  ((100 * major + minor >= 325)) || give_up "CMake $version is too old: outerdraw needs 3.25, as Debian 12 and Ubuntu 24.04 have." "$conda_advice"
}

# clang_will_do SUFFIX FLAG... Clang 15 and earlier lack parts of C++20, and a Clang may be there without its runtime.
clang_will_do() {
  "clang++$1" -std=c++20 "${@:2}" -x c++ - -o /dev/null 2>/dev/null <<'END'
#include <ranges>
struct Pair { int first, second; } pair(1, 2);
auto reversed = std::views::iota(0, 2) | std::views::reverse;
int main() {}
END
}

# find_clang FLAG... sets $llvm to the suffix of the newest Clang that works with the flags, such as "-19", or to
# nothing for plain clang++.
find_clang() {
  local suffix version newest=0
  for suffix in -{40..16} ""; do
    version=$("clang++$suffix" -dumpversion 2>/dev/null) || continue
    if ((${version%%.*} > newest)) && clang_will_do "$suffix" "$@"; then newest=${version%%.*} llvm=$suffix; fi
  done
  ((newest > 0))
}

need_clang() {
  ! find_clang "$@" || return 0
  llvm=-19
  if [[ $* == *libc++* ]]; then need clang-19 libc++-19-dev libc++abi-19-dev; else need clang-19 libclang-rt-19-dev; fi
  clang_will_do "$llvm" "$@" || give_up "This task needs Clang 16 or later, and one that links with $*." "$advice"
}
