// Draws a graph, certifies the drawing and prints it.
#include <iostream>
#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>
#include <outerdraw/formats.hpp>

int main() {
  const outerdraw::Document drawing = outerdraw::draw(outerdraw::read("a b\nb c\nc d\nd a\na c\n"));
  outerdraw::write(std::cout, drawing, outerdraw::Format::json);
  return outerdraw::check(drawing, outerdraw::promised_properties(drawing)).ok() ? 0 : 1;
}
