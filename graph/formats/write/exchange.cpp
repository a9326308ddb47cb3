// DOT, GraphML and GML: the graph with its exact coordinates, for other programs to open.
#include <fmt/format.h>

#include "graph/exact.hpp"
#include "graph/formats/text.hpp"
#include "graph/formats/write/writers.hpp"
#include "graph/formats/write/xml.hpp"

namespace outerdraw::formats {
namespace {

/// These formats have decimals but no fractions.
std::string decimal(const std::string& number) {
  if (number.find('/') != std::string::npos)
    throw InputError("this format cannot hold the coordinate " + number + " exactly; JSON can");
  return number;
}

/// In a label, Graphviz also expands HTML entities.
std::string dot_string(std::string_view text, bool is_label) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') result += '\\';
    result += c;
    if (c == '&' && is_label) result += "amp;";
  }
  return result + '"';
}

/// GML is ASCII, with entities for the rest.
std::string gml_string(std::string_view text) {
  std::string result = "\"";
  while (!text.empty()) {
    const auto c = static_cast<std::uint32_t>(take_character(text));
    if (c == '"' || c == '&') {
      result += c == '"' ? "&quot;" : "&amp;";  // igraph knows no entities by number.
    } else {
      result += c < 0x20 || c > 0x7E ? fmt::format("&#{};", c) : std::string(1, static_cast<char>(c));
    }
  }
  return result + '"';
}

/// Points for each grid unit: half an inch, unless the page would be too large to render.
std::string dot_scale(const Rational& size) {
  const Rational scale = std::min(Rational(36), Rational(14'000) / size);
  Rational unit = 1;
  while (unit > scale) unit /= 10;
  return number_text(Rational(round_down(scale / unit)) * unit);
}

}  // namespace

void write_dot(Output& out, const Document& document) {
  const auto id = [&](Vertex vertex) {
    const std::string text = document.labels.text(vertex);
    // Graphviz keeps names that start with % for itself, and loses some line breaks.
    if (text.starts_with('%') || text.find('\n') != std::string::npos)
      throw InputError("DOT cannot hold the id " + quoted_for_message(text) + "; JSON can");
    return dot_string(text, false);
  };
  out << "graph {\n";
  if (document.coordinates) {
    const Bounds box = bounds(*document.coordinates);
    out << "  graph [scale=\"" << dot_scale(box.width()) << ',' << dot_scale(box.height())
        << "\", splines=false];\n"
        << "  node [shape=circle, fixedsize=true, width=0.25, fontsize=9];\n";
  }
  for (Vertex vertex = 0; vertex < document.graph.vertex_count(); ++vertex) {
    out << "  " << id(vertex) << " [label=" << dot_string(document.labels.text(vertex), true);
    if (document.coordinates)
      out << ", pos=\"" << decimal(document.coordinates->x(vertex)) << ','
          << decimal(document.coordinates->y(vertex)) << '"';
    out << "];\n";
  }
  for (const auto [u, v] : document.graph.edges()) out << "  " << id(u) << " -- " << id(v) << ";\n";
  out << "}\n";
}

void write_graphml(Output& out, const Document& document) {
  Xml xml(out, 2);
  const auto graph = [&] {
    for (Vertex vertex = 0; vertex < document.graph.vertex_count(); ++vertex) {
      xml.line("node", {{"id", document.labels.text(vertex)}}, [&] {
        if (!document.coordinates) return;
        xml.text("data", {{"key", "x"}}, decimal(document.coordinates->x(vertex)));
        xml.text("data", {{"key", "y"}}, decimal(document.coordinates->y(vertex)));
      });
    }
    for (const auto [u, v] : document.graph.edges())
      xml.leaf("edge", {{"source", document.labels.text(u)}, {"target", document.labels.text(v)}});
  };
  xml.declare();
  xml.block("graphml", {{"xmlns", "http://graphml.graphdrawing.org/xmlns"}}, [&] {
    for (const char* axis : {"x", "y"}) {
      if (document.coordinates)
        xml.leaf("key", {{"id", axis}, {"for", "node"}, {"attr.name", axis}, {"attr.type", "double"}});
    }
    xml.block("graph", {{"edgedefault", "undirected"}}, graph);
  });
}

void write_gml(Output& out, const Document& document) {
  const auto real = [](const std::string& number) {
    return decimal(number) + (number.find('.') == std::string::npos ? ".0" : "");
  };
  out << "graph [\n  directed 0\n";
  for (Vertex vertex = 0; vertex < document.graph.vertex_count(); ++vertex) {
    out << "  node [ id " << vertex << " label " << gml_string(document.labels.text(vertex));
    if (document.coordinates)
      out << " graphics [ x " << real(document.coordinates->x(vertex)) << " y "
          << real(document.coordinates->y(vertex)) << " ]";
    out << " ]\n";
  }
  for (const auto [u, v] : document.graph.edges())
    out << "  edge [ source " << u << " target " << v << " ]\n";
  out << "]\n";
}

}  // namespace outerdraw::formats
