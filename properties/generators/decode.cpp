#include <algorithm>
#include <outerdraw/decode.hpp>
#include <utility>

#include "properties/generators/choices.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw {
namespace {

/// Splits each interval at a chosen vertex, or at two with both diagonals.
Graph subdivided_polygon(Choices& choices, Vertex n, bool with_crossings, std::vector<Edge>& left_out) {
  std::vector<Edge> edges;
  for (std::vector<Edge> open(n < 2 ? 0 : 1, {0, n - 1}); !open.empty();) {
    const auto [a, d] = open.back();
    open.pop_back();
    const Vertex flags = choices.below(256);
    (flags % 4 != 3 ? edges : left_out).push_back({a, d});
    if (d - a < 2) continue;
    const Vertex offset = 1 + ((flags & 8U) == 0 ? 0 : choices.below(d - a - 1));
    const Vertex b = (flags & 4U) == 0 ? a + offset : d - offset;
    const Vertex c = with_crossings && (flags & 16U) != 0 && b + 1 < d ? b + 1 + choices.below(d - b - 1) : b;
    // Left to right, as a layout tends to go: what a fuzzer has reached then survives changes of later bytes.
    open.push_back({c, d});
    if (c != b) open.push_back({b, c});
    if (c != b) edges.insert(edges.end(), {{a, c}, {b, d}});
    open.push_back({a, b});
  }
  return {n, std::move(edges)};
}

/// Moves a rung inwards, by up to seven vertices on either side.
Graph path_of_faces(Choices& choices, bool with_crossings) {
  const Vertex n = 3 + choices.below(120);
  std::vector<Edge> chords;
  for (Edge rung{0, n - 1}; choices.has_more(); chords.push_back(rung)) {
    const Vertex byte = choices.below(256);
    const bool is_crossed = with_crossings && byte >= 128;
    const Vertex steps = is_crossed ? 9 : byte % 64;
    if (rung.v - rung.u <= steps % 8 + steps / 8) break;
    if (is_crossed) chords.insert(chords.end(), {{rung.u, rung.v - 1}, {rung.u + 1, rung.v}});
    rung = {rung.u + steps % 8, rung.v - steps / 8};
  }
  return {n, properties::with_cycle(n, std::move(chords))};
}

}  // namespace

Graph graph_from_bytes(std::string_view bytes, GraphClass graph_class) {
  using enum GraphClass;
  Choices choices(bytes);
  if (graph_class == outerpath || graph_class == outer_1_path)
    return path_of_faces(choices, graph_class == outer_1_path);
  const bool is_any = graph_class == outerplanar || graph_class == outer_1_planar;
  const Vertex least = is_any ? 0 : graph_class == biconnected || graph_class == triangulation ? 3 : 1;
  const Vertex n = std::max(choices.below(160), least);
  std::vector<Edge> left_out;
  const Graph kept = subdivided_polygon(choices, n, graph_class == outer_1_planar, left_out);
  return properties::member_among(graph_class, n, kept.edges(), left_out);
}

Graph any_graph_from_bytes(std::string_view bytes) {
  Choices choices(bytes);
  Vertex n = 1 + choices.below(40);
  const Vertex numbering = choices.below(256);
  std::vector<Edge> left_out;
  std::vector<Edge> edges = subdivided_polygon(choices, n, true, left_out).edges();
  while (choices.has_more() && edges.size() < 200) {
    const Vertex one = choices.below(256);
    if (one < 128 || edges.empty()) {
      edges.push_back({one % n, choices.below(n)});
    } else {
      edges.push_back({n, std::exchange(edges[one % edges.size()].v, n)});
      ++n;
    }
  }
  return shuffled({n, std::move(edges)}, numbering).graph;
}

Document drawing_from_bytes(std::string_view bytes) {
  Choices choices(bytes);
  const Vertex n = 1 + choices.below(20);
  const std::int64_t unit = choices.below(2) == 0 ? 1 : max_machine_coordinate / 8;
  std::vector<Point> points(n);
  for (Point& point : points) {
    for (std::int64_t* coordinate : {&point.x, &point.y}) {
      const std::int64_t byte = choices.below(256);
      *coordinate = std::clamp((byte % 17 - 8) * unit + (unit == 1 ? 0 : byte / 17), -max_machine_coordinate,
                               max_machine_coordinate);
    }
  }
  std::vector<Edge> edges;
  while (choices.has_more() && edges.size() < 50) edges.push_back({choices.below(n), choices.below(n)});
  Document drawing = embedded({n, std::move(edges)});
  drawing.coordinates = Coordinates(std::move(points));
  return drawing;
}

}  // namespace outerdraw
