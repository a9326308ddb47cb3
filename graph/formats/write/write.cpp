#include <algorithm>
#include <sstream>

#include "canvas.hpp"
#include "formats/formula.hpp"
#include "formats/id_index.hpp"
#include "formats/kinds.hpp"
#include "writers.hpp"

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

/// Small integers, which large graphs have, are told apart without an index.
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

}  // namespace

void write(std::ostream& stream, const Document& document, Format format, const Picture& picture) {
  require_sound(document, picture);
  if (!holds_many(format) && format <= Format::xy) require_distinct_text(document, format);
  const auto canvas = [&] { return Canvas::fitted(document, picture); };
  Output out(stream);
  switch (format) {
    case Format::json:
    case Format::jsonl:
      write_json(out, document);
      break;
    case Format::edges:
      write_edge_list(out, document, ' ');
      break;
    case Format::csv:
      write_edge_list(out, document, ',');
      break;
    case Format::tsv:
      write_edge_list(out, document, '\t');
      break;
    case Format::graph6:
      write_graph6(out, document.graph);
      break;
    case Format::sparse6:
      write_sparse6(out, document.graph);
      break;
    case Format::dot:
      write_dot(out, document);
      break;
    case Format::graphml:
      write_graphml(out, document);
      break;
    case Format::gml:
      write_gml(out, document);
      break;
    case Format::xy:
      write_xy(out, document, coordinates_of(document));
      break;
    case Format::svg:
      write_svg(out, document, canvas(), picture);
      break;
    case Format::tikz:
      write_tikz(out, document, canvas(), picture);
      break;
    case Format::ipe:
      write_ipe(out, document, canvas(), picture);
      break;
    default:
      require_written(format);
  }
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
