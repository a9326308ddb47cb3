cmake_minimum_required(VERSION 3.25)
project(outerdraw-guide CXX)

if(NOT TARGET outerdraw::outerdraw)
  find_package(outerdraw REQUIRED)
endif()

add_executable(layout layout.cpp)
target_link_libraries(layout PRIVATE outerdraw::outerdraw)

if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  add_executable(fuzz fuzz.cpp)
  target_link_libraries(fuzz PRIVATE outerdraw::outerdraw)
  target_compile_options(fuzz PRIVATE -g -fsanitize=fuzzer)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
