find_package(CLI11 REQUIRED)

# The page becomes two string literals, between which `explain` puts the trace.
file(READ page/page.css PAGE_STYLE)
file(READ page/page.js PAGE_SCRIPT)
file(READ page/page.html PAGE_HTML)
set(PAGE_SEAM ")page\";\ninline constexpr std::string_view page_after_trace = R\"page(")
string(CONFIGURE "${PAGE_HTML}" PAGE_HTML @ONLY)
configure_file(page/page.hpp.in cli/page.hpp @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page/page.css page/page.js page/page.html)

file(GLOB files CONFIGURE_DEPENDS *.cpp)
add_executable(outerdraw ${files})
# CLI11 runs once, so optimising it would only slow the build.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
# GCC would inline half of the replaced operators, and then warn that they do not match.
set_source_files_properties(allocation.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
outerdraw_see_inside(outerdraw)
target_include_directories(outerdraw PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(outerdraw PRIVATE OUTERDRAW_VERSION="${outerdraw_VERSION}")
target_link_libraries(outerdraw PRIVATE outerdraw_crosscheck CLI11::CLI11 simdjson::simdjson)

add_custom_target(outerdraw-campaign ALL COMMAND ${CMAKE_COMMAND} -E copy_if_different
                  ${CMAKE_CURRENT_SOURCE_DIR}/outerdraw-campaign.sh $<TARGET_FILE_DIR:outerdraw>/outerdraw-campaign)
add_dependencies(outerdraw-campaign outerdraw)

if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET outerdraw POST_BUILD COMMAND outerdraw --man-page > ${PROJECT_BINARY_DIR}/outerdraw.1)
endif()
