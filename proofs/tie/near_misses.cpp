// Drawings that are right, or one or two small changes away from that.
#include "graph/basics.hpp"
#include "proofs/tie/tie.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

std::int64_t nudge(Random& random) { return std::int64_t{random.below(3)} - 1; }

/// Coordinates are multiples of 6, so that the middles of edges and of triangles are on the grid.
void disturb(std::vector<Point>& points, Random& random) {
  const auto any = [&]() -> Point& { return points[random.below(points.size())]; };
  Point& moved = any();
  const Point a = any();
  const Point b = any();
  const Point c = any();
  switch (random.below(8)) {
    case 0:
      moved = {moved.x + nudge(random), moved.y + nudge(random)};
      break;
    case 1:
      moved = {moved.x + 6 * nudge(random), moved.y + 6 * nudge(random)};
      break;
    case 2:
      moved = {(a.x + b.x) / 2, (a.y + b.y) / 2};
      break;
    case 3:
      moved = {(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3};
      break;
    case 4:
      moved = {2 * a.x - b.x, 2 * a.y - b.y};
      break;
    case 5:
      std::swap(moved, any());
      break;
    case 6:  // A run of vertices is mirrored, or turned by a half.
      for (const std::int64_t sense = random.percent(50) ? 1 : -1;
           Point & p : std::span(&moved, points.data() + points.size()))
        p = {2 * a.x - p.x, a.y + sense * (p.y - a.y)};
      break;
    default:  // A run of vertices shrinks into a triangle of the others.
      for (Point& p : std::span(points.data(), &moved)) p = {60 * p.x, 60 * p.y};
      for (Point& p : std::span(&moved, points.data() + points.size()))
        p = {20 * (a.x + b.x + c.x) + p.x / 6, 20 * (a.y + b.y + c.y) + p.y / 6};
  }
}

Document valid_drawing(std::uint64_t index, bool crossings, Random& random) {
  Graph graph;
  while (graph.vertex_count() == 0 ||
         !belongs(graph, crossings ? GraphClass::outer_1_planar : GraphClass::outerplanar)) {
    const Family& family =
        crossings && index % 4 != 1
            ? family_named("outer-1-planar")
            : families()[index % 2 == 0 ? random.below(6) : random.below(families().size())];
    graph = generate(family.name, {.n = random.between(family.min_vertices, index % 50 == 1 ? 16 : 8),
                                   .seed = random.next()});
  }
  if (crossings) {
    const Algorithm algorithm = random.percent(50) ? Algorithm::strict : Algorithm::polygon;
    return draw(embedded(graph), {.algorithm = algorithm, .crossings = true});
  }
  const Algorithm algorithm = std::array{Algorithm::convex, Algorithm::convex, Algorithm::strict,
                                         Algorithm::polygon}[random.below(4)];
  return draw(embedded(graph),
              {.algorithm = algorithm, .best = algorithm == Algorithm::convex && random.percent(50)});
}

}  // namespace

std::vector<Document> near_misses(std::uint64_t index, bool crossings) {
  Random random(1, index);
  std::vector<Document> drawings(11, valid_drawing(index, crossings, random));
  for (std::size_t round = 0; round < drawings.size(); ++round) {
    std::vector<Point> points = coordinates_of(drawings[round]).points();
    for (Point& p : points) p = {6 * p.x, 6 * p.y};
    for (std::size_t changes = (round + 6) / 7; changes > 0; --changes) disturb(points, random);
    drawings[round].coordinates = Coordinates(std::move(points));
  }
  return drawings;
}

}  // namespace outerdraw::properties
