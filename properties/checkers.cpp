// The checkers against their definitions, and against each other, on any drawing.
#include <algorithm>
#include <set>

#include "graph/exact.hpp"
#include "properties/claim.hpp"
#include "properties/generators/drawing_edits.hpp"
#include "properties/generators/hard_cases.hpp"
#include "properties/oracles/plain_verdicts.hpp"

namespace outerdraw::properties {
namespace {

std::set<std::set<Vertex>> crossing_ends(const checkers::Contacts& contacts) {
  std::set<std::set<Vertex>> ends;
  for (const auto& [e, f] : contacts.crossings) ends.insert({e.u, e.v, f.u, f.v});
  return ends;
}

/// Whether the witness, taken alone, is a defect to the test of all pairs too.
bool is_real(const checkers::Defect& defect, const Graph& graph, const Coordinates& coordinates) {
  std::set<Vertex> involved(defect.vertices.begin(), defect.vertices.end());
  for (const Edge edge : defect.edges) {
    if (std::ranges::count(graph.edges(), edge) + std::ranges::count(graph.edges(), Edge{edge.v, edge.u}) ==
        0)
      return false;
    involved.insert({edge.u, edge.v});
  }
  const auto number = [&](Vertex v) {
    return static_cast<Vertex>(std::distance(involved.begin(), involved.find(v)));
  };
  Coordinates points;
  for (const Vertex v : involved) points.set(number(v), coordinates.x(v), coordinates.y(v));
  std::vector<Edge> edges = defect.edges;
  for (Edge& edge : edges) edge = {number(edge.u), number(edge.v)};
  return checkers::contacts_of_all_pairs({involved.size(), std::move(edges)}, points).defect.has_value();
}

void sweep_agrees(Audit& audit) {
  const Graph& graph = audit.given().graph;
  const Coordinates coordinates = audit.given().coordinates.value_or(Coordinates());
  const checkers::Contacts swept = checkers::arrange(graph, coordinates).contacts;
  const checkers::Contacts paired = checkers::contacts_of_all_pairs(graph, coordinates);
  if (swept.defect)
    return audit.require("the sweep's defect is one",
                         paired.defect && is_real(*swept.defect, graph, coordinates));
  audit.require("the sweep misses no defect", !paired.defect);
  if (paired.defect) return;
  audit.require("the crossings are the same", swept.crossings.size() == paired.crossings.size() &&
                                                  crossing_ends(swept) == crossing_ends(paired));
}

void definitions_agree(Audit& audit) {
  const Document& drawing = audit.given();
  if (!PlainVerdicts::takes(drawing)) return;
  PlainVerdicts plain(drawing);
  const bool allow_mirror = drawing.graph.edges().size() % 3 == 0;
  const checkers::Judged judged(drawing, {.allow_mirror = allow_mirror});
  for (std::size_t i = 0; i < verdict_count; ++i) {
    const auto property = static_cast<Property>(i);
    const std::optional<bool> holds = plain.holds(property, allow_mirror);
    if (!holds) continue;
    const checkers::Objection objection = checkers::judge(judged, property);
    audit.require(property_name(property), *holds != objection.has_value(), [&] {
      return objection ? "its definition holds, but the checker says: " + objection->message
                       : "the checker accepts what its definition rejects";
    });
  }
}

void arithmetics_agree(Audit& audit) {
  Document drawing = audit.given();
  if (drawing.graph.vertex_count() < 2 || !drawing.coordinates || !drawing.coordinates->is_machine()) return;
  const Coordinates rationals = ExactPoints::promoted(*drawing.coordinates);
  Properties all;
  for (std::size_t i = 0; i < verdict_count; ++i) all.push_back(static_cast<Property>(i));
  drawing.parameters = {
      Edge{0, 1}, std::array{Edge{0, 1}, Edge{1, 0}}, 3, std::int64_t{1} << 60, {1, 2}, "diameter", "", ""};
  const Report fast = check(drawing, all);
  drawing.coordinates = rationals;
  const Report exact = check(drawing, all);
  audit.require("the verdicts are the same",
                std::ranges::equal(fast.verdicts, exact.verdicts, {}, &Verdict::holds, &Verdict::holds));
  audit.require("the messages are the same", std::ranges::equal(fast.violations, exact.violations, {},
                                                                &Violation::message, &Violation::message));
}

void verdicts_survive_a_turn(Audit& audit) {
  using enum Property;
  const std::optional<Coordinates>& coordinates = audit.given().coordinates;
  if (!coordinates || !coordinates->is_machine()) return;
  const Properties all{outer_1_planar, outerplanar, internally_convex, convex, embedding};
  Document turned = audit.given();
  std::vector<Point> points = coordinates->points();
  for (Point& p : points) p = {-p.y, p.x};
  turned.coordinates = Coordinates(std::move(points));
  const Report before = check(audit.given(), all);
  const Report after = check(turned, all);
  for (std::size_t i = 0; i < all.size(); ++i)
    audit.require(property_name(all[i]), before.verdicts[i].holds == after.verdicts[i].holds);
}

/// Whether one of four rays leaves the vertex without meeting an edge. The coordinates are within ±10^4.
bool sees_out(const Draft& drawing, Vertex vertex) {
  const std::vector<Point>& at = drawing.points;
  const auto is_left = [](Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
  };
  return std::ranges::any_of(
      std::array<Point, 4>{{{100003, 1}, {-100003, 7}, {3, 100003}, {-5, -100003}}}, [&](Point far) {
        return std::ranges::none_of(drawing.edges, [&](Edge e) {
          return e.u != vertex && e.v != vertex &&
                 is_left(at[vertex], far, at[e.u]) != is_left(at[vertex], far, at[e.v]) &&
                 is_left(at[e.u], at[e.v], at[vertex]) != is_left(at[e.u], at[e.v], far);
        });
      });
}

void enclosed_vertex_sees_no_way_out(Audit& audit) {
  const std::optional<Coordinates>& coordinates = audit.given().coordinates;
  if (!coordinates || !coordinates->is_machine()) return;
  const Draft drawing(audit.given());
  const checkers::Judged judged(audit.given(), {});
  if (drawing.reach() > 10'000 || judged.arrangement().contacts.defect) return;
  if (const checkers::Objection enclosed = checkers::enclosed_vertex(judged, Property::outer_1_planar)) {
    audit.require("every ray from it meets an edge", !sees_out(drawing, enclosed->vertices.at(0)),
                  [&] { return enclosed->message; });
  }
}

}  // namespace

Claims checker_claims() {
  const std::vector in{Domain::any_drawing};
  constexpr std::string_view suite = "checkers";
  return {
      {"sweep",
       "The sweep finds the same contacts and crossings as a test of all pairs",
       in,
       {{{the_result}, sweep_agrees}},
       suite},
      {"definitions",
       "Every verdict is that of a plain statement of its definition, over all pairs",
       in,
       {{{the_result}, definitions_agree}},
       suite},
      {"arithmetic",
       "Machine integers and rationals give the same report on every property",
       in,
       {{{the_result}, arithmetics_agree}},
       suite},
      {"quarter-turn",
       "The verdicts on faces and on the embedding do not change when the drawing turns",
       in,
       {{{the_result}, verdicts_survive_a_turn}},
       suite},
      {"enclosed-vertex",
       "No ray leads out from a vertex that is said not to be on the outer face",
       in,
       {{{the_result}, enclosed_vertex_sees_no_way_out}},
       suite},
  };
}

}  // namespace outerdraw::properties
