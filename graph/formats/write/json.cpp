// Node-link JSON, on one line, so that several documents are JSON Lines.
#include "graph/formats/write/json.hpp"

#include "graph/formats/write/writers.hpp"

namespace outerdraw::formats {

void Json::put(const Document& document) {
  const Labels& labels = document.labels;
  const std::optional<Coordinates>& coordinates = document.coordinates;
  const std::vector<Point>* points =
      coordinates && coordinates->is_machine() ? &coordinates->points() : nullptr;
  const auto nodes = [&] {
    open('[');
    for (Vertex v = 0; v < document.graph.vertex_count(); ++v) {
      if (points != nullptr) {
        object("id", ids(labels, v), "x", (*points)[v].x, "y", (*points)[v].y);
      } else if (coordinates) {
        object("id", ids(labels, v), "x", Exact{coordinates->x(v)}, "y", Exact{coordinates->y(v)});
      } else {
        object("id", ids(labels, v));
      }
    }
    close(']');
  };
  std::size_t place = 0;
  const auto edge = [&](Edge ends) {
    fetch_labels(labels, std::span(document.graph.edges()), place++);
    object("source", ids(labels, ends.u), "target", ids(labels, ends.v));
  };
  const auto size = [&] {
    if (!coordinates) return;
    const auto [width, height, area] = extent(*coordinates);
    members("width", Exact{width}, "height", Exact{height}, "area", Exact{area});
    if (const std::optional<std::int64_t>& bound = document.parameters.area_at_least)
      members("least", area == std::to_string(*bound), "area_at_least", *bound);
  };
  const Parameters& given = document.parameters;
  // Without "directed" and "multigraph", networkx loads a multigraph.
  object("nodes", nodes, "edges", each(document.graph.edges(), edge), "outer_order",
         ids(labels, document.order), "root", ids(labels, given.root), "gates", ids(labels, given.gates), "a",
         given.a, "b", given.b, "sigma", unless_empty(given.sigma), "algorithm",
         unless_empty(given.algorithm), "best", unless_empty(given.best), "bound", unless_empty(given.bound),
         size, "directed", false, "multigraph", false, "format_version", json_format_version);
}

void write_json(Output& out, const Document& document) {
  Json(out).put(document);
  out << '\n';
}

}  // namespace outerdraw::formats
