# shellcheck shell=bash disable=SC2034
# The Debian packages that each task needs, and how they are installed. Sourced by ./run.

build_packages=(g++ cmake ninja-build libboost-dev libgmp-dev libfmt-dev libcli11-dev libsimdjson-dev libpugixml-dev
  libgraphviz-dev robin-map-dev libutf8proc-dev zlib1g-dev)
test_packages=(catch2 librapidcheck-dev libz3-dev nauty graphviz python3 python3-networkx python3-igraph parallel procps)
extra_packages=(chromium texlive-latex-base texlive-pictures ipe poppler-utils librsvg2-bin fonts-dejavu-core dpkg-dev
  file man-db git)
proof_packages=(coq libcoq-stdlib ocaml-nox ocaml-findlib libzarith-ocaml-dev make)
python_packages=(python3-dev python3-pybind11 pybind11-dev python3-setuptools python3-wheel python3-pip python3-venv
  python3-pytest python3-hypothesis python3-networkx python3-numpy python3-scipy python3-matplotlib
  python3-igraph python3-pandas git)
clang_packages=(clang-19 libclang-rt-19-dev)
portable_packages=(libc++-19-dev libc++abi-19-dev)
lint_packages=(clang-format-19 clang-tidy-19 shellcheck mypy git)
bench_packages=(libbenchmark-dev libcgal-dev libplanarity-dev nauty python3)

homebrew_packages="cmake ninja boost gmp fmt cli11 simdjson pugixml graphviz robin-map utf8proc"

need() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. The task needs the equivalents of: $*" >&2
    command -v brew >/dev/null && echo "For the command itself: brew install $homebrew_packages" >&2
    return 0
  fi
  local package missing=() as_root=
  for package in "$@"; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if (($(id -u) != 0)); then
    as_root=sudo
    if ! command -v sudo >/dev/null || ! sudo true; then
      echo "Packages are missing, and neither root nor sudo is at hand. Have this run, and then try again:" >&2
      echo "  apt-get install ${missing[*]}" >&2
      exit 2
    fi
  fi
  echo "Installing: ${missing[*]}" >&2
  ${as_root:+"$as_root"} apt-get update -qq >&2
  ${as_root:+"$as_root"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
