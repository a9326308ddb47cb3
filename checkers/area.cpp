#include "checkers/area.hpp"

#include <bit>

#include "checkers/distances.hpp"
#include "checkers/interleaving.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

/// In the order of Bound.
constexpr std::array<std::string_view, 6> bound_names{"theorem2",  "theorem12", "corollary13",
                                                      "theorem15", "theorem18", "polygon"};

std::vector<Vertex> extremes(const Coordinates& coordinates, Dimension dimension) {
  return with_points(coordinates, [&](const auto& points) {
    const auto [low, high] = std::minmax_element(
        points.begin(), points.end(),
        [&](const auto& p, const auto& q) { return dimension == Dimension::width ? p.x < q.x : p.y < q.y; });
    return std::vector{static_cast<Vertex>(low - points.begin()), static_cast<Vertex>(high - points.begin())};
  });
}

Objection compare(const Judged& judged, Bound bound, std::int64_t parameter,
                  const std::string& parameter_text) {
  const Vertex n = judged.graph().vertex_count();
  const SizeLimit limit = size_limit(bound, n, parameter);
  const std::string source = fmt::format("{} for n = {}{}", bound_name(bound), n, parameter_text);
  if (judged.parameters().best.empty()) {
    Objection objection = oversize(judged, Property::area, Dimension::width, limit.width, source);
    return objection ? objection : oversize(judged, Property::area, Dimension::height, limit.height, source);
  }
  // The best of several candidates inherits the area of the literal drawing, but not its shape.
  const Bounds box = bounds(judged.coordinates());
  const Rational allowed = Rational(limit.width) * limit.height;
  if (box.width() * box.height() <= allowed) return std::nullopt;
  return Violation{Property::area,
                   fmt::format("the area {} exceeds {}, the bound of {}",
                               number_text(box.width() * box.height()), number_text(allowed), source),
                   extremes(judged.coordinates(), Dimension::width)};
}

Objection compare_by_face_size(const Judged& judged) {
  if (Objection not_planar = check_planar(judged, Property::planar)) return not_planar;
  std::size_t k = 3;
  for (const Dart dart : judged.arrangement().bounded_faces())
    k = std::max(k, judged.arrangement().face(dart).size());
  return compare(judged, Bound::theorem12, static_cast<std::int64_t>(k), fmt::format(", k = {}", k));
}

/// The limit grows with d, so the exact diameter is needed only when an estimate cannot decide.
Objection compare_by_diameter(const Judged& judged, Bound bound) {
  const std::int64_t estimate =
      diameter_estimate(judged.graph(), judged.parameters().root.value_or(Edge()).u);
  if (!compare(judged, bound, estimate, "")) return std::nullopt;
  if (Objection objection = compare(judged, bound, 2 * estimate, fmt::format(", d <= {}", 2 * estimate)))
    return objection;
  const std::int64_t d = diameter(judged.graph());
  return compare(judged, bound, d, fmt::format(", d = {}", d));
}

}  // namespace

std::int64_t root_down(std::int64_t number) {
  std::int64_t root = 0;
  for (std::int64_t bit = std::int64_t{1} << (std::bit_width(static_cast<std::uint64_t>(number)) / 2);
       bit > 0; bit /= 2)
    root += (root + bit) * (root + bit) <= number ? bit : 0;
  return root;
}

std::size_t dual_tree_size(const Graph& graph, const std::optional<Order>& order) {
  // The extended weak dual tree has one node for each edge of the biconnected augmentation.
  return order ? graph.edges().size() + missing_cycle_edges(graph, *order)
               : 2 * std::size_t{graph.vertex_count()} - 3;
}

std::int64_t lemma4_height(std::size_t d) {
  return root_down(4 * inverse_delta * inverse_delta * static_cast<std::int64_t>(d));
}

std::string_view bound_name(Bound bound) { return bound_names.at(static_cast<std::size_t>(bound)); }

Bound bound_of(const Parameters& parameters) {
  if (parameters.bound.empty()) {
    if (parameters.algorithm == "outerpath") return Bound::theorem12;
    if (parameters.algorithm == "diameter" || parameters.algorithm == "strict") return Bound::theorem15;
    return parameters.algorithm == "polygon" ? Bound::polygon : Bound::theorem2;
  }
  return static_cast<Bound>(index_of_name(bound_names, parameters.bound, "bound"));
}

SizeLimit size_limit(Bound bound, std::int64_t n, std::int64_t parameter) {
  if (n < 2) return {1, 1};
  if (bound == Bound::theorem2) return {n, lemma4_height(static_cast<std::size_t>(2 * n - 3))};
  if (bound == Bound::theorem12 || bound == Bound::corollary13) {
    const std::int64_t k = bound == Bound::corollary13 ? 4 : parameter;
    return {(2 * k - 5) * (n - 1) + 1, 4 * k - 10};
  }
  if (bound == Bound::polygon) {
    const std::int64_t half = (n + 1) / 2;
    const std::int64_t side = 1 + half * (root_down(2 * half - 1) + 1);
    return {side, side};
  }
  const std::int64_t d = bound == Bound::theorem18 ? 2 * parameter : parameter;
  return {12 * n * d, 8 * d + 1};
}

Objection oversize(const Judged& judged, Property property, Dimension dimension, std::int64_t limit,
                   std::string_view source) {
  const Bounds box = bounds(judged.coordinates());
  const Rational size = dimension == Dimension::width ? box.width() : box.height();
  if (size <= limit) return std::nullopt;
  return Violation{
      property,
      fmt::format("the {} {} exceeds {}, the bound of {}", dimension == Dimension::width ? "width" : "height",
                  number_text(size), limit, source),
      extremes(judged.coordinates(), dimension)};
}

Objection check_area(const Judged& judged, Property /*property*/) {
  const Bound bound = bound_of(judged.parameters());
  if (bound == Bound::theorem12) return compare_by_face_size(judged);
  if (bound == Bound::theorem15 || bound == Bound::theorem18) return compare_by_diameter(judged, bound);
  return compare(judged, bound, 0, "");
}

}  // namespace outerdraw::checkers
