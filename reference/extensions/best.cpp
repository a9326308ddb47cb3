#include "best.hpp"

#include <algorithm>

#include "candidates.hpp"

namespace outerdraw::reference {
namespace {

/// The search is bounded by counts, never by time, so that its result is the same everywhere.
std::size_t search_passes(Vertex n) { return std::min(24 + 1'000'000 / n, 200U); }
constexpr Vertex root_trials = 8;

class Contest {
 public:
  Contest(const CircleGraph& circle, Layout literal)
      : circle_(circle), best_(std::move(literal)), area_(area(best_.points)) {
    // The winner keeps the literal drawing's bound on the area, and none of its shape.
    best_.parameters.best = "literal";
    best_.parameters.gates.reset();
    best_.parameters.a.reset();
    best_.parameters.b.reset();
  }

  void enter(const Candidate& candidate) {
    if (area(candidate.points) < area_)
      enter_by_vertex(candidate.name, by_vertex(circle_.order, candidate.points, circle_.size()));
  }
  void enter_sheared(const std::string& name, std::vector<Point> points) {
    remove_slant(points);
    if (area(points) < area_) enter_by_vertex(name + "+shear", std::move(points));
  }
  [[nodiscard]] Int128 best_area() const { return area_; }
  [[nodiscard]] const Layout& best() const { return best_; }
  Layout release() && { return std::move(best_); }

 private:
  void enter_by_vertex(std::string name, std::vector<Point> points) {
    area_ = area(points);
    best_.points = std::move(points);
    best_.parameters.best = std::move(name);
  }

  const CircleGraph& circle_;
  Layout best_;
  Int128 area_;
};

/// Whether no three vertices of an internal face of the graph follow each other on one line.
bool has_strict_faces(const CircleGraph& circle, const DualTree& augmented, const std::vector<Point>& at) {
  std::vector<bool> is_real(augmented.node_count());
  auto next = circle.edges.begin();
  for (Node node = 0; node < augmented.node_count() && next != circle.edges.end(); ++node) {
    is_real[node] = *next == augmented.edge(node);
    next += is_real[node] ? 1 : 0;
  }
  std::vector<Point> corners;
  for (Node face = 0; face < augmented.node_count(); ++face) {
    corners.assign(1, at[augmented.edge(face).u]);
    bool is_internal = is_real[face] && !augmented.is_leaf(face);
    for (const Node side : augmented.children(face)) {
      is_internal = is_internal && is_real[side];
      corners.push_back(at[augmented.edge(side).v]);
    }
    for (std::size_t i = 0; is_internal && i < corners.size(); ++i) {
      const Point a = corners[i];
      const Point b = corners[(i + 1) % corners.size()];
      const Point c = corners[(i + 2) % corners.size()];
      if ((b.x - a.x) * (c.y - a.y) == (b.y - a.y) * (c.x - a.x)) return false;
    }
  }
  return true;
}

/// The internally-convex candidates; with `strict`, those that happen to be strictly convex.
void enter_convex_candidates(Contest& contest, const CircleGraph& circle, bool strict) {
  const DualTree tree(biconnected_augmentation(circle));
  const auto enter = [&](const Candidate& candidate) {
    if (!strict || has_strict_faces(circle, tree, candidate.points)) contest.enter(candidate);
  };
  const std::size_t passes = search_passes(circle.size());
  enter(draw_on_rows(tree, passes));
  if (const std::optional<Candidate> packed = draw_by_components(circle, passes)) enter(*packed);
  // Theorem 2's shape is about n wide, so it can only help where rows have done badly.
  if (contest.best_area() > Int128{3} * circle.size()) enter(draw_with_measured_turns(tree));
}

void enter_strict_candidates(Contest& contest, const CircleGraph& circle, Request request) {
  const Algorithm asked = request.algorithm;
  const auto enter = [&](Algorithm algorithm, const CircleGraph& rooted) {
    request.algorithm = algorithm;
    Layout layout = draw_literally(rooted, request, {});
    contest.enter_sheared(layout.parameters.algorithm, std::move(layout.points));
  };
  const auto allows = [&](Algorithm algorithm) { return asked == algorithm || asked == Algorithm::strict; };
  request.insists_on_root = false;
  if (allows(Algorithm::polygon)) enter(Algorithm::polygon, circle);
  const bool tries_outerpath = allows(Algorithm::outerpath) && suits_outerpath(circle, request);
  const Vertex roots = std::min(circle.size(), root_trials);
  for (Vertex i = 0; i < roots && asked != Algorithm::polygon; ++i) {
    const CircleGraph rooted = rotated(circle, static_cast<Vertex>(std::uint64_t{i} * circle.size() / roots));
    if (tries_outerpath && 2 * i % roots == 0)
      enter(Algorithm::outerpath, rooted);  // Either end may come first.
    if (allows(Algorithm::diameter)) enter(Algorithm::diameter, rooted);
  }
  if (asked == Algorithm::strict && !request.has_crossings) enter_convex_candidates(contest, circle, true);
}

}  // namespace

Layout draw_best(const CircleGraph& circle, const Request& request, const Run& run) {
  Contest contest(circle, draw_literally(circle, request, {}));
  if (request.algorithm == Algorithm::convex) {
    enter_convex_candidates(contest, circle, false);
  } else {
    enter_strict_candidates(contest, circle, request);
  }
  run.report([&] {
    Step step = step_on(circle, {"best", "Beyond the paper",
                                 "The smallest candidate: " + contest.best().parameters.best + "."});
    for (const Vertex vertex : circle.order) step.points.push_back(contest.best().points[vertex]);
    return step;
  });
  return std::move(contest).release();
}

}  // namespace outerdraw::reference
