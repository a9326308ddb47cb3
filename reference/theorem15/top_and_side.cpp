// Theorem 15's induction, unrolled: the tree can be as deep as the graph is large. One pass hands
// out the intervals [a, b], one finds the width that each top drawing would give its edge, and one
// places the faces from the root down.
#include "reference/theorem15/top_and_side.hpp"

namespace outerdraw::reference {
namespace {

/// By node: the a of its interval [a, b], if the first is 1. G_1, ..., G_{k-1} take their parent's integers
/// in turn.
std::vector<std::uint32_t> interval_starts(const DualTree& tree) {
  std::vector<std::uint32_t> a(tree.node_count(), 1);
  Subgraphs subgraphs(tree);
  for (Node node = 0; node < tree.node_count(); ++node) {
    subgraphs.list(node);
    std::uint32_t next = a[node];
    for (std::int64_t i = 1; i < subgraphs.k(); ++i) {
      a[subgraphs[i]] = next;
      next = next_interval_start(next, tree.size(subgraphs[i]));
    }
  }
  return a;
}

/// By node: the width s that a top drawing gives its edge. A lone edge has s = a. Around a face all
/// segments cancel but that of the last top edge, which is edge ⌈k/2⌉.
std::vector<std::uint32_t> top_widths(const DualTree& tree, const std::vector<std::uint32_t>& a) {
  std::vector<std::uint32_t> s = a;
  Subgraphs subgraphs(tree);
  for (Node node = tree.node_count(); node-- > 0;) {
    if (tree.is_leaf(node)) continue;
    subgraphs.list(node);
    s[node] = s[subgraphs[(subgraphs.k() + 1) / 2]];
  }
  return s;
}

/// Places u_2, ..., u_{k-1} of a face whose u and v have their places, and adds its subgraphs' tasks.
template <class Widths>
void place_face(const DualTree& tree, const Subproblem& subproblem, const Subgraphs& subgraphs,
                const Widths& s, Erratum as_printed, std::vector<Point>& points,
                std::vector<Subproblem>& open) {
  const Vertex u = tree.edge(subproblem.node).v;
  const Vertex v = tree.edge(subproblem.node).u;
  const Point u_k = walk_face(
      points[u], subgraphs.k(), subproblem.sigma, [&](std::int64_t j) { return s(subgraphs[j]); }, as_printed,
      [&](std::int64_t i, Point u_i, const std::optional<Sigma<std::int64_t>>& sigma_i) {
        points[tree.edge(subgraphs[i]).v] = u_i;
        if (!tree.is_leaf(subgraphs[i])) open.push_back({subgraphs[i], sigma_i});
      });
  if (u_k == points[v]) return;
  throw ConstructionError(
      "Theorem 15 as printed fails: a face of " + std::to_string(subgraphs.k()) + " vertices does not close",
      step_name(case_of(subproblem.sigma, subgraphs.k())));
}

}  // namespace

std::vector<Point> draw_top_or_side(const DualTree& tree, const Subproblem& whole, std::int64_t first_a,
                                    const Run& run) {
  const std::vector<std::uint32_t> a = interval_starts(tree);
  const std::vector<std::uint32_t> widths = top_widths(tree, a);
  const auto s = [&](Node node) { return first_a - 1 + widths[node]; };
  std::vector<Point> points(tree.graph().size());
  if (whole.sigma) {
    points.back() = segment_of(*whole.sigma);  // u, with v at the origin.
  } else {
    points.front() = unit_segment(s(DualTree::root));  // v, with u at the origin.
  }

  Subgraphs subgraphs(tree);
  std::vector<Subproblem> open;
  std::vector<Subproblem> done;  // Kept only for an observer, who hears of the subgraphs first.
  if (!tree.is_leaf(DualTree::root)) open.push_back(whole);
  while (!open.empty()) {
    const Subproblem subproblem = open.back();
    open.pop_back();
    subgraphs.list(subproblem.node);
    place_face(tree, subproblem, subgraphs, s, run.as_printed, points, open);
    if (run.observer != nullptr) done.push_back(subproblem);
  }
  for (auto subproblem = done.rbegin(); subproblem != done.rend(); ++subproblem) {
    if (run.wants_nested(tree.vertex_count(subproblem->node)))
      run.report([&] { return face_step(tree, *subproblem, first_a - 1 + a[subproblem->node], points); });
  }
  return points;
}

}  // namespace outerdraw::reference
