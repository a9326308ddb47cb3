add_executable(outerdraw-least main.cpp solver.cpp)
outerdraw_see_inside(outerdraw-least)
target_link_libraries(outerdraw-least PRIVATE outerdraw::outerdraw ${OUTERDRAW_z3_LIBRARY})
target_compile_options(outerdraw-least PRIVATE -O0)

# `./run least` goes further.
foreach(words "all;outerplanar;6" "all;dissection;7" "all;outer-1-planar;5" "random;cactus;9;6")
  list(GET words 1 family)
  outerdraw_test(least.${family} proofs outerdraw-least ${words})
endforeach()
