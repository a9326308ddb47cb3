// What a number of trials have seen. Tallies add up to the same in any order, and so do the reports of
// shards.
#pragma once

#include <map>

#include "properties/audit/branches.hpp"

namespace outerdraw::properties {

/// The graph that came closest to a bound.
struct Closest {
  std::string of;
  std::int64_t value = 0;
  std::int64_t limit = 1;
  Graph graph{};
  std::string origin{};  ///< The arguments of `gen` that make it, if any do.
};

struct ClaimTally {
  std::uint64_t graphs = 0;
  std::uint64_t checks = 0;
  std::uint64_t failures = 0;  ///< In graphs.
  bool has_bitten = false;     ///< See Claim::idle.
  std::vector<Closest> closest{};

  /// Of equally close graphs the smallest is kept. Its edges must be sorted.
  void offer(const Measure& measure, const Graph& graph, const std::string& origin);
};

struct Tally {
  std::uint64_t graphs = 0;
  std::uint64_t drawings = 0;
  std::uint64_t steps = 0;
  std::vector<ClaimTally> claims{all_claims().size()};
  std::vector<std::uint64_t> branches = std::vector<std::uint64_t>(all_branches().size());
  /// The graphs, by the least number of vertices of their size_range().
  std::map<Vertex, std::uint64_t> sizes{};
  Vertex largest = 0;

  void add(const Tally& other);
  [[nodiscard]] std::uint64_t checks() const;
};

/// The sizes that are counted together with n: n alone up to 16, and then those to the next power of two.
std::pair<Vertex, Vertex> size_range(Vertex n);

}  // namespace outerdraw::properties
