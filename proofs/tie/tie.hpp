// Compares the product with the functions that Coq has proved. Each comparison throws at the first
// difference.
#pragma once

#include <outerdraw/draw.hpp>

#include "crosscheck/process.hpp"

namespace outerdraw::properties {

/// outerdraw-coq, which answers one case a line.
class Extracted {
 public:
  Extracted(const std::string& program, std::vector<std::string> words);

  /// Sends the graph, with its points if it has any. The answer has `;` between its lines.
  std::string ask(const Document& document);

 private:
  Process process_;
};

/// `id x y` for each vertex, as Extracted answers.
std::string point_lines(const std::vector<Point>& points);

void compare_coordinates(const std::string& program, const std::string& algorithm);
void compare_verdicts(const std::string& program, bool is_strict);
void compare_refutations(const std::string& program);

}  // namespace outerdraw::properties
