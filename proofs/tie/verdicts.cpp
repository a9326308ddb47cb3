// The proved checker and the product's agree on drawings that are valid, or one small change away from that.
#include <fmt/format.h>

#include <map>
#include <outerdraw/check.hpp>
#include <outerdraw/formats.hpp>

#include "generators/samples.hpp"
#include "tie.hpp"

namespace outerdraw::properties {
namespace {

constexpr std::uint64_t graph_count = 10'000;
constexpr std::uint32_t drawings_of_each = 11;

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

Document valid_drawing(std::uint64_t index, Random& random) {
  Graph graph;
  while (graph.vertex_count() == 0 || !belongs(graph, GraphClass::outerplanar)) {
    const Family& family = families()[index % 2 == 0 ? random.below(6) : random.below(families().size())];
    graph = generate(family.name, {.n = random.between(family.min_vertices, index % 50 == 1 ? 16 : 8),
                                   .seed = random.next()});
  }
  const Algorithm algorithm = std::array{Algorithm::convex, Algorithm::convex, Algorithm::strict,
                                         Algorithm::polygon}[random.below(4)];
  return draw(embedded(graph),
              {.algorithm = algorithm, .best = algorithm == Algorithm::convex && random.percent(50)});
}

}  // namespace

void compare_verdicts(const std::string& program, bool is_strict) {
  Extracted extracted(
      program, is_strict ? std::vector<std::string>{"check", "--strict"} : std::vector<std::string>{"check"});
  const Property convexity = is_strict ? Property::internally_strictly_convex : Property::internally_convex;
  const Properties required{Property::outerplanar, Property::embedding, convexity};
  std::map<std::string_view, std::uint64_t> causes;
  for (std::uint64_t index = 0; index < graph_count; ++index) {
    Random random(1, index);
    Document drawing = valid_drawing(index, random);
    std::vector<Point> valid = drawing.coordinates.value_or(Coordinates()).points();
    for (Point& p : valid) p = {6 * p.x, 6 * p.y};
    for (std::uint32_t round = 0; round < drawings_of_each; ++round) {
      std::vector<Point> points = valid;
      for (std::uint32_t changes = (round + 6) / 7; changes > 0; --changes) disturb(points, random);
      drawing.coordinates = Coordinates(std::move(points));
      const Report report = check(drawing, required);
      if (extracted.ask(drawing) != (report.ok() ? "good" : "not good"))
        throw std::runtime_error("the verdicts differ on " + to_text(drawing, Format::json));
      ++causes[report.ok() ? "nothing" : property_name(report.violations.front().property)];
    }
  }
  for (const std::string_view cause : std::array<std::string_view, 5>{
           "nothing", "planar", "outerplanar", "embedding", property_name(convexity)}) {
    fmt::print("{:>7} drawings agree that first fail {}\n", causes[cause], cause);
    if (causes[cause] < 200) throw std::runtime_error("those are too few");
  }
}

}  // namespace outerdraw::properties
