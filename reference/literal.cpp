#include "reference/literal.hpp"

#include <algorithm>

#include "reference/extensions/polygon/polygon.hpp"
#include "reference/theorem12/theorem12.hpp"
#include "reference/theorem15/theorem15.hpp"
#include "reference/theorem18/outer_frame.hpp"
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

CircleGraph frame_of(const CircleGraph& circle, const Request& request, const Run& run) {
  return request.has_crossings ? outer_frame(circle, run) : circle;
}

Realization named(Realization drawn, std::string algorithm, std::string bound) {
  drawn.parameters.algorithm = std::move(algorithm);
  drawn.parameters.bound = std::move(bound);
  return drawn;
}

/// Each gate is an outer edge. The first runs against the order and the second with it, so both run upwards.
std::optional<Realization> between_gates(const CircleGraph& path, const Request& request, const Run& run) {
  if (!request.asked.gates) return std::nullopt;
  const auto [first, second] = *request.asked.gates;
  const auto place = [](const CircleGraph& circle, Vertex v) {
    return static_cast<Vertex>(std::ranges::find(circle.order, v) - circle.order.begin());
  };
  if (place(path, first.u) == path.size() || (request.insists_on_root && first.u != path.order.front()))
    return std::nullopt;
  const CircleGraph rooted = rotated(path, place(path, first.u));
  const Vertex last = place(rooted, second.u);
  if (rooted.order.back() != first.v || place(rooted, second.v) != last + 1 || !can_end_at(rooted, last))
    return std::nullopt;
  return draw_outerpath(rooted, run, last);
}

Realization by_outerpath(const CircleGraph& circle, const Request& request, const Run& run) {
  CircleGraph path = frame_of(circle, request, run);
  if (const std::string why = why_no_outerpath(path, *request.labels); !why.empty()) {
    throw NotDrawable((request.has_crossings ? "the outer frame is no outerpath: " : "not an outerpath: ") +
                      why + "; -a diameter draws it");
  }
  if (std::optional<Realization> block = between_gates(path, request, run))
    return named(std::move(*block), "outerpath", "theorem12");
  if (request.insists_on_root && !starts_at_an_end(path)) {
    throw InputError(
        "the root of an outerpath must be an outer edge of an end face that touches that face's internal "
        "edge");
  }
  path = rooted_at_an_end(path);
  if (!request.triangulates) return named(draw_outerpath(path, run), "outerpath", "theorem12");
  if (circle.size() > 3) {
    const auto first =
        static_cast<Vertex>(std::ranges::find(circle.order, path.order.front()) - circle.order.begin());
    path = rooted_at_an_end(triangulate_frame(path, rotated(circle, first), run));
  }
  return named(draw_outerpath(path, run), "outerpath", "corollary13");
}

Realization by_diameter(const CircleGraph& circle, const Request& request, const Run& run) {
  return named(draw_by_diameter(frame_of(circle, request, run), request.asked, run), "diameter",
               request.has_crossings ? "theorem18" : "theorem15");
}

Realization by_the_smaller(const CircleGraph& circle, Request request, const Run& run) {
  if (!suits_outerpath(circle, request)) return by_diameter(circle, request, run);
  request.insists_on_root = false;
  const Run unobserved{run.as_printed};
  Realization path = by_outerpath(circle, request, unobserved);
  Realization wedges = by_diameter(circle, request, unobserved);
  const bool path_wins = area(path.points) <= area(wedges.points);
  if (run.observer != nullptr) return (path_wins ? by_outerpath : by_diameter)(circle, request, run);
  return std::move(path_wins ? path : wedges);
}

}  // namespace

bool suits_outerpath(const CircleGraph& circle, const Request& request) {
  return why_no_outerpath(frame_of(circle, request, {}), *request.labels).empty();
}

Realization draw_literally(const CircleGraph& circle, const Request& request, const Run& run) {
  if (request.algorithm == Algorithm::convex) return named(draw_convex(circle, run), "convex", "theorem2");
  if (request.algorithm == Algorithm::outerpath) return by_outerpath(circle, request, run);
  if (request.algorithm == Algorithm::diameter) return by_diameter(circle, request, run);
  if (request.algorithm == Algorithm::strict) return by_the_smaller(circle, request, run);
  return named(draw_polygon(circle, run), "polygon", "polygon");
}

}  // namespace outerdraw::reference
