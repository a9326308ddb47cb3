#include "properties/generators/hard_cases.hpp"

#include <algorithm>
#include <bit>
#include <outerdraw/recognize.hpp>
#include <utility>

#include "graph/basics.hpp"
#include "properties/generators/cases.hpp"
#include "properties/generators/drawing_edits.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw {
namespace properties {
namespace {

Document drawing_with(std::vector<Point> points, std::vector<Edge> edges) {
  Document drawing = embedded({points.size(), std::move(edges)});
  drawing.coordinates = Coordinates(std::move(points));
  return drawing;
}

std::int64_t up_to(std::int64_t most, Random& random) {
  return static_cast<std::int64_t>(random.next() % (static_cast<std::uint64_t>(most) + 1));
}

std::vector<Edge> pairs_in(std::uint32_t set, Vertex n) {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u, set /= 2) {
      if (set % 2 == 1) edges.push_back({u, v});
    }
  }
  return edges;
}

constexpr int tiny_side = 4;
/// The points of a tiny drawing, each as one number, in rising order.
using Cells = std::vector<int>;

/// Turned or mirrored in one of eight ways, and moved into the corner.
Cells image_of(const Cells& cells, int symmetry) {
  std::vector<std::array<int, 2>> points;
  std::array low{tiny_side, tiny_side};
  for (const int cell : cells) {
    std::array point{cell % tiny_side * (symmetry % 2 == 0 ? 1 : -1),
                     cell / tiny_side * (symmetry / 2 % 2 == 0 ? 1 : -1)};
    if (symmetry >= 4) std::swap(point[0], point[1]);
    low = {std::min(low[0], point[0]), std::min(low[1], point[1])};
    points.push_back(point);
  }
  Cells image;
  for (const auto& [x, y] : points) image.push_back(x - low[0] + tiny_side * (y - low[1]));
  std::ranges::sort(image);
  return image;
}

}  // namespace

Document few_segments(Random& random) {
  const Vertex side = random.between(4, 4U << random.below(4));
  const Vertex sharing = random.percent(50) ? 0 : 30;
  std::vector<Point> points;
  const auto end = [&] {
    if (!points.empty() && random.percent(sharing)) return random.below(points.size());
    const Point point{random.below(side + 1), random.below(side + 1)};
    if (std::ranges::count(points, point) == 0) points.push_back(point);
    return static_cast<Vertex>(std::ranges::find(points, point) - points.begin());
  };
  std::vector<Edge> edges(random.between(2, 5));
  for (Edge& edge : edges) edge = {end(), end()};
  return drawing_with(std::move(points), std::move(edges));
}

Document point_at_long_edge(std::int64_t max_coordinate, Random& random) {
  const std::int64_t room = std::max<std::int64_t>(max_coordinate / 4, 2);
  const auto all_bits = static_cast<Vertex>(std::bit_width(static_cast<std::uint64_t>(room)));
  const Vertex bits = random.between(2, random.percent(75) ? std::min(all_bits, 10U) : all_bits);
  const std::int64_t reach = room >> (all_bits - bits);
  const std::int64_t steps =
      2 + up_to(std::max<std::int64_t>((reach >> random.between(1, bits)) - 2, 0), random);
  const auto any = [&](std::int64_t most) {
    return Point{up_to(2 * most, random) - most, up_to(2 * most, random) - most};
  };
  const Point step = any(reach / steps);
  const Point start = random.percent(50) ? Point{0, 0} : any(reach);
  const auto along = [&](std::int64_t count) {
    return Point{start.x + count * step.x, start.y + count * step.y};
  };
  Point point = along(random.percent(90) ? 1 + up_to(steps - 2, random) : steps + 1);
  if (const Point nudge = any(1); random.percent(40)) point = {point.x + nudge.x, point.y + nudge.y};
  std::vector<Point> points{along(0), along(steps), point};
  std::vector<Edge> edges{{0, 1}};
  if (random.percent(60)) {
    points.push_back(any(reach));
    edges.push_back({2, 3});
  }
  for (Vertex more = random.percent(70) ? 0 : 4; more > 0; --more)
    edges.push_back({random.below(2), random.below(points.size())});
  return drawing_with(std::move(points), std::move(edges));
}

Document hard_drawing(const Graph& graph, std::int64_t max_coordinate, Random& random) {
  const Vertex kind = random.below(4);
  if (kind <= 1) return few_segments(random);
  return kind == 2 ? point_at_long_edge(max_coordinate, random)
                   : edited_drawing(graph, max_coordinate, random);
}

std::vector<Document> all_tiny_drawings() {
  std::vector<Document> all;
  std::vector<Cells> smaller{{}};
  for (Vertex n = 1; n <= 4; ++n) {
    std::vector<Cells> sets;
    for (const Cells& cells : smaller) {
      for (int cell = cells.empty() ? 0 : cells.back(); cell < tiny_side * tiny_side; ++cell)
        sets.emplace_back(cells).push_back(cell);
    }
    for (const Cells& cells : sets) {
      bool is_first_of_its_kind = true;
      for (int symmetry = 0; symmetry < 8; ++symmetry)
        is_first_of_its_kind = is_first_of_its_kind && cells <= image_of(cells, symmetry);
      if (!is_first_of_its_kind) continue;
      std::vector<Point> points;
      for (const int cell : cells) points.push_back({cell % tiny_side, cell / tiny_side});
      for (std::uint32_t set = 0; set < 1U << (n * (n - 1) / 2); ++set)
        all.push_back(drawing_with(points, pairs_in(set, n)));
    }
    smaller = std::move(sets);
  }
  return all;
}

std::vector<Graph> all_tiny_graphs() {
  std::vector<Graph> all;
  for (Vertex n = 1; n <= 7; ++n) {
    const std::vector<Edge> pairs = pairs_in(UINT32_MAX, n);
    std::vector<std::uint32_t> pairs_at(n);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      for (const Vertex end : {pairs[i].u, pairs[i].v}) pairs_at[end] |= 1U << i;
    }
    for (std::uint32_t set = 0; set < 1U << pairs.size(); ++set) {
      if (std::ranges::is_sorted(pairs_at, std::greater<>(),
                                 [set](std::uint32_t at) { return std::popcount(set & at); }))
        all.emplace_back(n, pairs_in(set, n));
    }
  }
  return all;
}

Graph near_boundary(Graph inside, bool crossings, bool wants_member, Vertex max_n, Random& random) {
  Graph outside = after_one_edit(inside, random);
  for (int edits = 0; recognize(outside, crossings).order; ++edits) {
    if (edits == 100 || outside.vertex_count() >= max_n) return inside;
    inside = std::exchange(outside, after_one_edit(outside, random));
  }
  if (random.percent(60)) return wants_member ? inside : outside;
  // The bare obstruction has too few edges for any count to give it away.
  std::vector<Vertex> original;
  const Graph bare = compacted(
      crossings ? minimal_obstruction(outside) : recognize_outerplanar(outside).witness.edges, original);
  return !wants_member && random.percent(50) ? bare : after_one_edit(bare, random);
}

}  // namespace properties

Document generate_drawing(const Recipe& recipe, std::int64_t max_coordinate) {
  if (max_coordinate < 100 || max_coordinate > max_machine_coordinate)
    throw InputError("max_coordinate is from 100 to 2^62 - 1");
  for (Random random(recipe.seed, 2);;) {
    const std::uint64_t index = random.next();
    const Graph graph = properties::sample(families(), std::min(recipe.n, 40U), random.next(), index);
    Document drawing = properties::hard_drawing(graph, max_coordinate, random);
    if (properties::Draft(drawing).reach() <= max_coordinate) return drawing;
  }
}

Graph generate_near_boundary(const Recipe& recipe, bool crossings) {
  Random random(recipe.seed, 3);
  const bool wants_member = random.percent(50);
  const std::array names = crossings ? std::array{"outer-1-planar", "grammar-outer-1-planar"}
                                     : std::array{"connected", "grammar-outerplanar"};
  const Graph inside =
      generate(names.at(random.below(2)), {.n = std::max(recipe.n, 1U), .seed = recipe.seed});
  const Graph found = properties::near_boundary(inside, crossings, wants_member, recipe.n + 8, random);
  return shuffled(found, recipe.seed).graph;
}

std::vector<Document> smaller_documents(const Document& document) {
  std::vector<Document> all;
  properties::offer_smaller({properties::CaseKind::any_drawing, document},
                            [&](const properties::Case& smaller) {
                              all.push_back(smaller.document);
                              return false;
                            });
  return all;
}

}  // namespace outerdraw
