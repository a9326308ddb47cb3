// Theorem 2's claims relate a recursive call to the calls inside it, so its steps are followed as a stack.
// Sizes are counted afresh from a step's edges, and heights from its points.
#pragma once

#include <outerdraw/step.hpp>

namespace outerdraw::properties {

struct Call {
  std::vector<Vertex> left_of_path;  ///< Sorted.
  std::int64_t alpha = 0;            ///< The sizes of the largest left and right subtree of π.
  std::int64_t beta = 0;
  std::int64_t k = 0;
  std::int64_t t = 0;  ///< 0 if Lemma 6 was not used.
  std::int64_t small_level_size = 0;
  std::int64_t highest_left = 1;  ///< Of the drawings of the calls inside; an edge has height 1.
  std::int64_t highest_right = 1;
  bool has_turn_inside = false;
};

class Calls {
 public:
  /// Each step is passed to both: before it is audited, and after.
  void enter(const Step& step);
  void leave(const Step& step);
  [[nodiscard]] const Call& current() const { return open_.at(open_.size() - 1); }

 private:
  std::vector<Call> open_;
};

}  // namespace outerdraw::properties
