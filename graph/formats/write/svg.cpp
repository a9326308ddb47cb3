#include <fmt/format.h>

#include <sstream>

#include "graph/formats/write/canvas.hpp"
#include "graph/formats/write/writers.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::int64_t margin = 24 * pixel;
constexpr std::int64_t line_height = 17 * pixel;

void open_svg(Output& out, const Canvas& canvas) {
  std::int64_t width = canvas.size.x + 2 * margin;
  for (const std::string& line : canvas.caption)
    width = std::max(width, 2 * margin + std::ssize(line) * letter_width);
  width = std::max(width, margin + canvas.right + pixel);
  const std::int64_t left = std::min<std::int64_t>(0, margin + canvas.left - pixel);
  const std::int64_t height =
      canvas.size.y + 2 * margin + std::ssize(canvas.caption) * line_height + 6 * pixel;
  out << fmt::format(
             R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="{2} 0 {0} {1}")",
             pixels(width - left), pixels(height), pixels(left))
      << " font-family=\"Helvetica, Arial, sans-serif\">\n"
      << "<rect x=\"" << pixels(left) << "\" width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
}

void put_grid(Output& out, const Canvas& canvas) {
  out << R"(<path class="grid" fill="none" stroke="#000" stroke-opacity="0.1" stroke-width="0.6" d=")";
  for (std::int64_t at = 0; canvas.grid.x > 0 && at < canvas.size.x + pixel; at += canvas.grid.x)
    out << 'M' << pixels(margin + at) << ' ' << pixels(margin) << 'v' << pixels(canvas.size.y);
  for (std::int64_t at = 0; canvas.grid.y > 0 && at < canvas.size.y + pixel; at += canvas.grid.y)
    out << 'M' << pixels(margin) << ' ' << pixels(margin + at) << 'h' << pixels(canvas.size.x);
  out << "\"/>\n";
}

/// The two attributes of a point of the canvas, such as x1 and y1. In SVG, y points down.
std::string placed(const Canvas& canvas, Point at, std::string_view before = "",
                   std::string_view after = "") {
  return fmt::format(R"({0}x{1}="{2}" {0}y{1}="{3}")", before, after, pixels(margin + at.x),
                     pixels(margin + canvas.size.y - at.y));
}

void put_faces(Output& out, const Canvas& canvas, const std::vector<std::vector<Vertex>>& faces) {
  static constexpr std::array<std::string_view, 4> shades{"#dbe9f6", "#c9def0", "#e7f0f9", "#d2e6ee"};
  out << "<g class=\"faces\">\n";
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const std::string_view shade = canvas.has_crossing(faces[i]) ? "#fbe6c8" : shades.at(i % shades.size());
    out << "<polygon fill=\"" << shade << "\" points=\"";
    for (const Vertex v : faces[i])
      out << pixels(margin + canvas.points[v].x) << ',' << pixels(margin + canvas.size.y - canvas.points[v].y)
          << ' ';
    out << "\"/>\n";
  }
  out << "</g>\n";
}

void put_text(Output& out, const Canvas& canvas) {
  for (const auto& [text, centre, width, is_on_plate] : canvas.marks.labels) {
    if (!is_on_plate) continue;
    out << fmt::format(
               R"(<rect class="plate" fill="white" fill-opacity="0.85" rx="2" {} width="{}" height="{}"/>)",
               placed(canvas, {centre.x - width / 2, centre.y + font_size / 2}), pixels(width),
               pixels(font_size))
        << '\n';
  }
  const auto put_line = [&](Point at, const std::string& text) {
    out << "<text " << placed(canvas, at) << '>' << xml_text(text) << "</text>\n";
  };
  out << R"(<g class="labels" fill="#14202b" text-anchor="middle" font-size=")" << pixels(font_size)
      << "\">\n";
  for (const Label& label : canvas.marks.labels)
    put_line({label.centre.x, label.centre.y - font_size * 7 / 20}, label.text);
  out << "</g>\n<g class=\"caption\" fill=\"#4a5560\" font-size=\"12\">\n";
  std::int64_t y = 8 * pixel - margin;
  for (const std::string& line : canvas.caption) put_line({0, y -= line_height}, line);
  out << "</g>\n";
}

}  // namespace

void write_svg(Output& out, const Document& document, const Canvas& canvas, const Picture& picture) {
  const auto put_edges = [&](const std::vector<Edge>& edges, std::string_view style, std::int64_t stroke) {
    out << "<g " << style << " stroke-width=\"" << pixels(stroke) << "\" stroke-linecap=\"round\">\n";
    for (const auto [u, v] : edges)
      out << "<line " << placed(canvas, canvas.points[u], "", "1") << ' '
          << placed(canvas, canvas.points[v], "", "2") << "/>\n";
    out << "</g>\n";
  };
  const auto circle = [&](Vertex v, std::int64_t radius) {
    return fmt::format(R"(<circle {} r="{}")", placed(canvas, canvas.points[v], "c"), pixels(radius));
  };
  const auto put_vertices = [&](const std::vector<Vertex>& vertices, std::string_view style,
                                std::int64_t more) {
    out << "<g " << style << ">\n";
    for (const Vertex v : vertices)
      out << circle(v, canvas.marks.radii[v] + more) << "><title>" << xml_text(document.labels.text(v))
          << "</title></circle>\n";
    out << "</g>\n";
  };
  const std::int64_t stroke = canvas.marks.stroke;
  open_svg(out, canvas);
  put_faces(out, canvas, picture.faces);
  put_grid(out, canvas);
  put_edges(document.graph.edges(), R"(class="edges" stroke="#27394a")", stroke);
  if (!picture.marked_edges.empty())
    put_edges(picture.marked_edges, R"(class="violation" stroke="#d62728")", 3 * pixel);
  if (!picture.crossings.empty()) {
    out << R"(<g class="crossings" fill="none" stroke="#d9730d" stroke-width=")" << pixels(stroke) << "\">\n";
    for (Vertex i = canvas.vertex_count(); i < canvas.points.size(); ++i)
      out << circle(i, 4 * stroke) << "/>\n";
    out << "</g>\n";
  }
  constexpr std::string_view discs = R"(class="vertices" fill="white" stroke="#27394a" stroke-width="1.2")";
  constexpr std::string_view dots = R"(class="vertices" fill="#14202b")";
  constexpr std::string_view rings = R"(class="violation" fill="none" stroke="#d62728" stroke-width="2.5")";
  put_vertices(identity_order(canvas.vertex_count()), canvas.marks.are_discs ? discs : dots, 0);
  if (!picture.marked_vertices.empty()) put_vertices(picture.marked_vertices, rings, 4 * pixel);
  put_text(out, canvas);
  out << "</svg>\n";
}

}  // namespace outerdraw::formats

namespace outerdraw {

std::string to_svg(const Document& drawing, const Picture& picture) {
  formats::require_fitting(drawing, picture);
  std::ostringstream text;
  formats::Output out(text);
  formats::write_svg(out, drawing, formats::Canvas::fitted(drawing, picture), picture);
  out.flush();
  return std::move(text).str();
}

}  // namespace outerdraw
