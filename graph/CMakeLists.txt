outerdraw_layer(graph FOLDERS . formats formats/read formats/write)
target_link_libraries(outerdraw_graph PRIVATE outerdraw::yajl outerdraw::cgraph pugixml::pugixml)
