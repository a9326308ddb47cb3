// How many crossings a drawing has, and which.
#include <algorithm>

#include "checkers/judged.hpp"
#include "checkers/kernel.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

/// Tests the pairs of edges whose ranges in x overlap, for as long as `tests` lasts.
template <class Points>
void add_by_pairs(std::vector<Edge> edges, const Points& at, std::uint64_t tests, DrawnCrossings& found) {
  const auto left = [&](Edge edge) -> const auto& { return std::min(at[edge.u].x, at[edge.v].x); };
  std::ranges::stable_sort(edges, {}, left);
  for (auto e = edges.begin(); e != edges.end(); ++e) {
    const auto& right = std::max(at[e->u].x, at[e->v].x);
    const auto [low, high] = std::minmax(at[e->u].y, at[e->v].y);
    for (auto f = e + 1; f != edges.end() && left(*f) <= right; ++f) {
      found.is_complete = tests-- > 0;
      if (!found.is_complete) return;
      const auto [other_low, other_high] = std::minmax(at[f->u].y, at[f->v].y);
      if (other_low > high || other_high < low || !cross_properly(at[e->u], at[e->v], at[f->u], at[f->v]))
        continue;
      if (found.count++ < DrawnCrossings::max_pairs) found.pairs.push_back({*e, *f});
    }
  }
}

}  // namespace

DrawnCrossings count_crossings(const Judged& judged) {
  const Contacts& contacts = judged.arrangement().contacts;
  DrawnCrossings found;
  if (!contacts.defect) {  // The sweep has seen them all.
    found = {.count = contacts.crossings.size(), .pairs = contacts.crossings};
    found.pairs.resize(std::min(found.pairs.size(), DrawnCrossings::max_pairs));
    return found;
  }
  // All pairs of 1,000 edges in rationals, or of 10,000 in machine integers.
  const std::uint64_t tests = judged.coordinates().is_machine() ? 50'000'000 : 500'000;
  with_points(judged.coordinates(),
              [&](const auto& points) { add_by_pairs(judged.graph().edges(), points, tests, found); });
  return found;
}

}  // namespace outerdraw::checkers
