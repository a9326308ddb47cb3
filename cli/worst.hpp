// What `outerdraw worst` has found, and the ways to write that.
#pragma once

#include "cli/arguments.hpp"
#include "graph/exact.hpp"

namespace outerdraw::cli {

struct WorstCase {
  Vertex n = 0;  ///< What was asked for. The graph may be smaller.
  std::int64_t value = 0;
  Document graph{};
  std::optional<Integer> bound{};            ///< Its theorem's, for this graph.
  std::optional<std::int64_t> recurrence{};  ///< The R of Theorem 2's height.
  std::optional<Document> drawn{};           ///< With --least.
};
using WorstCases = std::vector<WorstCase>;

std::string worst_table(const WorstCases& cases, const std::string& quantity);
void put_worst(formats::Json& json, const WorstCases& cases);
std::string worst_csv(const WorstCases& cases, const std::string& quantity);
void write_worst_plot(std::ostream& stream, const WorstCases& cases, const std::string& quantity);

}  // namespace outerdraw::cli
