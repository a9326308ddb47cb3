// Small graphs and drawings, written out, and what the test files ask of them.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>
#include <outerdraw/formats.hpp>
#include <outerdraw/generate.hpp>

#include "properties/generators/shapes.hpp"
#include "tests/catch.hpp"

namespace outerdraw::tests {

using Edges = std::vector<Edge>;
using Points = std::vector<Point>;
using Vertices = std::vector<Vertex>;

/// The cycle 0..n-1 with chords.
inline Graph polygon_with(Vertex n, Edges chords = {}) {
  return {n, properties::with_cycle(n, std::move(chords))};
}

/// With the order 0..n-1.
inline Document drawing_of(Graph graph, Points points) {
  Document document = embedded(std::move(graph));
  document.coordinates = Coordinates(std::move(points));
  return document;
}

inline Points points_of(const Document& drawing) {
  return drawing.coordinates.value_or(Coordinates()).points();
}

inline std::int64_t area_of(const Document& drawing) {
  return std::stoll(extent(drawing.coordinates.value_or(Coordinates())).area);
}

/// Each edge with its smaller end first, sorted.
inline Edges plain(Edges edges) {
  for (Edge& edge : edges) edge = {std::min(edge.u, edge.v), std::max(edge.u, edge.v)};
  std::sort(edges.begin(), edges.end());
  return edges;
}

class Recorder : public Observer {
 public:
  void on_step(const Step& step) override { steps.push_back(step); }
  std::vector<Step> steps;
};

inline std::vector<Step> steps_of(const Graph& graph, DrawOptions options) {
  Recorder recorder;
  options.observer = &recorder;
  draw(embedded(graph), options);
  return recorder.steps;
}

/// The ids and the edges, as "a b c | a-b b-c".
inline std::string summary(const Document& document) {
  std::string text;
  for (Vertex v = 0; v < document.graph.vertex_count(); ++v) text += document.labels.text(v) + ' ';
  text += '|';
  for (const auto [u, v] : document.graph.edges())
    text += ' ' + document.labels.text(u) + '-' + document.labels.text(v);
  return text;
}

/// The message of the exception of this type that the action throws; empty if it throws none.
template <class Error = InputError, class Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

inline void expect_part(const std::string& text, std::string_view part) {
  INFO("text: " << text << "\nlacks: " << part);
  CHECK(text.find(part) != std::string::npos);
}

}  // namespace outerdraw::tests
