if(NOT OUTERDRAW_FORMATS)
  outerdraw_layer(graph FOLDERS .)
  return()
endif()

set(folders . formats formats/read formats/write)
if(OUTERDRAW_GRAPHVIZ)
  outerdraw_layer(graph FOLDERS ${folders} WITHOUT formats/read/dot_absent.cpp)
  target_link_libraries(outerdraw_graph PRIVATE outerdraw::cgraph)
else()
  outerdraw_layer(graph FOLDERS ${folders} WITHOUT formats/read/dot.cpp)
endif()
target_link_libraries(outerdraw_graph PRIVATE simdjson::simdjson outerdraw::utf8proc pugixml::pugixml ZLIB::ZLIB
                      Iconv::Iconv)
