// graph/formats/write/ has a writer for each format. The three picture formats share one canvas.hpp, which
// fits the drawing to a page, and all escape the user's text through output.hpp.
#pragma once

#include <outerdraw/formats.hpp>

#include "graph/formats/write/output.hpp"

namespace outerdraw::formats {

/// Written into every JSON file. A reader accepts this and all earlier versions.
inline constexpr int json_format_version = 1;

void write_json(Output& out, const Document& document);
void write_edge_list(Output& out, const Document& document, char delimiter);
/// Whether an edge list cannot hold the id bare.
bool needs_quotes(std::string_view id);
void write_xy(Output& out, const Document& document, const Coordinates& coordinates);
void write_graph6(Output& out, const Graph& graph);
void write_sparse6(Output& out, const Graph& graph);
void write_dot(Output& out, const Document& document);
void write_graphml(Output& out, const Document& document);
void write_gml(Output& out, const Document& document);

/// pdflatex's memory holds a TikZ picture of this many vertices.
inline constexpr Vertex max_pdflatex_vertices = 3000;

class Canvas;
void write_svg(Output& out, const Document& document, const Canvas& canvas, const Picture& picture);
void write_tikz(Output& out, const Document& document, const Canvas& canvas, const Picture& picture);
void write_ipe(Output& out, const Document& document, const Canvas& canvas, const Picture& picture);

}  // namespace outerdraw::formats
