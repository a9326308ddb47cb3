#include <fmt/format.h>

#include <algorithm>

#include "proofs/tie/tie.hpp"

namespace outerdraw::properties {
namespace {

std::vector<std::string> command(const std::string& program, std::vector<std::string> words) {
  words.insert(words.begin(), {program, "--lines"});
  return words;
}

}  // namespace

Extracted::Extracted(const std::string& program, std::vector<std::string> words)
    : process_(command(program, std::move(words))) {}

std::string Extracted::ask(const Document& document) {
  std::string line;
  for (const auto [u, v] : document.graph.edges()) line += fmt::format("{} {};", u, v);
  if (document.coordinates) line += point_lines(document.coordinates->points()) + ";";
  if (document.graph.vertex_count() > 0) line += std::to_string(document.graph.vertex_count() - 1);
  return ask(std::move(line));
}

std::string Extracted::ask(std::string lines) {
  std::ranges::replace(lines, '\n', ';');
  const std::chrono::minutes patience(5);
  system::Reply reply = process_.ask(lines + "\n", true, {patience, patience, std::size_t{1} << 26U});
  if (reply.end != system::Reply::End::answered)
    throw std::runtime_error("outerdraw-coq gave no answer: " + reply.errors);
  if (reply.output.ends_with('\n')) reply.output.pop_back();
  return reply.output;
}

std::string point_lines(const std::vector<Point>& points) {
  std::string lines;
  for (std::size_t v = 0; v < points.size(); ++v)
    lines += fmt::format("{}{} {} {}", v == 0 ? "" : ";", v, points[v].x, points[v].y);
  return lines;
}

}  // namespace outerdraw::properties
