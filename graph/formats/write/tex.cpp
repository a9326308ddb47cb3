// TikZ and Ipe: figures for papers, whose labels TeX sets.
#include "graph/formats/write/canvas.hpp"
#include "graph/formats/write/writers.hpp"
#include "graph/formats/write/xml.hpp"

namespace outerdraw::formats {
namespace {

/// Pixels become big points, at a scale at which the drawing and its labels fit the width of a page.
auto in_big_points(const Canvas& canvas) {
  const std::int64_t room = std::max<std::int64_t>((canvas.right - canvas.left) / pixel, 700);
  return [room](std::int64_t length) { return pixels(length * 420 / room); };
}

}  // namespace

void write_tikz(Output& out, const Document& document, const Canvas& canvas, const Picture& picture) {
  const auto bp = in_big_points(canvas);
  const auto draw_edges = [&](const std::vector<Edge>& edges, std::string_view style) {
    for (const auto [u, v] : edges) out << "  \\draw[" << style << "] (v" << u << ") -- (v" << v << ");\n";
  };
  out << "% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[x=1bp, y=1bp, face/.style={blue!12}, "
         "link/.style={line width="
      << bp(canvas.marks.stroke) << "bp},\n    violation/.style={red, line width=1.5bp}, vertex/.style={"
      << (canvas.marks.are_discs ? "draw, fill=white" : "fill=black")
      << "},\n    crossed/.style={orange!20}, crossing/.style={orange, link}, name tag/.style={font=\\tiny, "
         "inner sep=0, scale="
      << bp(font_size / 5) << "}]\n";
  for (Vertex vertex = 0; vertex < canvas.points.size(); ++vertex) {
    out << "  \\coordinate (v" << vertex << ") at (" << bp(canvas.points[vertex].x) << ", "
        << bp(canvas.points[vertex].y) << ");\n";
  }
  for (const std::vector<Vertex>& face : picture.faces) {
    out << (canvas.has_crossing(face) ? "  \\fill[crossed]" : "  \\fill[face]");
    for (const Vertex vertex : face) out << " (v" << vertex << ") --";
    out << " cycle;\n";
  }
  draw_edges(document.graph.edges(), "link");
  draw_edges(picture.marked_edges, "violation");
  for (Vertex i = canvas.vertex_count(); i < canvas.points.size(); ++i)
    out << "  \\draw[crossing] (v" << i << ") circle (" << bp(4 * canvas.marks.stroke) << ");\n";
  for (Vertex vertex = 0; vertex < canvas.vertex_count(); ++vertex)
    out << "  \\path[vertex] (v" << vertex << ") circle (" << bp(canvas.marks.radii[vertex]) << ");\n";
  for (const Vertex vertex : picture.marked_vertices)
    out << "  \\draw[violation] (v" << vertex << ") circle (" << bp(canvas.marks.radii[vertex] + 4 * pixel)
        << ");\n";
  for (const Label& label : canvas.marks.labels)
    out << "  \\node[name tag" << (label.is_on_plate ? ", fill=white" : "") << "] at (" << bp(label.centre.x)
        << ", " << bp(label.centre.y) << ") {" << tex_text(label.text) << "};\n";
  for (std::size_t i = 0; i < canvas.caption.size(); ++i) {
    out << "  \\node[font=\\scriptsize, right, inner sep=0] at (0, -" << 16 + 9 * i << ") {"
        << tex_text(canvas.caption[i]) << "};\n";
  }
  out << "\\end{tikzpicture}\n";
}

void write_ipe(Output& out, const Document& document, const Canvas& canvas, const Picture& picture) {
  using Style = Xml::Attributes;
  Xml xml(out, 0);
  const auto bp = in_big_points(canvas);
  const auto at = [&](Point point) {
    return bp(point.x - canvas.left + 110 * pixel) + ' ' + bp(point.y + 400 * pixel);
  };
  const auto segment = [&](Point a, Point b, const Style& style) {
    xml.text("path", style, at(a) + " m " + at(b) + " l");
  };
  const auto circle = [&](Vertex vertex, std::int64_t radius, const Style& style) {
    xml.text("path", style, bp(radius) + " 0 0 " + bp(radius) + ' ' + at(canvas.points.at(vertex)) + " e");
  };
  const auto text = [&](Point point, const std::string& scale, Style style, const std::string& content) {
    style.insert(style.begin(), {{"type", "label"},
                                 {"stroke", "0"},
                                 {"pos", "0 0"},
                                 {"transformations", "affine"},
                                 {"matrix", scale + " 0 0 " + scale + ' ' + at(point)}});
    xml.text("text", style, tex_text(content));
  };
  const auto page = [&] {
    xml.leaf("layer", {{"name", "drawing"}});
    xml.leaf("view", {{"layers", "drawing"}, {"active", "drawing"}});
    for (const std::vector<Vertex>& face : picture.faces) {
      std::string way;
      for (const Vertex corner : face) way += at(canvas.points.at(corner)) + (way.empty() ? " m " : " l ");
      xml.text("path", {{"fill", canvas.has_crossing(face) ? "0.98 0.9 0.78" : "0.86 0.91 0.96"}}, way + 'h');
    }
    const Style violation{{"stroke", "0.84 0.15 0.16"}, {"pen", "1.5"}};
    const Style link{{"stroke", "0"}, {"pen", bp(canvas.marks.stroke)}};
    for (const auto [u, v] : document.graph.edges()) segment(canvas.points[u], canvas.points[v], link);
    for (const auto [u, v] : picture.marked_edges) segment(canvas.points[u], canvas.points[v], violation);
    for (Vertex i = canvas.vertex_count(); i < canvas.points.size(); ++i)
      circle(i, 4 * canvas.marks.stroke, {{"stroke", "0.85 0.45 0.05"}});
    const Style dot = canvas.marks.are_discs ? Style{{"stroke", "0"}, {"fill", "1"}} : Style{{"fill", "0"}};
    for (Vertex vertex = 0; vertex < canvas.vertex_count(); ++vertex)
      circle(vertex, canvas.marks.radii[vertex], dot);
    for (const Vertex vertex : picture.marked_vertices)
      circle(vertex, canvas.marks.radii[vertex] + 4 * pixel, violation);
    const Style plate{{"stroke", "1"}, {"pen", bp(font_size)}};
    for (const auto& [words, mid, width, is_on_plate] : canvas.marks.labels) {
      if (is_on_plate) segment({mid.x - width / 2, mid.y}, {mid.x + width / 2, mid.y}, plate);
      text(mid, bp(font_size / 5), {{"size", "5"}, {"halign", "center"}, {"valign", "center"}}, words);
    }
    for (std::int64_t i = 0; i < std::ssize(canvas.caption); ++i)
      text({0, -(40 + 24 * i) * pixel}, "1", {{"size", "7"}}, canvas.caption[static_cast<std::size_t>(i)]);
  };
  out << "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n";
  xml.block("ipe", {{"version", "70206"}, {"creator", "outerdraw"}}, [&] { xml.block("page", {}, page); });
}

}  // namespace outerdraw::formats
