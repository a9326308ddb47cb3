#include "agreement.hpp"

#include <algorithm>
#include <outerdraw/check.hpp>
#include <set>

#include "arrangement.hpp"
#include "exact.hpp"

namespace outerdraw::properties {
namespace {

using namespace checkers;

std::set<std::set<Vertex>> crossing_ends(const Contacts& contacts) {
  std::set<std::set<Vertex>> ends;
  for (const auto& [e, f] : contacts.crossings) ends.insert({e.u, e.v, f.u, f.v});
  return ends;
}

bool is_real(const Defect& defect, const Graph& graph, const Coordinates& coordinates) {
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
  return contacts_of_all_pairs({involved.size(), std::move(edges)}, points).defect.has_value();
}

}  // namespace

std::string compare_sweep_with_oracle(const Graph& graph, const Coordinates& coordinates) {
  const Contacts swept = arrange(graph, coordinates).contacts;
  const Contacts paired = contacts_of_all_pairs(graph, coordinates);
  if (swept.defect)
    return paired.defect && is_real(*swept.defect, graph, coordinates)
               ? ""
               : "the sweep reports a defect that is none";
  if (paired.defect) return "the sweep misses a defect";
  return swept.crossings.size() == paired.crossings.size() && crossing_ends(swept) == crossing_ends(paired)
             ? ""
             : "the crossings differ";
}

std::string compare_arithmetics(Document drawing) {
  if (drawing.graph.vertex_count() < 2 || !drawing.coordinates) return {};
  const Coordinates rationals = ExactPoints::promoted(*drawing.coordinates);
  Properties all;
  for (int i = 0; i <= static_cast<int>(Property::height_recurrence); ++i)
    all.push_back(static_cast<Property>(i));
  drawing.parameters = {
      Edge{0, 1}, std::array{Edge{0, 1}, Edge{1, 0}}, 3, std::int64_t{1} << 60, {1, 2}, "diameter", "", ""};
  const Report fast = check(drawing, all);
  drawing.coordinates = rationals;
  const Report exact = check(drawing, all);
  const bool agree =
      std::ranges::equal(fast.verdicts, exact.verdicts, {}, &Verdict::holds, &Verdict::holds) &&
      std::ranges::equal(fast.violations, exact.violations, {}, &Violation::message, &Violation::message);
  return agree ? "" : "machine integers and rationals disagree";
}

}  // namespace outerdraw::properties
