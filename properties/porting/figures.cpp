#include "properties/porting/figures.hpp"

#include <fmt/ranges.h>

#include <outerdraw/picture.hpp>

#include "graph/basics.hpp"
#include "graph/exact.hpp"

namespace outerdraw::properties {
namespace {

struct MarkStyle {
  std::string_view name;
  std::uint32_t rgb;
  std::string_view legend;
};
/// In the order in which they are painted.
constexpr std::array<MarkStyle, 8> mark_styles{{
    {"level", 0xE08A00, "orange: the levels"},
    {"path", 0x17A2B8, "turquoise: the edges that the path crosses"},
    {"transition", 0x1F5FD0, "blue: the transition edges"},
    {"gate", 0x1F5FD0, "blue: the gates"},
    {"top", 0x1F5FD0, "blue: the edges with top drawings"},
    {"side", 0xE08A00, "orange: the edges with side drawings"},
    {"added", 0x1A7F37, "green: the added edges"},
    {"removed", 0xC01C1C, "dashed: the removed edges"},
}};

/// `place` gives the picture's vertex for an index of the step, or `none`.
std::vector<Edge> placed(const std::vector<Edge>& edges, const std::vector<Vertex>& place) {
  std::vector<Edge> all;
  for (const auto [u, v] : edges) {
    if (place[u] != none && place[v] != none) all.push_back({place[u], place[v]});
  }
  return all;
}

void show_marks(Picture& picture, const Step& step, const std::vector<Vertex>& place) {
  for (const auto& [name, rgb, legend] : mark_styles) {
    const auto edges = step.marks.find(std::string(name));
    if (edges == step.marks.end() || edges->second.empty()) continue;
    picture.highlights.push_back({placed(edges->second, place), rgb, name == "removed"});
    picture.caption.emplace_back(legend);
  }
}

void add_label(Labels& labels, const Document& graph, Vertex vertex) {
  labels.push_back(vertex < graph.graph.vertex_count() ? graph.labels.shown(vertex) : "+", false);
}

}  // namespace

std::string values_text(const Step& step) {
  std::vector<std::string> all;
  for (const auto& [name, value] : step.values) all.push_back(fmt::format("{} = {}", name, value));
  return fmt::format("{}", fmt::join(all, ", "));
}

Figure figure_of(const Step& step, const Document& graph) {
  const auto n = static_cast<Vertex>(step.vertices.size());
  Figure figure{{Graph(n, step.edges)}, {}};
  auto& [drawing, picture] = figure;
  for (const Vertex vertex : step.vertices) add_label(drawing.labels, graph, vertex);
  drawing.coordinates =
      step.points.empty()
          ? draw({Graph(n, {}), {}, identity_order(n)}, {.algorithm = Algorithm::polygon}).coordinates
          : Coordinates(step.points);
  picture = picture_of(drawing);
  picture.has_grid = picture.has_summary = !step.points.empty();
  picture.caption = {step.statement + (step.values.empty() ? "" : ", with " + values_text(step))};
  if (step.points.empty())
    picture.caption.emplace_back("The subgraph is not drawn yet, and is shown in convex position.");
  show_marks(picture, step, identity_order(n));
  if (!step.values.contains("a")) return figure;
  const std::int64_t top = std::ranges::max(step.points, {}, &Point::y).y;
  const auto up_from = [&](Point end, const char* run) {
    return Point{end.x + step.values.at(run) * (top - end.y), top};
  };
  picture.region = {up_from(step.points.back(), "a"), step.points.back(), step.points.front(),
                    up_from(step.points.front(), "b")};
  picture.caption.emplace_back("shaded violet: the wedge between the slopes 1/a and 1/b");
  return figure;
}

Figure figure_of(const Difference& difference, const Document& drawing) {
  const Vertex n = drawing.graph.vertex_count();
  const std::array halves{&difference.ours, &coordinates_of(drawing).points()};
  const Step& step = difference.step;
  Figure figure;
  Picture& picture = figure.picture;
  picture.has_summary = false;
  picture.caption = {"Left: outerdraw. Right: the program.",
                     fmt::format("violet: the subgraph of the step {} ({})", step.name, step.statement),
                     "ringed: the vertices that are elsewhere"};
  std::vector<Edge> edges;
  Coordinates coordinates;
  Integer start = 0;
  for (const Vertex half : {0U, 1U}) {
    const std::vector<Point>& at = *halves.at(half);
    const auto [left, right] = std::ranges::minmax(at, {}, &Point::x);
    const Integer top = std::ranges::max(at, {}, &Point::y).y;
    for (Vertex v = 0; v < n; ++v) {
      add_label(figure.drawing.labels, drawing, v);
      coordinates.set(half * n + v, Integer(start + at[v].x - left.x).str(), Integer(at[v].y - top).str());
    }
    start += (Integer(right.x) - left.x) * 5 / 4 + 2;
    for (const auto [u, v] : drawing.graph.edges()) edges.push_back({half * n + u, half * n + v});
    std::vector<Vertex> place;
    for (const Vertex v : step.vertices) place.push_back(v < n ? half * n + v : none);
    picture.highlights.push_back({placed(step.edges, place), 0x8E6FD8});
    if (half == 0) show_marks(picture, step, place);
    for (const Misplaced& each : difference.elsewhere)
      picture.marked_vertices.push_back(half * n + each.vertex);
  }
  figure.drawing.graph = Graph(std::size_t{2} * n, std::move(edges));
  figure.drawing.coordinates = std::move(coordinates);
  return figure;
}

}  // namespace outerdraw::properties
