cmake_minimum_required(VERSION 3.25)
project(outerdraw VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Small, certified, internally-convex grid drawings of outerplanar graphs")

include(CMakeDependentOption)
option(OUTERDRAW_FORMATS "Read and write files; without this, only GMP, Boost's headers and fmt are needed" ON)
cmake_dependent_option(OUTERDRAW_GRAPHVIZ "Read DOT, with Graphviz" ON OUTERDRAW_FORMATS OFF)
cmake_dependent_option(OUTERDRAW_COMMAND "Build the outerdraw command" ${PROJECT_IS_TOP_LEVEL} OUTERDRAW_FORMATS OFF)
option(OUTERDRAW_BINDINGS "Build the module of the Python package (needs pybind11)" OFF)
option(OUTERDRAW_POSIX_ONLY "Use none of Linux's own calls, as on other systems" OFF)
option(OUTERDRAW_FMT_HEADER_ONLY "Use fmt's headers alone, as where its library is for another C++ library" OFF)
option(OUTERDRAW_TESTS "Build the tests, the proofs and the campaign runner" OFF)
option(OUTERDRAW_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
option(OUTERDRAW_BENCH "Build the benchmarks and their peers" OFF)
option(OUTERDRAW_UNITY "Compile each target as one unit, which is quickest from nothing" ON)
option(OUTERDRAW_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD ${OUTERDRAW_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${OUTERDRAW_WERROR}>:-Werror>)

# GCC 12 raises these two falsely, inside std::string and std::optional.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized>")

# Clang 19 raises this inside the std::stable_sort of libstdc++ 12.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

add_subdirectory(graph)
add_subdirectory(reference)
add_subdirectory(checkers)

# What most programs link.
add_library(outerdraw_all INTERFACE)
add_library(outerdraw::outerdraw ALIAS outerdraw_all)
set_target_properties(outerdraw_all PROPERTIES EXPORT_NAME outerdraw)
target_link_libraries(outerdraw_all INTERFACE outerdraw_reference outerdraw_checkers outerdraw_properties)

if(OUTERDRAW_TESTS)
  enable_testing()
endif()
add_subdirectory(properties)
if(OUTERDRAW_COMMAND)
  add_subdirectory(cli)
endif()
if(OUTERDRAW_BINDINGS)
  add_subdirectory(python)
endif()
if(OUTERDRAW_FUZZ)
  add_subdirectory(fuzz)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()
