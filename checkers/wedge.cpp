// T1, T2, S1, S2 and the width and height properties: the top and side drawings of Theorem 15.
#include "checkers/distances.hpp"
#include "checkers/judged.hpp"
#include "checkers/kernel.hpp"
#include "checkers/regions.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

/// The parameters of a top drawing, or of a side drawing, where the lower end of σ is v.
struct Wedge {
  Wedge(const Judged& judged, Property property, bool side)
      : root(judged.root(property)), lower(side ? root.v : root.u), upper(side ? root.u : root.v) {
    const Parameters& given = judged.parameters();
    if (!given.a || !given.b) throw judged.lacks(property, R"(a" and "b)", "--slopes A B");
    a = *given.a;
    b = *given.b;
    if (a < 1 || a > b || b > max_parameter)
      throw InputError(fmt::format("a = {} and b = {} do not satisfy 1 <= a <= b <= 2^60", a, b));
  }
  Edge root;
  Vertex lower;
  Vertex upper;
  std::int64_t a = 0;
  std::int64_t b = 0;
};

template <class Points>
auto offset(const Points& at, Vertex from, Vertex to) {
  return BasicPoint<decltype(widen(at[to].x))>{widen(at[to].x - at[from].x), widen(at[to].y - at[from].y)};
}

/// The segment σ that Σ prescribes.
Point prescribed(const Judged& judged, const Wedge& wedge) {
  const std::vector<std::int64_t>& widths = judged.parameters().sigma;
  if (widths.empty()) throw judged.lacks(Property::S1, "sigma", "--sigma Z1[,Z2]");
  if (widths.size() > 2 || widths.front() < 1 || widths.back() >= wedge.a ||
      (widths.size() == 2 && widths[0] >= widths[1])) {
    throw InputError("sigma must be one width with 0 < s < a, or two with 0 < z1 < z2 < a");
  }
  return widths.size() == 1 ? Point{widths[0], 1} : Point{widths[0] + widths[1], 2};
}

template <class Points>
Objection root_segment(const Judged& judged, Property property, const Wedge& wedge, const Points& at) {
  const auto sigma = offset(at, wedge.lower, wedge.upper);
  std::string wanted;
  if (property == Property::T1) {
    if (sigma.y == 1 && sigma.x >= wedge.a && sigma.x <= wedge.b) return std::nullopt;
    wanted = fmt::format("s x 1 with {} <= s <= {}", wedge.a, wedge.b);
  } else {
    const Point expected = prescribed(judged, wedge);
    if (sigma.x == expected.x && sigma.y == expected.y) return std::nullopt;
    wanted = fmt::format("{} x {}", expected.x, expected.y);
  }
  return Violation{property,
                   fmt::format("the segment from {} to {} does not rise to the right by {}",
                               judged.placed(wedge.lower), judged.placed(wedge.upper), wanted),
                   {wedge.root.u, wedge.root.v},
                   {wedge.root}};
}

/// The edges need a look too, since the top region is not convex: its one reflex corner is v.
template <class Points>
Objection containment(const Judged& judged, Property property, const Wedge& wedge, const Points& at) {
  const auto sigma = offset(at, wedge.lower, wedge.upper);
  using Wide = decltype(sigma.x);
  const auto violation = [&](const std::string& what, std::vector<Vertex> vertices, std::vector<Edge> edges) {
    return Violation{
        property,
        fmt::format("{} leaves the region between the slopes 1/{} and 1/{}", what, wedge.a, wedge.b),
        std::move(vertices), std::move(edges)};
  };
  const auto contains = property == Property::T2 ? in_top_region<Wide> : in_side_region<Wide>;
  for (Vertex w = 0; w < at.size(); ++w) {
    if (!contains(offset(at, wedge.lower, w), sigma, Wide(wedge.a), Wide(wedge.b)))
      return violation("vertex " + judged.placed(w), {w}, {});
  }
  for (const Edge edge : judged.graph().edges()) {
    const auto& corner = at[wedge.upper];
    const auto [low, high] = at[edge.u].y < at[edge.v].y ? edge : Edge{edge.v, edge.u};
    if (at[low].y >= corner.y || at[high].y <= corner.y) continue;
    const auto side = turn(at[low], at[high], corner);
    if (property == Property::T2 ? side > 0 : side < 0)
      return violation("edge " + judged.name(edge), {}, {edge});
  }
  return std::nullopt;
}

template <class Points>
Objection reach(const Judged& judged, Property property, const Wedge& wedge, const Points& at) {
  const bool across = property == Property::width_property;
  const std::int64_t stride = across ? 2 * wedge.b : 2;
  Distances distances(judged.graph());
  for (const Vertex w : distances.search_from(wedge.lower)) {
    const auto way = offset(at, wedge.lower, w);
    if ((across ? way.x : way.y) <= decltype(way.x)(stride) * distances[w]) continue;
    return Violation{
        property,
        fmt::format("vertex {} is more than {} * {} {} {}", judged.placed(w), stride, distances[w],
                    across ? "to the right of" : "above", judged.placed(wedge.lower)),
        {w, wedge.lower}};
  }
  return std::nullopt;
}

}  // namespace

Objection check_wedge(const Judged& judged, Property property) {
  if (judged.graph().vertex_count() < 2) return std::nullopt;
  const Wedge wedge(judged, property, property == Property::S1 || property == Property::S2);
  return with_points(judged.coordinates(), [&](const auto& points) {
    return property == Property::T1 || property == Property::S1
               ? root_segment(judged, property, wedge, points)
               : containment(judged, property, wedge, points);
  });
}

Objection check_reach(const Judged& judged, Property property) {
  if (judged.graph().vertex_count() < 2) return std::nullopt;
  const Wedge wedge(judged, property, !judged.parameters().sigma.empty());
  return with_points(judged.coordinates(),
                     [&](const auto& points) { return reach(judged, property, wedge, points); });
}

}  // namespace outerdraw::checkers
