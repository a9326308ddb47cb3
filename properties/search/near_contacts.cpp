#include "properties/search/near_contacts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checkers/kernel.hpp"
#include "graph/basics.hpp"
#include "graph/exact.hpp"

namespace outerdraw::properties {
namespace {

using ExactPoint = BasicPoint<Rational>;

Rational inner_product(const ExactPoint& origin, const ExactPoint& p, const ExactPoint& q) {
  return (p.x - origin.x) * (q.x - origin.x) + (p.y - origin.y) * (q.y - origin.y);
}

}  // namespace

std::vector<std::string> near_contacts(const Document& drawing) {
  constexpr Vertex most_vertices = 60;
  constexpr std::size_t most_facts = 3;
  constexpr int dots_across = 30;  // A vertex is drawn about this much smaller than the picture.
  if (!drawing.coordinates || drawing.graph.vertex_count() > most_vertices ||
      drawing.graph.edges().size() > std::size_t{3} * most_vertices)
    return {};
  const Coordinates exact =
      drawing.coordinates->is_machine() ? ExactPoints::promoted(*drawing.coordinates) : *drawing.coordinates;
  if (exact.is_machine()) return {};
  const std::vector<ExactPoint>& at = ExactPoints::of(exact).points;
  const Bounds box = bounds(exact);
  const Rational side = std::max(box.high.x - box.low.x, box.high.y - box.low.y) / dots_across;
  std::vector<std::pair<Rational, std::string>> facts;  // By the square of the distance.
  for (Vertex w = 0; w < at.size(); ++w) {
    const std::string vertex = "Exactly: vertex " + name(drawing.labels, w);
    for (Vertex other = 0; other < w; ++other) {
      const Rational gap = inner_product(at[w], at[other], at[other]);
      if (gap > side * side) continue;
      const std::string way = fmt::format("is ({}, {}) away from", number_text(at[w].x - at[other].x),
                                          number_text(at[w].y - at[other].y));
      facts.emplace_back(gap, fmt::format("{} {} vertex {}.", vertex, gap == 0 ? "is on" : way,
                                          name(drawing.labels, other)));
    }
    for (const Edge edge : drawing.graph.edges()) {
      const ExactPoint &u = at[edge.u], &v = at[edge.v];
      if (inner_product(u, v, at[w]) <= 0 || inner_product(v, u, at[w]) <= 0) continue;
      const Rational turn = checkers::turn(u, v, at[w]);
      const Rational gap = turn * turn / inner_product(u, v, v);
      if (gap > side * side) continue;
      facts.emplace_back(
          gap, turn == 0
                   ? fmt::format("{} is on edge {}.", vertex, name(drawing.labels, edge))
                   : fmt::format("{} is not on edge {}, but {} of it; the determinant is {}.", vertex,
                                 name(drawing.labels, edge), turn > 0 ? "left" : "right", number_text(turn)));
    }
  }
  std::ranges::sort(facts);
  std::vector<std::string> closest;
  for (std::size_t i = 0; i < std::min(facts.size(), most_facts); ++i) closest.push_back(facts[i].second);
  return closest;
}

}  // namespace outerdraw::properties
