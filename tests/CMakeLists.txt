find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
# The system's Python comes first, since that is the one with Debian's networkx.
find_program(OUTERDRAW_PYTHON python3 HINTS /usr/bin REQUIRED)

file(GLOB files CONFIGURE_DEPENDS *_test.cpp)
add_executable(outerdraw-tests main.cpp ${files})
outerdraw_see_inside(outerdraw-tests)
target_link_libraries(outerdraw-tests PRIVATE outerdraw_fuzz_targets Catch2::Catch2 rapidcheck)
target_compile_definitions(outerdraw-tests PRIVATE OUTERDRAW_CORPUS="${PROJECT_SOURCE_DIR}/fuzz/corpus")
# The libraries do the work; optimising the assertions around them would only slow the build.
target_compile_options(outerdraw-tests PRIVATE -O0)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(outerdraw-planted fuzz/planted.cpp fuzz/without_engine.cpp)
target_link_libraries(outerdraw-planted PRIVATE outerdraw::outerdraw)

function(outerdraw_test name label)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 900 SKIP_RETURN_CODE 77
    ENVIRONMENT "OUTERDRAW_BUILD=${PROJECT_BINARY_DIR};RC_PARAMS=seed=1;PYTHONDONTWRITEBYTECODE=1")
endfunction()

foreach(tag checkers sweep formats forms generators recognition properties claims invariants constructions errata bounds verdicts best polish least stability corpus search)
  outerdraw_test(unit.${tag} unit outerdraw-tests [${tag}])
endforeach()
outerdraw_test(exhaustive.recognition exhaustive outerdraw-tests [all-graphs])
outerdraw_test(exhaustive.roots exhaustive outerdraw-tests [all-roots])
set(campaign outerdraw campaign --jobs 1)
outerdraw_test(exhaustive.dissections exhaustive ${campaign} --exhaustive 10 --suite literal,best,recognition)
outerdraw_test(exhaustive.outer-1-plane exhaustive ${campaign} --exhaustive 7 --family outer-1-planar --suite literal,best,recognition)
outerdraw_test(exhaustive.polish exhaustive ${campaign} --exhaustive 5 --family outer-1-planar --property polish)
outerdraw_test(random.large random ${campaign} --count 300 --max-n 4000 --suite literal,best,recognition)
outerdraw_test(random.polish random ${campaign} --count 460 --max-n 120 --property polish)

foreach(suite command files forms look_alikes writers pictures shell crosscheck planted ports porting programs large samples campaign search worst least as_saved reference)
  outerdraw_test(command.${suite} command ${OUTERDRAW_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/command/test_${suite}.py)
endforeach()
# The oracles include more than graph/, so the check of the layers must refuse them as a layer that may not.
outerdraw_test(unit.layers unit ${CMAKE_COMMAND} -DLAYER=${PROJECT_SOURCE_DIR}/properties/oracles -DSEEN=graph
               -P ${PROJECT_SOURCE_DIR}/cmake/includes.cmake)
set_tests_properties(unit.layers PROPERTIES PASS_REGULAR_EXPRESSION "reaches")
# These need TeX, Ipe, Chromium or a second build: `./run test-extra` has them.
foreach(suite consumers page install manual)
  outerdraw_test(extra.${suite} extra ${OUTERDRAW_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/command/test_${suite}.py)
endforeach()
# The longest starts first, so that no core waits for it at the end.
set_tests_properties(exhaustive.recognition PROPERTIES COST 100)

add_subdirectory(${PROJECT_SOURCE_DIR}/examples ${PROJECT_BINARY_DIR}/examples)
outerdraw_test(examples.draw command example-draw)
outerdraw_test(examples.property command example-property)
