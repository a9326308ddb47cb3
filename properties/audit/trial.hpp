// Draws a graph in every way that applies, and judges each step and each result.
#pragma once

#include <map>
#include <outerdraw/draw.hpp>

namespace outerdraw::properties {

/// What a number of trials have seen.
struct Tally {
  std::uint64_t graphs = 0;
  std::uint64_t drawings = 0;
  std::uint64_t steps = 0;
  std::uint64_t invariants = 0;
  std::map<std::string_view, std::uint64_t> branches;
  /// By bound: the largest width and height in thousandths of their limits, from 10 vertices on.
  std::map<std::string, Point> fullness;

  void add(const Tally& other);
  [[nodiscard]] std::vector<std::string_view> unreached_branches() const;
};

/// Why a trial failed; empty if it passed.
using Failure = std::string;

/// One drawing, with every step audited if `audits`, and all that its algorithm promises checked.
Failure try_drawing(const Document& graph, DrawOptions options, bool audits, Tally& tally);

/// Every literal construction that applies to a graph with the embedding 0..n-1, audited.
Failure try_literal(const Graph& graph, Tally& tally);
/// --best, convex and strict: certified, and no larger than the literal drawing. Also boxes and bent rows,
/// winners or not.
Failure try_best(const Graph& graph, Tally& tally);
/// --polish at the least effort, strict for an even seed: certified, and within its area.
Failure try_polish(const Graph& graph, std::uint64_t seed, Tally& tally);
/// Recognition, with the vertices shuffled and the order withheld.
Failure try_recognition(const Graph& graph, std::uint64_t seed);
/// Both recognisers on any graph: each certificate must stand.
Failure try_certificates(const Graph& graph);

}  // namespace outerdraw::properties
