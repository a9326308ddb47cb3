# cmake -DLAYER=FOLDER -DSEEN=NAME,... -P includes.cmake. Fails if a file of the layer includes one that is not in a
# layer that it may see.
string(REPLACE "," "|" seen ${SEEN})
file(GLOB_RECURSE files ${LAYER}/*.?pp)
foreach(file ${files})
  file(STRINGS ${file} includes REGEX "# *include *(\"|</|<.*\\.\\./|<(graph|reference|checkers|properties|cli)/)")
  list(FILTER includes EXCLUDE REGEX "^#include \"(${seen})(/[a-z0-9_]+)+\\.hpp\"$")
  if(includes)
    message(FATAL_ERROR "${file} reaches out of its layer: ${includes}")
  endif()
endforeach()
