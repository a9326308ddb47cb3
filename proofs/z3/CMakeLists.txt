find_library(OUTERDRAW_z3_LIBRARY z3 REQUIRED)

file(GLOB files CONFIGURE_DEPENDS *.cpp)
add_executable(outerdraw-proofs ${files})
outerdraw_see_inside(outerdraw-proofs)
# The proofs instantiate templates, so they need the layers' headers and none of their code.
foreach(layer graph reference checkers)
  target_include_directories(outerdraw-proofs PRIVATE ${outerdraw_SOURCE_DIR}/${layer}/include)
endforeach()
target_link_libraries(outerdraw-proofs PRIVATE ${OUTERDRAW_z3_LIBRARY})

foreach(group harness delta theorem2 theorem12 theorem15 kernel)
  add_test(NAME proofs.${group} COMMAND outerdraw-proofs ${group})
  set_tests_properties(proofs.${group} PROPERTIES LABELS proofs)
endforeach()
