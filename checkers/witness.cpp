#include "checkers/witness.hpp"

#include "checkers/judged.hpp"
#include "checkers/kernel.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

using ExactPoint = BasicPoint<Rational>;

class WitnessWriter {
 public:
  WitnessWriter(const Document& drawing, const Order& order)
      : judged_(drawing, {}), place_(positions(order, drawing.graph.vertex_count(), drawing.labels)) {
    with_points(judged_.coordinates(), [&](const auto& points) {
      for (const auto& [x, y] : points) at_.push_back({x, y});
    });
  }

  [[nodiscard]] std::optional<std::string> against(Property property) const {
    using enum Property;
    if (property == embedding) return wrong_rotation();
    const bool is_strict = is_among(property, {internally_strictly_convex, strictly_convex});
    const bool is_of_faces = is_strict || is_among(property, {internally_convex, convex});
    if (!is_of_faces && !is_among(property, {planar, outerplanar})) return std::nullopt;
    if (const Objection contact = judge(judged_, planar)) {
      std::vector<Vertex> named = contact->vertices;
      for (const auto [u, v] : contact->edges) named.insert(named.end(), {u, v});
      named.resize(4 - contact->vertices.size());  // An overlap names a second edge.
      return std::array{"crossing", "in-edge", "same-point"}.at(contact->vertices.size()) + words(named);
    }
    const Objection fault = judge(judged_, is_strict     ? internally_strictly_convex
                                           : is_of_faces ? internally_convex
                                                         : property);
    if (!fault) return std::nullopt;
    const Vertex v = fault->vertices.front();
    if (!is_of_faces) return "enclosed" + words({v}) + words(fence_around(at_[v], v));
    const ExactPoint q = in_wide_angle(v, fault->edges);
    return fmt::format("wide-angle{} {} {}{}", words({v}), q.x.str(), q.y.str(),
                       words(fence_around(q, none)));
  }

 private:
  [[nodiscard]] std::string words(const std::vector<Vertex>& vertices) const {
    std::string text;
    for (const Vertex v : vertices) text += fmt::format(" {}", place_[v]);
    return text;
  }

  /// The outer boundary of a component that has the point inside, and misses that vertex.
  [[nodiscard]] std::vector<Vertex> fence_around(const ExactPoint& q, Vertex missed) const {
    const Arrangement& drawn = judged_.arrangement();
    std::vector<bool> seen(drawn.dart_count());
    for (Dart dart = 0; dart < drawn.dart_count(); ++dart) {
      if (!drawn.outer[dart] || seen[dart]) continue;
      drawn.mark_face(dart, seen);
      std::vector<Vertex> fence = drawn.face(dart);
      bool is_inside = false;
      for (std::size_t i = 0; i < fence.size(); ++i) {
        const ExactPoint& a = at_[fence[i]];
        const ExactPoint& b = at_[fence[(i + 1) % fence.size()]];
        if ((a.y > q.y) != (b.y > q.y) && (turn(a, b, q) > 0) == (b.y > a.y)) is_inside = !is_inside;
      }
      if (is_inside && std::ranges::count(fence, missed) == 0) return fence;
    }
    return {};
  }

  /// A point in the angle at v, which is left of the two edges. Without them, v is the first vertex of a
  /// hole. The point is so near to v that no line through two grid points of the drawing comes between.
  [[nodiscard]] ExactPoint in_wide_angle(Vertex v, const std::vector<Edge>& corner) const {
    const Bounds box = bounds(judged_.coordinates());
    const Rational span = box.width() + box.height();
    ExactPoint way{-span, -1};
    if (!corner.empty()) {
      const ExactPoint& before = at_[corner.front().u];
      const ExactPoint& after = at_[corner.back().v];
      way = {before.y - after.y, after.x - before.x};
      if (before == after) way = {at_[v].x - before.x, at_[v].y - before.y};
    }
    const Rational length = abs(way.x) + abs(way.y);
    const Rational shortening = 2 * length * (length + span);
    return {at_[v].x + way.x / shortening, at_[v].y + way.y / shortening};
  }

  /// Three edges at a vertex that follow each other in the order, and not in the drawing.
  [[nodiscard]] std::optional<std::string> wrong_rotation() const {
    const Vertex n = judged_.graph().vertex_count();
    const Buckets<Vertex> around = neighbours(judged_.graph());
    for (Vertex v = 0; v < n; ++v) {
      std::vector<Vertex> ends(around[v].begin(), around[v].end());
      std::ranges::sort(ends, {}, [&](Vertex w) { return (place_[w] + n - place_[v]) % n; });
      const auto turns_left = [&](Vertex from, Vertex to) {
        return turn(at_[v], at_[from], at_[to]) > 0 ? 1 : 0;
      };
      for (std::size_t i = 2; i < ends.size(); ++i) {
        if (turns_left(ends[0], ends[i - 1]) + turns_left(ends[i - 1], ends[i]) +
                turns_left(ends[i], ends[0]) <
            2)
          return "rotation" + words({v, ends[0], ends[i - 1], ends[i]});
      }
    }
    return std::nullopt;
  }

  Judged judged_;
  std::vector<Vertex> place_;
  std::vector<ExactPoint> at_;
};

}  // namespace

std::optional<std::string> witness_against(const Document& drawing, Property property, const Order& order) {
  const std::optional<std::string> fault = WitnessWriter(drawing, order).against(property);
  return fault ? std::optional("witness " + *fault + '\n') : std::nullopt;
}

}  // namespace outerdraw::checkers
