# A layer is a library with public headers in include/. It may include the private headers of the layers that it
# uses and of no other, which keeps reference/ and checkers/ apart.

function(outerdraw_see_inside target)
  target_include_directories(${target} PRIVATE ${outerdraw_SOURCE_DIR})
  target_include_directories(${target} SYSTEM PRIVATE ${OUTERDRAW_gmp_HEADERS})
  target_link_libraries(${target} PRIVATE outerdraw::gmp Threads::Threads $<BUILD_INTERFACE:Boost::headers>)
  # Boost before 1.81 would derive from std::unary_function, which libc++ has dropped.
  if(Boost_VERSION VERSION_LESS 1.81)
    target_compile_definitions(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang,AppleClang>:BOOST_NO_CXX98_FUNCTION_BASE=>)
  endif()
  if(OUTERDRAW_FMT_HEADER_ONLY)
    target_link_libraries(${target} PRIVATE fmt::fmt-header-only)
  else()
    target_link_libraries(${target} PRIVATE fmt::fmt)
  endif()
  if(OUTERDRAW_FORMATS)
    target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:tsl::robin_map>)
  endif()
endfunction()

function(outerdraw_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;FOLDERS;WITHOUT")
  list(TRANSFORM layer_FOLDERS APPEND /*.?pp)
  file(GLOB files CONFIGURE_DEPENDS ${layer_FOLDERS})
  foreach(pattern ${layer_WITHOUT})
    list(FILTER files EXCLUDE REGEX "/${pattern}$")
  endforeach()

  string(JOIN "," seen ${name} ${layer_USES})
  add_custom_command(OUTPUT includes-checked DEPENDS ${files} VERBATIM COMMENT "Checking the includes of ${name}/"
    COMMAND ${CMAKE_COMMAND} -DLAYER=${CMAKE_CURRENT_SOURCE_DIR} -DSEEN=${seen} -P ${outerdraw_SOURCE_DIR}/cmake/includes.cmake
    COMMAND ${CMAKE_COMMAND} -E touch includes-checked)

  set(target outerdraw_${name})
  add_library(${target} STATIC ${files} includes-checked)
  add_library(outerdraw::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  # GCC stops inlining when a unit has grown by 40%. A whole layer as one unit gets there with push_back and
  # the writers' << still calls, which costs --best a fifth and doubles the time of writing JSON.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=200>)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  outerdraw_see_inside(${target})
  list(TRANSFORM layer_USES PREPEND outerdraw_)
  target_link_libraries(${target} PUBLIC ${layer_USES})
endfunction()
