// Theorem 2: an internally-convex grid drawing in O(n^1.5) area.
#pragma once

#include <functional>

#include "reference/outerplane/run.hpp"
#include "reference/theorem2/sheet.hpp"
#include "reference/theorem2/thresholds.hpp"

namespace outerdraw::reference {

/// For an outerplane graph of at least two vertices, with u first and v last.
Realization draw_convex(const CircleGraph& circle, const Run& run);

// theorem3_path.cpp

/// The path π, by its last node, with the sizes of its largest left and right subtree.
struct Path {
  Node leaf;
  std::uint32_t alpha;
  std::uint32_t beta;
};
Path choose_path(const DualTree& tree, Node node);
/// Appends the path's extensions by one node, the leftmost last.
void branch(const DualTree& tree, const Path& path, std::vector<Path>& out);
/// The path that always goes on into the largest subtree.
Path heavy_path(const DualTree& tree, Node node, std::vector<Path>& scratch);
/// |α|^p + |β|^p, scaled as below.
std::uint64_t cost(const Path& path);
/// ⌊2^32 · size^p⌋ for p = 12/25, exactly.
std::uint64_t scaled_power(std::uint32_t size);

// levels.cpp

/// The paths P_0, ..., P_k of one recursive call.
class Levels {
 public:
  Levels(const DualTree& tree, Node node, Node leaf);

  [[nodiscard]] std::size_t k() const { return transitions_.size() - 1; }
  /// The edges of P_i, from left to right.
  [[nodiscard]] std::span<const Node> path(std::size_t i) const {
    return std::span(edges_).subspan(starts_[i], starts_[i + 1] - starts_[i]);
  }
  /// e*_i. Only e*_k can be `none`.
  [[nodiscard]] Node transition(std::size_t i) const { return transitions_[i]; }
  /// The edges of P_i before and after e*_i; without it, all are after.
  [[nodiscard]] std::span<const Node> before(std::size_t i) const;
  [[nodiscard]] std::span<const Node> after(std::size_t i) const;
  /// The last node of π.
  [[nodiscard]] Node leaf() const { return leaf_; }

 private:
  std::vector<Node> edges_;
  std::vector<std::size_t> starts_;
  std::vector<Node> transitions_;
  Node leaf_;
};

/// What all recursive calls share.
struct Induction {
  const DualTree& tree;
  const Run& run;
  Sheet sheet;
  /// The induction hypothesis: a uv-separated drawing of any smaller G[u, v].
  std::function<Sketch(Node)> draw{};
};

// theorem2.cpp
/// The base case.
Sketch draw_edge(Edge edge);
/// Case 2 at the level t, or Case 1 if t is 0.
Sketch draw_levels(Induction& induction, const Levels& levels, std::size_t t);

// lemma5_case1.cpp
Sketch draw_without_turn(Induction& induction, const Levels& levels);
/// Draws the subgraphs under these edges, and places them side by side left or right of the row.
Sketch extend_left(Induction& induction, Sketch row, std::span<const Node> edges);
Sketch extend_right(Induction& induction, Sketch row, std::span<const Node> edges);
/// From a separated drawing of G*_i to one of G*_0.
Sketch stack_levels_above(Induction& induction, const Levels& levels, std::size_t i, Sketch below);

// lemma6_small_level.cpp
/// |V_t|: the vertices under e*_{t-1} that are not under e*_t.
std::size_t level_size(const DualTree& tree, const Levels& levels, std::size_t t);
std::size_t small_level(const DualTree& tree, const Levels& levels, const Run& run);

// lemma7_case2.cpp
Sketch draw_with_turn(Induction& induction, const Levels& levels, std::size_t t);

// reports.cpp
void report_path(const Induction& induction, Node node, const Path& path);
/// t is 0 if Lemma 6 was not needed.
void report_levels(const Induction& induction, const Levels& levels, std::size_t t);
/// The sketch is a drawing of G*_i.
void report_sketch(Induction& induction, std::string_view name, const Levels& levels, std::size_t i,
                   const Sketch& sketch);

}  // namespace outerdraw::reference
