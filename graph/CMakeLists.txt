outerdraw_layer(graph FOLDERS . formats formats/read formats/write)
target_link_libraries(outerdraw_graph PRIVATE simdjson::simdjson outerdraw::cgraph outerdraw::utf8proc pugixml::pugixml
                      ZLIB::ZLIB)
