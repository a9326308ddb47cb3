// Node-link JSON, on one line, so that several documents are JSON Lines.
#include "graph/formats/write/writers.hpp"

namespace outerdraw::formats {
namespace {

void put_nodes(Output& out, const Document& document) {
  const Coordinates* coordinates = document.coordinates ? &*document.coordinates : nullptr;
  const std::vector<Point>* points =
      coordinates != nullptr && coordinates->is_machine() ? &coordinates->points() : nullptr;
  for (Vertex vertex = 0; vertex < document.graph.vertex_count(); ++vertex) {
    put_json_id(out << (vertex == 0 ? "" : ", ") << R"({"id": )", document.labels, vertex);
    if (points != nullptr) {
      out << R"(, "x": )" << (*points)[vertex].x << R"(, "y": )" << (*points)[vertex].y;
    } else if (coordinates != nullptr) {
      out << R"(, "x": )" << json_number(coordinates->x(vertex));
      out << R"(, "y": )" << json_number(coordinates->y(vertex));
    }
    out << '}';
  }
}

void put_parameters(Output& out, const Parameters& parameters, const Labels& labels) {
  if (parameters.root)
    put_json_ids(out << R"(, "root": )", labels, std::array{parameters.root->u, parameters.root->v});
  if (parameters.gates) put_json_edges(out << R"(, "gates": )", labels, *parameters.gates);
  if (parameters.a) out << R"(, "a": )" << *parameters.a;
  if (parameters.b) out << R"(, "b": )" << *parameters.b;
  for (std::size_t i = 0; i < parameters.sigma.size(); ++i) {
    out << (i == 0 ? R"(, "sigma": [)" : ", ") << parameters.sigma[i]
        << (i + 1 == parameters.sigma.size() ? "]" : "");
  }
  if (!parameters.algorithm.empty()) out << R"(, "algorithm": )" << json_string(parameters.algorithm);
  if (!parameters.best.empty()) out << R"(, "best": )" << json_string(parameters.best);
  if (!parameters.bound.empty()) out << R"(, "bound": )" << json_string(parameters.bound);
}

}  // namespace

void write_json(Output& out, const Document& document) {
  put_nodes(out << R"({"nodes": [)", document);
  out << R"(], "edges": [)";
  const std::vector<Edge>& edges = document.graph.edges();
  for (std::size_t i = 0; i < edges.size(); ++i) {
    fetch_labels(document.labels, std::span(edges), i);
    const auto [u, v] = edges[i];
    put_json_id(out << (i == 0 ? "" : ", ") << R"({"source": )", document.labels, u);
    put_json_id(out << R"(, "target": )", document.labels, v);
    out << '}';
  }
  out << ']';
  if (document.order) put_json_ids(out << R"(, "outer_order": )", document.labels, *document.order);
  put_parameters(out, document.parameters, document.labels);
  if (document.coordinates) {
    const Extent size = extent(*document.coordinates);
    out << R"(, "width": )" << json_number(size.width);
    out << R"(, "height": )" << json_number(size.height);
    out << R"(, "area": )" << json_number(size.area);
  }
  // Without these, networkx loads a multigraph.
  out << R"(, "directed": false, "multigraph": false, "format_version": )" << json_format_version << "}\n";
}

}  // namespace outerdraw::formats
