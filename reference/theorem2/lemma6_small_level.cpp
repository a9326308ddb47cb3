// Lemma 6: among the levels 2, ..., 1 + √n, one has at most √n vertices, rounded up.
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {

std::size_t level_size(const DualTree& tree, const Levels& levels, std::size_t t) {
  const auto under = [&](Node edge) { return edge == none ? 0 : tree.vertex_count(edge) - 2; };
  return under(levels.transition(t - 1)) - under(levels.transition(t));
}

std::size_t small_level(const DualTree& tree, const Levels& levels, const Run& run) {
  const std::size_t n = tree.vertex_count(levels.transition(0));
  for (std::size_t t = 2; may_turn_at(t, n); ++t) {
    if (within_root(level_size(tree, levels, t), n)) return t;
  }
  // Erratum small-level: the pigeonhole argument needs √n rounded up.
  for (std::size_t t = 2; run.as_printed != Erratum::small_level && may_turn_at(t, n); ++t) {
    if (within_rounded_root(level_size(tree, levels, t), n)) return t;
  }
  throw ConstructionError("Lemma 6 as printed fails: with n = " + std::to_string(n) +
                              ", no level 2 <= t <= 1 + sqrt(n) has at most sqrt(n) vertices",
                          "levels");
}

}  // namespace outerdraw::reference
