// Theorem 15's steps, as its observer sees them.
#include "reference/theorem15/top_and_side.hpp"

namespace outerdraw::reference {
namespace {

const Heading& heading_of(FaceCase face) {
  static const auto headings = std::to_array<Heading>({
      {"top-even", "Theorem 15, top drawing, k even",
       "Climb along half of the edges, and come back along copies of all but the last."},
      {"top-odd", "Theorem 15, top drawing, k odd",
       "Climb, come back along the first two segments at once, then along copies."},
      {"side-even", "Theorem 15, side drawing, k even",
       "Climb on from the given segment, and come back along copies of it and of the rest."},
      {"side-odd-one", "Theorem 15, side drawing, k odd, one segment",
       "Climb on, come back along the given and the first segment at once, then along copies."},
      {"side-odd-two", "Theorem 15, side drawing, k odd, two segments",
       "Climb on, come back along the two given segments one by one, then along copies."},
  });
  return headings.at(static_cast<std::size_t>(face));
}

}  // namespace

const char* step_name(FaceCase face) { return heading_of(face).name.c_str(); }

void report_sigma(Step& step, const Subproblem& subproblem) {
  if (subproblem.sigma) step.values["z1"] = subproblem.sigma->first;
  if (subproblem.sigma && subproblem.sigma->second) step.values["z2"] = *subproblem.sigma->second;
}

Step face_step(const DualTree& tree, const Subproblem& subproblem, std::int64_t a,
               std::span<const Point> points) {
  Subgraphs subgraphs(tree);
  subgraphs.list(subproblem.node);
  const std::int64_t k = subgraphs.k();
  const FaceCase face = case_of(subproblem.sigma, k);
  Step step = step_on(tree, subproblem.node, heading_of(face), points);
  step.values = {{"k", k}, {"a", a}, {"b", interval_end<std::int64_t>(a, tree.size(subproblem.node))}};
  report_sigma(step, subproblem);
  for (std::int64_t i = 1; i < k; ++i) {
    const auto [next, u_i] = tree.edge(subgraphs[i]);
    mark(step, points[next].y > points[u_i].y ? "top" : "side", tree, subproblem.node, subgraphs[i]);
  }
  return step;
}

}  // namespace outerdraw::reference
