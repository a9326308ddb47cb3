# All that `./run demo` and `./run test` need, without root:
#   conda env create -f environment.yml && conda activate outerdraw
name: outerdraw
channels:
  - conda-forge
  - nodefaults
dependencies:
  # The command
  - c-compiler
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - libboost-devel
  - gmp
  - fmt
  - cli11
  - simdjson
  - pugixml
  - graphviz
  - tsl_robin_map
  - libutf8proc
  - zlib
  - libiconv
  # The tests
  - catch2
  - rapidcheck
  - z3-solver
  - nauty
  - parallel
  - python >=3.9
  - networkx
  - python-igraph
