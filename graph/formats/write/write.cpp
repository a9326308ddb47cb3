#include <sstream>

#include "canvas.hpp"
#include "formats/id_index.hpp"
#include "formats/text.hpp"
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

const Coordinates& coordinates_of(const Document& document) {
  if (!document.coordinates)
    throw InputError("this format needs a drawing, and the graph has no coordinates");
  return *document.coordinates;
}

}  // namespace

void write(std::ostream& stream, const Document& document, Format format, const Picture& picture) {
  if (document.coordinates && document.coordinates->size() != document.graph.vertex_count())
    throw InputError("the drawing needs one point for each vertex");
  if (!holds_many(format) && format <= Format::xy) require_distinct_text(document, format);
  const auto canvas = [&] { return Canvas(document, coordinates_of(document), picture); };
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
  }
  out.flush();
}

std::string to_text(const Document& document, Format format, const Picture& picture) {
  std::ostringstream text;
  write(text, document, format, picture);
  return std::move(text).str();
}

}  // namespace outerdraw
