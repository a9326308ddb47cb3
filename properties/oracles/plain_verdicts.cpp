#include "properties/oracles/plain_verdicts.hpp"

#include "graph/basics.hpp"

namespace outerdraw::properties {

PlainVerdicts::PlainVerdicts(const Document& drawing)
    : drawing_(drawing),
      n_(drawing.graph.vertex_count()),
      edges_(drawing.graph.edges()),
      plane_(drawing.graph, coordinates_of(drawing)) {
  if (drawing.order) place_ = positions(*drawing.order, n_);
}

std::optional<Edge> PlainVerdicts::root_for(Property property) const {
  using enum Property;
  if (drawing_.parameters.root || !drawing_.order) return drawing_.parameters.root;
  const Order& order = *drawing_.order;
  return is_among(property, {P1, P2, P2_faces, P3, P4, height_recurrence})
             ? Edge{order.front(), order.back()}
             : Edge{order.back(), order.front()};
}

bool PlainVerdicts::is_separated(Property property, Edge root) const {
  const Vertex u = root.u;
  const Vertex v = root.v;
  const Rational below = at(u).y - 1;
  return property == Property::P1 ? at(u).y == at(v).y : for_all_vertices([&](Vertex w) {
    if (property == Property::P4) return (w == u || at(u).x < at(w).x) && (w == v || at(w).x < at(v).x);
    if (w == u || w == v) return true;
    return property == Property::P3 ? at(w).y <= below
                                    : at(w).y == below || (!is_edge(u, w) && !is_edge(v, w));
  });
}

std::optional<bool> PlainVerdicts::is_block(Property property) const {
  const std::optional<std::array<Edge, 2>>& gates = drawing_.parameters.gates;
  if (!gates) return std::nullopt;
  if (!std::ranges::all_of(*gates, [&](Edge gate) { return is_edge(gate.u, gate.v); })) return false;
  if (property == Property::B1)
    return std::ranges::all_of(*gates, [&](Edge gate) {
      return at(gate.u).x == at(gate.v).x && at(gate.u).y == 0 && at(gate.v).y == 1;
    });
  const Edge gate = property == Property::B2 ? gates->front() : gates->back();
  return for_all_vertices([&](Vertex w) {
    return w == gate.u || w == gate.v ||
           (property == Property::B2 ? at(w).x > std::max(at(gate.u).x, at(gate.v).x)
                                     : at(w).x < std::min(at(gate.u).x, at(gate.v).x));
  });
}

std::optional<bool> PlainVerdicts::is_in_wedge(Property property, Edge root) const {
  using enum Property;
  const Parameters& given = drawing_.parameters;
  const std::int64_t a = given.a.value_or(0);
  const std::int64_t b = given.b.value_or(0);
  if (a < 1 || a > b || b > std::int64_t{1} << 60) return std::nullopt;
  const std::vector<std::int64_t>& z = given.sigma;
  const bool is_side = property == S1 || property == S2 || (property != T1 && property != T2 && !z.empty());
  const Vertex low = is_side ? root.v : root.u;
  const auto from_low = [&](Vertex w) {
    return BasicPoint<Rational>{at(w).x - at(low).x, at(w).y - at(low).y};
  };
  const BasicPoint<Rational> sigma = from_low(is_side ? root.u : root.v);
  if (property == T1) return sigma.y == 1 && a <= sigma.x && sigma.x <= b;
  if (property == S1) {
    if (z.empty() || z.size() > 2 || z.front() < 1 || z.back() >= a || (z.size() == 2 && z[0] >= z[1]))
      return std::nullopt;
    return sigma.y == z.size() && sigma.x == z.front() + (z.size() == 2 ? z.back() : 0);
  }
  if (property == width_property || property == height_property) {
    const std::vector<std::int64_t> distance = distances()[low];
    return for_all_vertices([&](Vertex w) {
      return distance[w] == none ||
             (property == width_property ? at(w).x <= at(low).x + Rational(2 * distance[w]) * b
                                         : at(w).y <= at(low).y + 2 * distance[w]);
    });
  }
  if (sigma.y <= 0) return std::nullopt;  // There is no such region.
  // In each row, the region lies between the half-line from the lower end, and σ with the half-line that goes
  // on from it.
  const auto is_inside = [&](const BasicPoint<Rational>& p) {
    const Rational bent =
        p.y <= sigma.y ? sigma.x * p.y / sigma.y : sigma.x + (p.y - sigma.y) * (is_side ? a : b);
    return p.y >= 0 && (is_side ? bent <= p.x && p.x <= p.y * b : p.y * a <= p.x && p.x <= bent);
  };
  return for_all_vertices([&](Vertex w) { return is_inside(from_low(w)); }) &&
         std::ranges::all_of(edges_, [&](Edge edge) {
           const BasicPoint<Rational> p = from_low(edge.u);
           const BasicPoint<Rational> q = from_low(edge.v);
           return (p.y - sigma.y) * (q.y - sigma.y) >= 0 ||
                  is_inside({p.x + (q.x - p.x) * (sigma.y - p.y) / (q.y - p.y), sigma.y});
         });
}

std::optional<bool> PlainVerdicts::holds(Property property, bool allow_mirror) {
  using enum Property;
  if (property == grid) return is_on_grid();
  if (property == planar) return plane_.is_planar();
  if (property == outerplanar) return plane_.is_planar() && has_all_outside();
  if (property == outer_1_planar) return plane_.is_1_planar() && has_all_outside();
  if (is_among(property, {internally_convex, internally_strictly_convex, convex, strictly_convex}))
    return is_convex(property == internally_strictly_convex || property == strictly_convex,
                     property == convex || property == strictly_convex);
  if (property == area) return is_within_area();
  if (is_among(property, {B1, B2, B3})) return is_block(property);
  if ((property == embedding || property == height_recurrence) && !drawing_.order) return std::nullopt;
  if (property == embedding) {
    std::vector<Vertex> mirrored = place_;
    for (Vertex& each : mirrored) each = n_ - 1 - each;
    return keeps_order(place_) || (allow_mirror && keeps_order(mirrored));
  }
  if (n_ < 2) return true;  // The paper starts at one edge.
  if (property == W) return fills_lines(&BasicPoint<Rational>::x);
  if (property == H) return fills_lines(&BasicPoint<Rational>::y) && is_within_lemma4();
  const std::optional<Edge> root = root_for(property);
  if (!root) return std::nullopt;
  if (property == P2_faces) return has_root_faces_below(*root);
  if (property == height_recurrence) return is_within_recurrence(*root);
  return is_among(property, {P1, P2, P3, P4}) ? is_separated(property, *root) : is_in_wedge(property, *root);
}

}  // namespace outerdraw::properties
