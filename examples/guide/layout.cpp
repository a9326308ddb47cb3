// my_layout as a program that crosscheck can run.
#include "layout.hpp"

#include <iostream>
#include <outerdraw/formats.hpp>

int main() {
  outerdraw::Reader reader = outerdraw::Reader::open("-");
  while (std::optional<outerdraw::Document> graph = reader.next()) {
    graph->coordinates = my_layout(*graph);
    std::cout << outerdraw::to_text(*graph, outerdraw::Format::json) << std::flush;
  }
}
