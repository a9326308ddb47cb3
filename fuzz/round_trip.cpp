#include "fuzz/round_trip.hpp"

#include <algorithm>
#include <set>

#include "graph/formats/kinds.hpp"

namespace outerdraw::properties {
namespace {

/// What a format must keep: ids (or numbers), edges, and perhaps coordinates.
std::multiset<std::vector<std::string>> content(const Document& document, Format format) {
  const bool is_numbered = format == Format::graph6 || format == Format::sparse6;
  const auto id = [&](Vertex v) { return is_numbered ? std::to_string(v) : document.labels.text(v); };
  std::multiset<std::vector<std::string>> items;
  for (Vertex v = 0; v < document.graph.vertex_count(); ++v) {
    items.insert({id(v)});
    if (document.coordinates && formats::has_coordinates(format))
      items.insert({id(v), document.coordinates->x(v), document.coordinates->y(v)});
  }
  for (const auto [u, v] : document.graph.edges())
    items.insert({std::min(id(u), id(v)), std::max(id(u), id(v))});
  return items;
}

std::string read_back(const Document& document, const std::string& text, Format format) {
  try {
    const Document back = read(text, {.format = format});
    if (content(back, format) != content(document, format)) return "this reads back as another graph";
    const bool changes =
        format == Format::json && back.graph.vertex_count() > 0 && to_text(back, format) != text;
    return changes ? "this changes when it is written again" : "";
  } catch (const InputError& error) {
    return error.what();
  }
}

bool has_six_digits(std::string_view bytes) {
  return !std::ranges::search_n(bytes, 6, true, {}, [](char c) { return c >= '0' && c <= '9'; }).empty();
}

std::string write_everywhere(const Document& document) {
  for (const Format format :
       {Format::json, Format::edges, Format::csv, Format::tsv, Format::graph6, Format::sparse6, Format::dot,
        Format::graphml, Format::gml, Format::svg, Format::tikz, Format::ipe}) {
    std::string text;
    try {
      text = to_text(document, format);
    } catch (const InputError&) {
      if (format == Format::json) return "JSON must hold every document";
      continue;
    }
    if (formats::is_picture(format)) {
      if (text.find("<script") != std::string::npos ||
          (format != Format::svg && text.find("\\input") != std::string::npos))
        return "a label is not text in:\n" + text;
    } else if (const std::string failure = read_back(document, text, format); !failure.empty()) {
      return std::string(failure).append(":\n").append(text);
    }
  }
  return {};
}

}  // namespace

std::string read_and_write(std::string_view bytes, std::optional<Format> format) {
  // A few bytes of sparse6 or DIMACS can name millions of vertices, within the limits but slow to no purpose.
  if (bytes.find(":~~") != std::string_view::npos || (format != Format::json && has_six_digits(bytes)))
    return {};
  Reader reader(
      [&bytes](char* buffer, std::size_t size) {
        const std::size_t count = bytes.copy(buffer, std::min<std::size_t>(size, 7));
        bytes.remove_prefix(count);
        return count;
      },
      {.format = format, .note = [](const std::string&) {}});
  for (;;) {
    std::optional<Document> document;
    try {
      document = reader.next();
    } catch (const InputError& error) {
      if (!std::string_view(error.what()).starts_with("<input>:"))
        return std::string("an error does not name its place: ") + error.what();
      continue;
    }
    if (!document) return {};
    if (document->graph.vertex_count() > 300) continue;
    // An order is read as it stands, and judged by whoever needs it.
    if (document->order &&
        !std::ranges::is_permutation(*document->order, identity_order(document->graph.vertex_count())))
      document->order.reset();
    if (std::string failure = write_everywhere(*document); !failure.empty()) return failure;
  }
}

std::string read_lists(std::string_view bytes) {
  Document graph = read("a 1\n1 \"b c\"\n");
  try {
    const std::vector<Vertex> vertices = read_vertices(bytes, graph);
    if (std::ranges::any_of(vertices, [](Vertex v) { return v > 2; })) return "an unknown vertex was read";
  } catch (const InputError& error) {
    if (!std::string_view(error.what()).starts_with("<input>:")) return error.what();
  }
  try {
    read_coordinates(bytes, graph);
  } catch (const InputError&) {
    return {};
  }
  if (!graph.coordinates) return graph.coordinates_problem.empty() ? "no coordinates, and no reason" : "";
  Document again = graph;
  read_coordinates(to_text(graph, Format::xy), again);
  return content(again, Format::json) == content(graph, Format::json) ? ""
                                                                      : "the coordinates do not read back";
}

}  // namespace outerdraw::properties
