find_package(Boost 1.74 REQUIRED CONFIG)
find_package(tsl-robin-map REQUIRED)
include(${CMAKE_CURRENT_LIST_DIR}/linked.cmake)
