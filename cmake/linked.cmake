# The libraries that a program needs when it links outerdraw's. Installed with the package.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
find_package(simdjson REQUIRED)
find_package(ZLIB REQUIRED)

foreach(library gmp cgraph utf8proc)
  if(NOT TARGET outerdraw::${library})
    find_library(OUTERDRAW_${library}_LIBRARY ${library} REQUIRED)
    add_library(outerdraw::${library} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(outerdraw::${library} PROPERTIES IMPORTED_LOCATION ${OUTERDRAW_${library}_LIBRARY})
  endif()
endforeach()
