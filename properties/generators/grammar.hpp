// Graphs that grow face by face, by a few rules.
//
// One fixed distribution makes graphs that are all alike. Here each graph draws its own rules first, as in
// swarm testing, so that regular shapes come up as often as irregular ones. No rule is aimed at a known
// fault.
#pragma once

#include <outerdraw/generate.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

/// A face that is put on an outer edge, its base.
struct Rule {
  struct SideRule {
    std::optional<std::uint32_t> behind{};  ///< The rule of the face that grows on this side in turn.
    bool is_missing = false;                ///< The graph lacks this edge, if its class allows that.
  };
  std::vector<SideRule> sides;  ///< All but the base; at least two.
  /// Four corners, rising from 0 to sides.size(). Their diagonals cross, if the class allows that.
  std::optional<std::array<Vertex, 4>> crossing{};
};

/// What random rules are drawn from. Chances are in millionths.
struct RuleDistribution {
  std::uint32_t rule_count = 1;
  Vertex largest_face = 3;
  std::uint32_t growth_chance = 0;
  std::uint32_t missing_chance = 0;
  std::uint32_t crossing_chance = 0;
};

struct Grammar {
  std::vector<Rule> rules{};  ///< Growth starts with the first.
  bool is_depth_first = false;
  /// So many percent of the faces set their rule aside, and draw a fresh one from the distribution.
  std::uint32_t noise = 0;
  RuleDistribution distribution{};
  Vertex root = 0;  ///< The numbering starts so many vertices on from the first edge.
};

/// No rule has a face of more than k vertices.
Grammar random_grammar(Random& random, Vertex k);

/// The member of the class with n vertices that the grammar grows, with the embedding 0..n-1. Where the rules
/// stop too soon, the first one starts again on a random outer edge. Requires n >= 3 for the biconnected
/// classes.
Graph grown(const Grammar& grammar, Vertex n, GraphClass graph_class, Random& random);

}  // namespace outerdraw::properties
