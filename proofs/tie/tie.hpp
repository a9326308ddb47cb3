// Compares the product with the functions that Coq has proved. Each comparison throws at the first
// difference.
#pragma once

#include <outerdraw/draw.hpp>

#include "properties/system/process.hpp"

namespace outerdraw::properties {

/// outerdraw-coq, which answers one case a line.
class Extracted {
 public:
  Extracted(const std::string& program, std::vector<std::string> words);

  /// The answer has `;` between its lines.
  std::string ask(std::string lines);
  /// Sends the graph, with its points if it has any.
  std::string ask(const Document& document);

 private:
  system::Process process_;
};

/// `id x y` for each vertex, as Extracted answers.
std::string point_lines(const std::vector<Point>& points);

/// A small right drawing, and then ten that are a change or two away from it. Their order is 0..n-1.
std::vector<Document> near_misses(std::uint64_t index, bool crossings);

void compare_coordinates(const std::string& program, const std::string& algorithm);
void compare_verdicts(const std::string& program, bool is_strict);
void prove_drawings(const std::string& program);
void compare_certified_verdicts(const std::string& program);
void compare_rejections(const std::string& program);
void compare_refutations(const std::string& program);

}  // namespace outerdraw::properties
