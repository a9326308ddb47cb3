// Answers each graph on standard input with Boost.Graph's drawing of it.
//   outerdraw crosscheck --require grid,planar --persistent -- build/boost-chrobak-payne
#include <iostream>
#include <outerdraw/formats.hpp>

#include "chrobak_payne.hpp"

int main() try {
  outerdraw::Reader reader = outerdraw::Reader::open("-");
  while (std::optional<outerdraw::Document> document = reader.next()) {
    document->coordinates = outerdraw::Coordinates(chrobak_payne(document->graph));
    outerdraw::write(std::cout, *document, outerdraw::Format::json);
    std::cout.flush();
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
