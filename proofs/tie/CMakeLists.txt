file(GLOB files CONFIGURE_DEPENDS *.cpp)
add_executable(outerdraw-tie ${files})
outerdraw_see_inside(outerdraw-tie)
target_link_libraries(outerdraw-tie PRIVATE outerdraw::outerdraw)

# `./run prove` builds outerdraw-coq, and then runs these.
foreach(subject convex diameter outerpath framed framed-outerpath verdicts strict-verdicts refutations
                certificates forgeries rejections)
  outerdraw_test(coq.${subject} coq outerdraw-tie ${subject} ${PROJECT_BINARY_DIR}/outerdraw-coq)
endforeach()
outerdraw_test(coq.command coq ${OUTERDRAW_PYTHON} ${PROJECT_SOURCE_DIR}/tests/command/test_coq.py)
outerdraw_test(coq.proved coq ${OUTERDRAW_PYTHON} ${PROJECT_SOURCE_DIR}/tests/command/test_proved.py)
