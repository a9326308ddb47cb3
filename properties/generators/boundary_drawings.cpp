// Drawings at the boundary of one property: a right one is changed until its plain statement just fails.
#include <outerdraw/draw.hpp>

#include "graph/basics.hpp"
#include "properties/generators/drawing_edits.hpp"
#include "properties/generators/hard_cases.hpp"
#include "properties/generators/samples.hpp"
#include "properties/oracles/plain_verdicts.hpp"

namespace outerdraw::properties {
namespace {

/// One of our drawings that mostly has the property, with all its parameters.
Document right_drawing(Property property, Random& random) {
  using enum Property;
  auto algorithm = static_cast<Algorithm>(random.below(5));
  if (is_among(property, {P1, P2, P2_faces, P3, P4, W, H, height_recurrence})) algorithm = Algorithm::convex;
  if (is_among(property, {B1, B2, B3})) algorithm = Algorithm::outerpath;
  if (is_among(property, {T1, T2, S1, S2, width_property, height_property})) algorithm = Algorithm::diameter;
  if (is_among(property, {convex, strictly_convex})) algorithm = Algorithm::polygon;
  const bool crossings = algorithm != Algorithm::convex &&
                         is_among(property, {outer_1_planar, embedding, area}) && random.percent(50);
  const GraphClass of_paths = crossings ? GraphClass::outer_1_path : GraphClass::outerpath;
  const GraphClass of_others = crossings            ? GraphClass::outer_1_planar
                               : random.percent(50) ? GraphClass::biconnected
                                                    : GraphClass::outerplanar;
  const std::vector<Family> among = families_within(algorithm == Algorithm::outerpath ? of_paths : of_others);
  // Theorem 2's calls nest only in a larger graph.
  const Vertex most = property == height_recurrence ? 44 : random.percent(80) ? 7 : 14;
  const Family& family = among[random.below(among.size())];
  Document given = embedded(generate(family.name, recipe_up_to(family, most, random)));
  if (algorithm == Algorithm::diameter && property != area) {
    Parameters& asked = given.parameters;
    if (property == S1 || property == S2 || (property != T1 && property != T2 && random.percent(50)))
      asked.sigma = {random.between(1, 3)};
    if (!asked.sigma.empty() && random.percent(50))
      asked.sigma.push_back(asked.sigma[0] + random.between(1, 2));
    asked.a = (asked.sigma.empty() ? 0 : asked.sigma.back()) + random.between(1, 3);
    asked.b = *asked.a + 2 * std::int64_t{given.graph.vertex_count()};
  }
  return draw(std::move(given), {.algorithm = algorithm, .crossings = crossings});
}

bool has_plainly(const Document& drawing, Property property) {
  return PlainVerdicts(drawing).holds(property) == true;
}

Document with_points_of(Document drawing, std::vector<Point> points) {
  drawing.coordinates = Coordinates(std::move(points));
  return drawing;
}

/// A vertex moves in a straight line, alone or with all that lie beyond it. It stops at the last place where
/// the property holds, or at the first where it fails.
Document slid(const Document& drawing, Property property, Random& random) {
  const std::vector<Point>& start = coordinates_of(drawing).points();
  if (start.empty()) return drawing;
  const Vertex leader = random.below(start.size());
  const Point way = std::to_array<Point>({{1, 0},
                                          {-1, 0},
                                          {0, 1},
                                          {0, -1},
                                          {1, 0},
                                          {-1, 0},
                                          {0, 1},
                                          {0, -1},
                                          {1, 1},
                                          {-1, -1},
                                          {1, -1},
                                          {-2, 1}})
                        .at(random.below(12));
  const bool is_alone = random.percent(70);
  const auto after = [&](std::int64_t steps) {
    std::vector<Point> points = start;
    for (Vertex v = 0; v < points.size(); ++v) {
      const bool is_beyond =
          (start[v].x - start[leader].x) * way.x + (start[v].y - start[leader].y) * way.y >= 0;
      if (is_alone ? v == leader : is_beyond)
        points[v] = {start[v].x + steps * way.x, start[v].y + steps * way.y};
    }
    return with_points_of(drawing, std::move(points));
  };
  const std::int64_t farthest =
      property == Property::area || property == Property::width_property ? 1 << 14 : 64;
  std::int64_t holds = 0;
  std::int64_t fails = 1;
  for (; fails <= farthest && has_plainly(after(fails), property); fails *= 4) holds = fails;
  while (fails <= farthest * 2 && holds + 1 < fails) {
    const std::int64_t middle = (holds + fails) / 2;
    (has_plainly(after(middle), property) ? holds : fails) = middle;
  }
  return after(random.percent(50) ? holds : fails);
}

/// Edits that keep the property, and perhaps the first that does not.
Document edited(Document drawing, Property property, Random& random) {
  for (Vertex edits = random.between(1, 4); edits > 0; --edits) {
    Draft draft(drawing);
    edit(draft, random);
    Document next = draft.document();
    next.parameters = drawing.parameters;
    if (!PlainVerdicts::takes(next)) break;
    if (edits == 1 || has_plainly(next, property)) drawing = std::move(next);
  }
  return drawing;
}

void change_a_parameter(Document& drawing, Random& random) {
  const Vertex n = drawing.graph.vertex_count();
  if (n < 2) return;
  Parameters& given = drawing.parameters;
  const Vertex u = random.below(n);
  const Edge pair{u, (u + random.between(1, random.percent(50) ? 1 : n - 1)) % n};
  const std::int64_t step = random.percent(50) ? 1 : -1;
  const Vertex kind = random.below(8);
  if (kind == 0) given.root = random.percent(50) ? pair : Edge{pair.v, pair.u};
  if (kind == 1) given.root.reset();
  if (kind == 2 && drawing.order) std::swap((*drawing.order)[pair.u], (*drawing.order)[pair.v]);
  if (kind == 3 && drawing.order) std::ranges::reverse(*drawing.order);
  if (kind >= 4 && given.gates) given.gates->at(random.below(2)) = pair;
  if (kind == 4 && given.a) *given.a += step;
  if ((kind == 5 || kind == 6) && given.a)
    given.b = *given.a + random.below(drawing.graph.edges().size() + 1);
  if (kind == 7 && !given.sigma.empty()) given.sigma.back() += step;
}

}  // namespace

Document drawing_at_boundary(Property property, Random& random) {
  Document drawing = right_drawing(property, random);
  if (property == Property::area && random.percent(25)) drawing.parameters.best = "rows";
  if (random.percent(25)) change_a_parameter(drawing, random);
  if (random.percent(35)) drawing = edited(std::move(drawing), property, random);
  for (Vertex slides = random.below(3); slides > 0; --slides) drawing = slid(drawing, property, random);
  const Vertex n = drawing.graph.vertex_count();
  if (n > 0 && drawing.coordinates && random.percent(property == Property::grid ? 60 : 3)) {
    const Vertex v = random.below(n);
    std::array<std::string, 2> texts{drawing.coordinates->x(v), drawing.coordinates->y(v)};
    texts.at(random.below(2)) += random.percent(70) ? ".5" : "e20";
    drawing.coordinates->set(v, texts[0], texts[1]);
  }
  return drawing;
}

}  // namespace outerdraw::properties
