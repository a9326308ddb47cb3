// Needs only the light core: makes a graph, draws it, certifies the drawing and prints its area.
#include <iostream>
#include <outerdraw/certify.hpp>
#include <outerdraw/generate.hpp>

int main() {
  const outerdraw::Graph graph = outerdraw::generate("dissection", {.n = 30, .seed = 5});
  const outerdraw::Document drawing = outerdraw::draw(outerdraw::embedded(graph), {.best = true});
  outerdraw::certify(drawing);
  if (drawing.coordinates) std::cout << outerdraw::extent(*drawing.coordinates).area << '\n';
}
