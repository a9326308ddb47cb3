#include "reference/extensions/best.hpp"

#include <algorithm>

#include "reference/extensions/candidates.hpp"
#include "reference/extensions/least/least.hpp"
#include "reference/extensions/polish/polish.hpp"
#include "reference/extensions/polygon/polygon.hpp"
#include "reference/theorem18/outer_frame.hpp"

namespace outerdraw::reference {
namespace {

/// The search is bounded by counts, never by time, so that its result is the same everywhere.
std::size_t search_passes(Vertex n) { return std::min(24 + 1'000'000 / n, 200U); }
Vertex search_roots(Vertex n) { return std::min({n, 128U, 2 + 90'000'000 / n / n}); }
/// Up to this size the convex candidates are also tried for strictly convex faces, which they may have by
/// luck. A larger one hardly ever does, unless all its faces are triangles.
constexpr Vertex most_for_luck = 256;
/// Beyond this size, `boxes` would take too much memory.
constexpr Vertex most_in_boxes = 2'000'000;

/// Up to this size, polishing takes a few seconds at most, so --least does it unasked.
constexpr Vertex most_polished_unasked = 256;

/// Holds the smallest of the drawings that were entered, starting with the literal one.
class Contest {
 public:
  Contest(const CircleGraph& circle, Realization literal)
      : circle_(circle), best_(std::move(literal)), area_(area(best_.points)) {
    // The winner keeps the literal drawing's bound on the area, and none of its shape.
    best_.parameters.best = "literal";
    best_.parameters.gates.reset();
    best_.parameters.a.reset();
    best_.parameters.b.reset();
  }

  void enter(const Candidate& candidate) {
    if (area(candidate.points) < area_) replace(candidate);
  }
  void enter_sheared(const std::string& name, std::vector<Point> points) {
    remove_slant(points);
    if (area(points) < area_) enter_by_vertex(name + "+shear", std::move(points));
  }
  void shear_the_winner() {
    const Parameters& winner = best_.parameters;
    enter_sheared(winner.best == "literal" ? winner.algorithm : winner.best, best_.points);
  }
  void replace(const Candidate& candidate) {
    enter_by_vertex(candidate.name, by_vertex(circle_.order, candidate.points, circle_.size()));
  }
  [[nodiscard]] std::vector<Point> points_by_position() const {
    std::vector<Point> points;
    for (const Vertex vertex : circle_.order) points.push_back(best_.points[vertex]);
    return points;
  }
  [[nodiscard]] Int128 best_area() const { return area_; }
  [[nodiscard]] const Realization& best() const { return best_; }
  void set_bound(std::int64_t area) { best_.parameters.area_at_least = area; }
  Realization release() && { return std::move(best_); }

 private:
  void enter_by_vertex(std::string name, std::vector<Point> points) {
    area_ = area(points);
    best_.points = std::move(points);
    best_.parameters.best = std::move(name);
  }

  const CircleGraph& circle_;
  Realization best_;
  Int128 area_;
};

/// The graph may be a component of one with `whole` vertices, and that size sets the effort of the search.
/// With `needs`, a drawing counts only if it happens to meet them.
void enter_convex_candidates(Contest& contest, const DualTree& tree, const Needs* needs, Vertex whole) {
  const auto enter = [&](const Candidate& candidate) {
    if (needs == nullptr || needs->are_met_by(candidate.points)) contest.enter(candidate);
  };
  const Vertex n = tree.graph().size();
  enter(draw_on_rows(tree, std::min<std::size_t>(search_passes(whole), n < whole ? n : none)));
  // Boxes waste more than rows do, so they can only help where rows have done badly.
  if (contest.best_area() > Int128{3} * n && n <= most_in_boxes) enter(draw_in_boxes(tree));
}

void enter_strict_candidates(Contest& contest, const CircleGraph& circle, bool has_crossings, Vertex whole) {
  const Needs needs(circle, has_crossings);
  const bool bends = needs.bends();
  if (!bends || (whole <= most_for_luck && !has_crossings))
    enter_convex_candidates(contest, needs.tree, &needs, whole);
  if (!bends) return;
  draw_on_bent_rows(needs, std::min(circle.size(), search_roots(whole)), contest.best_area(),
                    [&](const Candidate& candidate) {
                      contest.enter(candidate);
                      return contest.best_area();
                    });
  contest.shear_the_winner();
  // A polygon takes more than n^3 / 202, so it cannot beat a drawing that takes less.
  const Int128 n = circle.size();
  if (202 * contest.best_area() > n * n * n)
    contest.enter_sheared("polygon", draw_polygon(circle, {}).points);
}

std::vector<Point> best_of_component(const CircleGraph& component, const Request& request, Vertex whole) {
  if (request.algorithm == Algorithm::convex || component.size() <= 3)
    return draw_on_rows(DualTree(biconnected_augmentation(component)),
                        std::min<std::size_t>(search_passes(whole), component.size()))
        .points;
  Contest contest(component, draw_polygon(component, {}));
  enter_strict_candidates(contest, component, request.has_crossings, whole);
  return std::move(contest).release().points;
}

/// Polishes the winner. The result may be larger, up to 2n grid points, if its edges are shorter for that.
void polish(Contest& contest, const CircleGraph& circle, const Request& request) {
  const Vertex n = circle.size();
  Polisher polisher(circle, request);
  if (!polisher.is_worthwhile()) {
    if (request.polish.listener != nullptr) request.polish.listener->on_too_large();
    return;
  }
  // Packing wastes some room, so a component is allowed less than the whole.
  std::optional<Candidate> result = draw_by_components(circle, [&](const CircleGraph& component) {
    return polisher.polished(component, best_of_component(component, request, n),
                             std::int64_t{7} * component.size() / 4);
  });
  const std::vector<Point> start = contest.points_by_position();
  const std::vector<Point> points =
      result ? std::move(result->points) : polisher.polished(circle, start, std::int64_t{2} * n);
  if (area(points) < contest.best_area() || (area(points) <= std::max(contest.best_area(), Int128{2} * n) &&
                                             total_length(circle, points) < total_length(circle, start)))
    contest.replace({"polished", points});
}

void seek_least(Contest& contest, const CircleGraph& circle, Request request) {
  const auto known = [&] {
    return static_cast<std::int64_t>(std::min<Int128>(contest.best_area(), INT64_MAX));
  };
  const auto enter = [&](const LeastSearch::Found& found) {
    if (found) contest.enter({"least", *found});
  };
  const FaceShape shape = request.triangulates                     ? FaceShape::any
                          : request.algorithm == Algorithm::convex ? FaceShape::convex
                                                                   : FaceShape::strict;
  LeastSearch search(circle, shape, request.polish);
  LeastSearch::Found found = search.smallest_below(known());
  contest.set_bound(search.area_at_least());
  if (request.frames_crossings && request.has_crossings) {
    std::vector<Edge> edges = outer_frame(circle, {}).edges;
    edges.insert(edges.end(), circle.edges.begin(), circle.edges.end());
    search = LeastSearch(on_circle(circle.order, edges), shape, request.polish, search.area_at_least());
    found = search.smallest_below(known());
  }
  enter(found);
  PolishListener* const listener = request.polish.listener;
  if (known() <= search.area_at_least() || (listener != nullptr && listener->wants_to_stop())) return;
  if (request.polishes || circle.size() <= most_polished_unasked) {
    request.polish.effort = std::min(request.polish.effort, 100U);  // Polishing does not hear Ctrl-C.
    Contest polished = contest;
    polish(polished, circle, request);
    contest.enter({"polished", polished.points_by_position()});
  }
  enter(search.any_below(known()));
}

}  // namespace

Realization draw_best(const CircleGraph& circle, const Request& request, const Run& run) {
  Contest contest(circle, draw_literally(circle, request, {}));
  const Vertex n = circle.size();
  if (request.algorithm == Algorithm::polygon) {
    contest.shear_the_winner();
  } else {
    request.algorithm == Algorithm::convex
        ? enter_convex_candidates(contest, DualTree(biconnected_augmentation(circle)), nullptr, n)
        : enter_strict_candidates(contest, circle, request.has_crossings, n);
    const auto packed = draw_by_components(
        circle, [&](const CircleGraph& part) { return best_of_component(part, request, n); });
    if (packed) contest.enter(*packed);
  }
  if (request.seeks_least) {
    seek_least(contest, circle, request);
  } else if (request.polishes) {
    polish(contest, circle, request);
  }
  run.report([&] {
    return step_on(
        circle,
        {"best", "Beyond the paper", "The smallest candidate: " + contest.best().parameters.best + "."},
        contest.points_by_position());
  });
  return std::move(contest).release();
}

}  // namespace outerdraw::reference
