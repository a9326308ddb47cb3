outerdraw_layer(graph FOLDERS . formats)
target_link_libraries(outerdraw_graph PRIVATE outerdraw::yajl outerdraw::cgraph pugixml::pugixml)
