# Builds on its own against an installed outerdraw, and as part of outerdraw's tests.
cmake_minimum_required(VERSION 3.25)
project(outerdraw-examples CXX)

if(NOT TARGET outerdraw::outerdraw)
  find_package(outerdraw REQUIRED)
endif()
find_package(rapidcheck REQUIRED)
find_package(Boost REQUIRED CONFIG)

add_executable(example-draw draw.cpp)
target_link_libraries(example-draw PRIVATE outerdraw::outerdraw)

add_executable(example-core core.cpp)
target_link_libraries(example-core PRIVATE outerdraw::outerdraw)

add_executable(example-property property.cpp)
target_link_libraries(example-property PRIVATE outerdraw::outerdraw rapidcheck)

add_executable(boost-chrobak-payne adapters/boost_chrobak_payne.cpp)
target_link_libraries(boost-chrobak-payne PRIVATE outerdraw::outerdraw Boost::headers)

add_executable(boost-straight-line adapters/boost_straight_line.cpp)
target_link_libraries(boost-straight-line PRIVATE outerdraw::outerdraw Boost::headers)

add_subdirectory(guide EXCLUDE_FROM_ALL)
