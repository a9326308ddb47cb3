find_package(benchmark REQUIRED)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(CGAL REQUIRED)
find_library(OUTERDRAW_planarity_LIBRARY planarity REQUIRED)

add_executable(outerdraw-bench main.cpp peer_cgal.cpp peer_planarity.c)
target_include_directories(outerdraw-bench PRIVATE ${outerdraw_SOURCE_DIR})
target_compile_definitions(outerdraw-bench PRIVATE OUTERDRAW_COMMAND="$<TARGET_FILE:outerdraw>")
target_link_libraries(outerdraw-bench PRIVATE outerdraw::outerdraw benchmark::benchmark CGAL::CGAL
                      ${OUTERDRAW_planarity_LIBRARY})
