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

class Theorem2Choices {
 public:
  Theorem2Choices(const Comparison& with, const reference::DualTree& tree) : with_(with), tree_(tree) {}

  /// Takes the choices under which the fewest subgraphs are turned otherwise than in the program's drawing.
  /// `is_sensible_only` rules out illegal choices and poor paths.
  void follow(bool is_sensible_only);
  /// The calls at which that is not our own choice, outermost first.
  [[nodiscard]] const std::map<reference::Node, CallChoice>& others() const { return others_; }
  /// Whether the graph was too large to try every choice.
  [[nodiscard]] bool is_cut() const { return work_ == 0; }

  [[nodiscard]] CallChoice own_at(reference::Node node) const;
  [[nodiscard]] bool is_legal_path(reference::Node node, const reference::Path& path) const;
  /// Worse than the heavy path. With so small a δ, most paths of a small graph are legal.
  [[nodiscard]] bool is_poor_path(reference::Node node, const reference::Path& path) const;
  /// What Lemmas 5 to 7 have against the case or the level; empty if nothing.
  [[nodiscard]] std::string objection_to_level(reference::Node node, const CallChoice& choice) const;

  /// The drawing of the node's subgraph, by position.
  std::vector<Point> draw(reference::Node node, Observer& observer) const;
  /// The motions that later steps may have applied to the drawing of the edge's subgraph, going by that edge.
  [[nodiscard]] std::vector<Motion> motions_of(Edge ends) const;

 private:
  /// A choice for a call, with how unlikely it and the choices of its parts are.
  struct Rated {
    CallChoice choice;
    std::uint64_t penalty = 0;
  };
  /// The edges whose subgraphs a call draws by induction, and how many of all its edges run the wrong way.
  struct Parts {
    std::vector<reference::Node> edges{};
    std::uint64_t misfits = 0;
  };

  [[nodiscard]] bool are_parallel(reference::Node one, reference::Node other) const;
  [[nodiscard]] Parts parts_of(const reference::Levels& levels, std::size_t t) const;
  Rated likeliest(reference::Node node, int depth);

  const Comparison& with_;
  const reference::DualTree& tree_;
  bool is_sensible_only_ = true;
  std::map<reference::Node, Rated> rated_;
  std::map<reference::Node, CallChoice> others_;
  std::uint64_t work_ = 100'000'000;  ///< In edges looked at.
};

}  // namespace outerdraw::properties
