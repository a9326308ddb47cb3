add_library(outerdraw_fuzz_targets STATIC targets.cpp round_trip.cpp)
outerdraw_see_inside(outerdraw_fuzz_targets)
target_link_libraries(outerdraw_fuzz_targets PUBLIC outerdraw::outerdraw)
if(NOT OUTERDRAW_FUZZ)
  return()
endif()

set(OUTERDRAW_FUZZING_ENGINE -fsanitize=fuzzer CACHE STRING "What links a fuzz target to its engine")
separate_arguments(engine UNIX_COMMAND "${OUTERDRAW_FUZZING_ENGINE}")

add_executable(outerdraw-fuzz entry.cpp)
outerdraw_see_inside(outerdraw-fuzz)
target_link_libraries(outerdraw-fuzz PRIVATE outerdraw_fuzz_targets ${engine})
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # build.sh puts the shared libraries there. The older tag also holds for the libraries that they need.
  set_target_properties(outerdraw-fuzz PROPERTIES BUILD_RPATH $ORIGIN/lib)
  target_link_options(outerdraw-fuzz PRIVATE LINKER:--disable-new-dtags)
endif()

# Users' code with planted faults, for the tests of the harness.
add_executable(outerdraw-fuzz-planted EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/tests/fuzz/planted.cpp)
target_link_libraries(outerdraw-fuzz-planted PRIVATE outerdraw::outerdraw ${engine})

# The engine should be led by the code under test, and not by the claims, nor by the loops of sorting and
# arithmetic, which reward nothing but size. Tracing comparisons is slow, and helps only in the readers.
if(CMAKE_CXX_COMPILER_ID MATCHES Clang AND "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_RELEASE}" MATCHES fuzzer)
  foreach(target outerdraw_graph outerdraw_reference outerdraw_checkers outerdraw_properties outerdraw_fuzz_targets outerdraw-fuzz)
    target_compile_options(${target} PRIVATE -fsanitize-coverage-ignorelist=${CMAKE_CURRENT_SOURCE_DIR}/no-feedback.txt)
  endforeach()
  foreach(target outerdraw_reference outerdraw_checkers)
    target_compile_options(${target} PRIVATE -fno-sanitize-coverage=trace-cmp)
  endforeach()
endif()
