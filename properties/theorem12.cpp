// Section 4.1: Theorem 12, with Lemmas 9 to 11 and Properties 2 and 3, at every face and every block.
#include <outerdraw/generate.hpp>

#include "properties/claim.hpp"
#include "properties/edge_changes.hpp"

namespace outerdraw::properties {
namespace {

/// The face v_1, ..., v_h of Lemma 9 or 10. The paper numbers it clockwise, and a step counter-clockwise.
struct LemmaFace {
  explicit LemmaFace(const Audit& audit)
      : points(audit.points()),
        h(std::ssize(points)),
        x2(audit.value("x2")),
        i(audit.step().values.contains("i") ? audit.value("i") : 0) {}

  Point& v(std::int64_t j) { return points.at(place(j)); }
  [[nodiscard]] Point v(std::int64_t j) const { return points.at(place(j)); }
  [[nodiscard]] std::size_t place(std::int64_t j) const { return static_cast<std::size_t>((h - j + 1) % h); }
  [[nodiscard]] bool starts_as_given() const { return v(1) == Point{0, 0} && v(2) == Point{x2, 1}; }
  /// The largest x of Lemma 9's face with so many vertices.
  [[nodiscard]] std::int64_t reach(std::int64_t size) const {
    return std::max(x2 * (size - 2) + (size - 3) * (size - 2) / 2, x2 + size - 2);
  }

  std::vector<Point> points;
  std::int64_t h;
  std::int64_t x2;
  std::int64_t i;  ///< Lemma 10's gate is (v_i, v_{i+1}).
};

Clause of_face(std::string_view step, std::string_view name, bool (*holds)(const LemmaFace&)) {
  return {{step}, [=](Audit& audit) { audit.require(name, holds(LemmaFace(audit))); }};
}

void property2(Audit& audit) {
  LemmaFace f(audit);
  f.v(f.h) = {f.v(f.h).x + (f.x2 + f.h) % 4, f.v(f.h).y - f.x2 % 3};
  audit.require_of("Property 2", std::move(f.points), {Property::strictly_convex, Property::embedding});
}

void property3(Audit& audit) {
  LemmaFace f(audit);
  for (const std::int64_t j : {f.i, f.i + 1}) f.v(j).x += f.h;
  audit.require_of("Property 3", std::move(f.points), {Property::strictly_convex, Property::embedding});
}

void fan_decomposition(Audit& audit) {
  require_embedded(audit);
  const std::vector<Edge>& gates = audit.step().marks.at("gate");
  const auto touch = [](Edge outer, Edge inner) { return outer.u >= inner.u || inner.v >= outer.v; };
  audit.require("an outerpath whose gates share no vertex",
                belongs(audit.drawing().graph, GraphClass::outerpath) &&
                    std::ranges::adjacent_find(gates, touch) == gates.end());
}

/// At each block, and at the whole. The result has no gates if the last one is at the vertex that was added.
std::vector<Clause> at_gates(Property property) {
  return {{{"block", "blocks"}, has({property})}, on_result_of("theorem12", [property](Audit& audit) {
            if (audit.drawing().parameters.gates) audit.require(property);
          })};
}

}  // namespace

Claims theorem12_claims() {
  using enum Property;
  const std::vector in{Domain::outerpath, Domain::corollary13};  // The corollary goes through the same steps.
  const Properties drawn{outerplanar, embedding, internally_strictly_convex};
  constexpr std::string_view lemma9 = "slanted-face";
  constexpr std::string_view lemma10 = "gate-face";
  return {
      {"theorem12",
       "Every outerpath gets an internally-strictly-convex grid drawing that keeps its embedding",
       in,
       {{{"fans"}, fan_decomposition},
        {{"blocks"}, has(drawn)},
        on_result_of("theorem12", [drawn](Audit& audit) { require_drawing_of_given(audit, drawn); })}},

      {"lemma9", "A slanted face is strictly convex", in, {{{lemma9}, has({strictly_convex, embedding})}}},
      {"I1",
       "It starts with the given segment, from (0, 0) to (x(v_2), 1)",
       in,
       {of_face(lemma9, "I.1", [](const LemmaFace& f) { return f.x2 >= 0 && f.starts_as_given(); })}},
      {"I2",
       "v_h is at (x(v_2) + h - 2, 1)",
       in,
       {of_face(lemma9, "I.2", [](const LemmaFace& f) { return f.v(f.h) == Point{f.x2 + f.h - 2, 1}; })}},
      {"I3",
       "The other vertices are right of the line through v_1 and v_2",
       in,
       {of_face(lemma9, "I.3",
                [](const LemmaFace& f) {
                  return std::all_of(f.points.begin() + 1, f.points.end() - 1,
                                     [&](Point p) { return p.x > f.x2 * p.y; });
                })}},
      {"I4",
       "Its width is as printed, or reaches v_h where that is further right",
       in,
       {of_face(lemma9, "I.4, corrected",
                [](const LemmaFace& f) { return size_of(f.points).x == f.reach(f.h) + 1; })}},
      {"I5",
       "Its height is h - 1",
       in,
       {of_face(lemma9, "I.5", [](const LemmaFace& f) { return size_of(f.points).y == f.h - 1; })}},
      {"property2", "It stays strictly convex when v_h moves right or down", in, {{{lemma9}, property2}}},

      {"lemma10",
       "A face that ends in a gate is strictly convex",
       in,
       {{{lemma10}, has({strictly_convex, embedding})}}},
      {"J1",
       "It starts with the given segment",
       in,
       {of_face(lemma10, "J.1",
                [](const LemmaFace& f) { return f.i >= 3 && f.i < f.h && f.starts_as_given(); })}},
      {"J2",
       "Its gate is upright, from y = 0 to y = 1, and right of v_2",
       in,
       {of_face(lemma10, "J.2",
                [](const LemmaFace& f) {
                  return f.v(f.i).x > f.x2 && f.v(f.i).y == 1 && f.v(f.i + 1) == Point{f.v(f.i).x, 0};
                })}},
      {"J3",
       "Its width is 2 more than the reach of the wider of its halves",
       in,
       {of_face(lemma10, "J.3, corrected",
                [](const LemmaFace& f) {
                  return size_of(f.points).x ==
                         2 + std::max({f.reach(f.i), (f.h - f.i - 1) * (f.h - f.i) / 2, f.h - f.i});
                })}},
      {"J4",
       "Its height is h - 2",
       in,
       {of_face(lemma10, "J.4", [](const LemmaFace& f) { return size_of(f.points).y == f.h - 2; })}},
      {"property3", "It stays strictly convex when its gate moves right", in, {{{lemma10}, property3}}},

      {"lemma11", "Each fan gets an internally-strictly-convex block drawing", in, {{{"block"}, has(drawn)}}},
      {"B1", "Both gates run straight up from y = 0 to y = 1", in, at_gates(B1)},
      {"B2", "The first gate alone is leftmost", in, at_gates(B2)},
      {"B3", "The second gate alone is rightmost", in, at_gates(B3)},
      {"theorem12-area",
       "The width is at most (2k - 5)(n - 1) + 1, and the height at most 4k - 10",
       in,
       {{{"block", "blocks"}, has({area})}, on_result_of("theorem12", require_area)}},
  };
}

}  // namespace outerdraw::properties
