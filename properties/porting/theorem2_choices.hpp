// Theorem 2's construction, with the paths and the levels that a program's drawing shows.
#pragma once

#include "properties/porting/comparison.hpp"
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::properties {

/// What one recursive call chooses.
struct CallChoice {
  reference::Path path;
  std::size_t t;  ///< 0 in Case 1.
};

/// The choices that may explain a drawing.
struct Latitude {
  /// Beyond the paths that are at least as good as the heavy one. With so small a δ, most paths of a small
  /// graph are legal.
  bool allows_poor_paths;
  bool allows_illegal;
};

class Theorem2Choices {
 public:
  Theorem2Choices(const Comparison& with, const reference::DualTree& tree) : with_(with), tree_(tree) {}

  /// From the whole graph down, takes the choice with which the most edges run as the program's do.
  void follow(Latitude latitude);
  /// The calls at which that is not our own choice, outermost first.
  [[nodiscard]] const std::map<reference::Node, CallChoice>& others() const { return others_; }
  /// Whether the graph was too large to try every choice.
  [[nodiscard]] bool is_cut() const { return work_ == 0; }

  [[nodiscard]] CallChoice own_at(reference::Node node) const;
  [[nodiscard]] bool is_legal_path(reference::Node node, const reference::Path& path) const;
  [[nodiscard]] bool is_poor_path(reference::Node node, const reference::Path& path) const;
  /// What Lemmas 5 to 7 have against the case or the level; empty if nothing.
  [[nodiscard]] std::string objection_to_level(reference::Node node, const CallChoice& choice) const;

  /// The drawing of the node's subgraph, by position.
  std::vector<Point> draw(reference::Node node, Observer* observer = nullptr);
  /// The motions that later steps may have applied to the drawing of the edge's subgraph, going by that edge.
  [[nodiscard]] std::vector<Motion> motions_of(Edge ends) const;

 private:
  [[nodiscard]] Point their_way(reference::Node node) const;
  [[nodiscard]] std::vector<CallChoice> candidates(reference::Node node) const;
  /// The edges of the subgraph that do not run as the program's do. One that is level in only one
  /// of the two drawings counts much more, since that does not depend on the widths of the parts.
  std::size_t disagreement(reference::Node node);
  void follow_at(reference::Node node, Latitude latitude);

  const Comparison& with_;
  const reference::DualTree& tree_;
  std::map<reference::Node, CallChoice> others_;
  std::vector<reference::Node> parts_;  ///< The calls that the last drawing made directly.
  std::uint64_t work_ = 20'000'000;     ///< In vertices drawn.
};

}  // namespace outerdraw::properties
