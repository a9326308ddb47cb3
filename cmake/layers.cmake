# A layer is a library with public headers in include/. It sees the private headers of the layers
# that it uses and of no other, which keeps reference/ and checkers/ apart.

function(outerdraw_see_inside target)
  foreach(layer ${ARGN})
    target_include_directories(${target} PRIVATE ${outerdraw_SOURCE_DIR}/${layer})
  endforeach()
  target_link_libraries(${target} PRIVATE fmt::fmt outerdraw::gmp Threads::Threads
                        $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:tsl::robin_map>)
endfunction()

function(outerdraw_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;FOLDERS")
  list(TRANSFORM layer_FOLDERS APPEND /*.?pp)
  file(GLOB files CONFIGURE_DEPENDS ${layer_FOLDERS})
  foreach(file ${files})
    file(STRINGS ${file} escapes REGEX "#include *[<\"](/|.*\\.\\./)")
    if(escapes)
      message(FATAL_ERROR "${file} reaches out of its layer: ${escapes}")
    endif()
  endforeach()

  set(target outerdraw_${name})
  add_library(${target} STATIC ${files})
  add_library(outerdraw::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  outerdraw_see_inside(${target} ${name} ${layer_USES})
  list(TRANSFORM layer_USES PREPEND outerdraw_)
  target_link_libraries(${target} PUBLIC ${layer_USES})
endfunction()
