#include <sstream>

#include "graph/formats/id_index.hpp"
#include "graph/formats/kinds.hpp"
#include "graph/formats/write/canvas.hpp"
#include "graph/formats/write/writers.hpp"

namespace outerdraw {
namespace {

using namespace formats;

/// Outside JSON an id is only text, in which the integer 1 and the string "1" would be one vertex.
void require_distinct_text(const Document& document, Format format) {
  const Labels& labels = document.labels;
  std::optional<IdIndex> index;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (labels.is_integer(vertex)) continue;
    const std::string_view id = labels.view(vertex);
    if (id.find('\0') != std::string_view::npos || (format == Format::graphml && !fits_xml(id))) {
      throw InputError("this format cannot hold the id " + quoted_for_message(id) + "; JSON can");
    }
    if (!is_plain_integer(id)) continue;
    if (!index) index.emplace(document);
    if (index->find({id, true}) != none)
      throw InputError("this format cannot tell the integer id " + std::string(id) +
                       " from the string; JSON can");
  }
}

/// The ids must be well-formed and distinct. Small integers, as large graphs have, are compared without
/// hashing.
void require_sound_labels(const Document& document) {
  const Labels& labels = document.labels;
  const Vertex n = document.graph.vertex_count();
  if (labels.size() != 0 && labels.size() != n)
    throw InputError("there are " + std::to_string(labels.size()) + " labels for " + std::to_string(n) +
                     " vertices");
  const IdIndex slots(2 * std::size_t{n});
  std::vector<bool> is_taken(2 * labels.size());
  bool needs_index = false;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    const Id id{labels.view(vertex), labels.is_integer(vertex)};
    if (id.is_integer ? !is_plain_integer(id.text) : first_invalid_utf8(id.text) != std::string_view::npos)
      throw InputError("the id " + quoted_for_message(id.text) +
                       (id.is_integer ? " is not an integer" : " is not UTF-8"));
    const std::uint32_t slot = slots.table_slot(id);
    needs_index = needs_index || slot == none || is_taken[slot];
    if (slot != none) is_taken[slot] = true;
  }
  if (needs_index) IdIndex{document};  // It throws on a repeat.
}

void require_sound(const Document& document, const Picture& picture) {
  require_fitting(document, picture);
  const Vertex n = document.graph.vertex_count();
  require_sound_labels(document);
  if (document.order) positions(*document.order, n, document.labels);
  const auto require_ends = [n](Edge edge) { require_vertex(std::max(edge.u, edge.v), n); };
  if (document.parameters.root) require_ends(*document.parameters.root);
  if (document.parameters.gates) std::ranges::for_each(*document.parameters.gates, require_ends);
}

void put(Output& out, const Document& document, Format format, const Picture& picture) {
  using enum Format;
  if (is_json(format)) return write_json(out, document);
  if (is_table(format))
    return write_edge_list(out, document, format == csv ? ',' : format == tsv ? '\t' : ' ');
  if (format == graph6) return write_graph6(out, document.graph);
  if (format == sparse6) return write_sparse6(out, document.graph);
  if (format == Format::dot) return write_dot(out, document);
  if (format == graphml) return write_graphml(out, document);
  if (format == gml) return write_gml(out, document);
  if (format == xy) return write_xy(out, document, coordinates_of(document));
  const auto write_picture = format == svg ? write_svg : format == tikz ? write_tikz : write_ipe;
  write_picture(out, document, Canvas::fitted(document, picture), picture);
}

}  // namespace

void write(std::ostream& stream, const Document& document, Format format, const Picture& picture) {
  require_sound(document, picture);
  require_written(format);
  if (!holds_many(format) && !is_picture(format)) require_distinct_text(document, format);
  Output out(stream);
  put(out, document, format, picture);
  out.flush();
}

std::vector<std::string> writing_notes(const Document& document, Format format) {
  std::vector<std::string> notes;
  const Labels& labels = document.labels;
  const auto note_first = [&](const auto& is_affected, std::string_view what) {
    for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
      if (is_affected(vertex))
        return notes.push_back("ids such as " + name(labels, vertex) + ' ' + std::string(what));
    }
  };
  if (format == Format::csv || format == Format::tsv) {
    note_first(
        [&](Vertex v) { return !labels.is_integer(v) && could_be_formula(labels.view(v)); },
        "get a ' in front, so that no spreadsheet runs them as formulas; outerdraw takes it off again");
  } else if (format == Format::edges) {
    note_first([&](Vertex v) { return needs_quotes(labels.view(v)) || contains(labels.view(v), "#"); },
               "will not survive the edge list readers of networkx and igraph; GraphML holds them");
  } else if (format == Format::tikz || format == Format::ipe) {
    if (labels.size() <= max_labelled_vertices) {
      note_first(
          [&](Vertex v) { return !fits_pdflatex(labels.shown(v)); },
          "have characters that pdflatex shows as U+XXXX; lualatex and xelatex set them, given a font");
    }
    if (format == Format::tikz && document.graph.vertex_count() > max_pdflatex_vertices)
      notes.emplace_back(
          "a TikZ picture of this size may exceed pdflatex's memory; use lualatex, or write Ipe or SVG");
  }
  if (is_table(format) && document.graph.vertex_count() > 0) {
    const Buckets<Vertex> adjacent = neighbours(document.graph);
    const Order all = identity_order(document.graph.vertex_count());
    if (std::ranges::any_of(all, [&](Vertex v) { return adjacent[v].empty(); }))
      notes.emplace_back("a vertex without edges gets a row of its own, which other programs skip or refuse");
  }
  return notes;
}

std::string to_text(const Document& document, Format format, const Picture& picture) {
  std::ostringstream text;
  write(text, document, format, picture);
  return std::move(text).str();
}

}  // namespace outerdraw
