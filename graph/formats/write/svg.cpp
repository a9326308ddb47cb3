#include <fmt/format.h>

#include <sstream>

#include "graph/formats/write/canvas.hpp"
#include "graph/formats/write/writers.hpp"
#include "graph/formats/write/xml.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::int64_t margin = 24 * pixel;
constexpr std::int64_t line_height = 17 * pixel;

class SvgWriter {
 public:
  SvgWriter(Xml& xml, const Document& document, const Canvas& canvas, const Picture& picture)
      : xml_(xml), document_(document), canvas_(canvas), picture_(picture) {}

  void write() {
    std::int64_t width = std::max(canvas_.size.x + 2 * margin, margin + canvas_.right + pixel);
    for (const std::string& line : canvas_.caption)
      width = std::max(width, 2 * margin + std::ssize(line) * letter_width);
    const std::int64_t left = std::min<std::int64_t>(0, margin + canvas_.left - pixel);
    const std::string wide = pixels(width - left);
    const std::string high =
        pixels(canvas_.size.y + 2 * margin + std::ssize(canvas_.caption) * line_height + 6 * pixel);
    const Xml::Attributes page{{"xmlns", "http://www.w3.org/2000/svg"},
                               {"width", wide},
                               {"height", high},
                               {"viewBox", fmt::format("{} 0 {} {}", pixels(left), wide, high)},
                               {"font-family", "Helvetica, Arial, sans-serif"}};
    xml_.block("svg", page, [&] {
      xml_.leaf("rect", {{"x", pixels(left)}, {"width", "100%"}, {"height", "100%"}, {"fill", "white"}});
      put_faces();
      put_region();
      put_grid();
      put_graph();
      put_text();
    });
  }

 private:
  /// In SVG, y points down.
  [[nodiscard]] static std::string x(Point at) { return pixels(margin + at.x); }
  [[nodiscard]] std::string y(Point at) const { return pixels(margin + canvas_.size.y - at.y); }

  [[nodiscard]] std::string list_of(const std::vector<Point>& corners) const {
    std::string list;
    for (const Point corner : corners) list += x(corner) + ',' + y(corner) + ' ';
    return list;
  }

  void put_region() {
    if (canvas_.region.empty()) return;
    xml_.leaf("polygon", {{"class", "region"}, {"fill", "#ece6f9"}, {"points", list_of(canvas_.region)}});
  }

  void put_faces() {
    static constexpr std::array shades{"#dbe9f6", "#c9def0", "#e7f0f9", "#d2e6ee"};
    xml_.block("g", {{"class", "faces"}}, [&] {
      for (std::size_t i = 0; i < picture_.faces.size(); ++i) {
        std::vector<Point> corners;
        for (const Vertex v : picture_.faces[i]) corners.push_back(canvas_.points[v]);
        const char* shade =
            canvas_.has_crossing(picture_.faces[i]) ? "#fbe6c8" : shades.at(i % shades.size());
        xml_.leaf("polygon", {{"fill", shade}, {"points", list_of(corners)}});
      }
    });
  }

  void put_grid() {
    std::string lines;
    for (std::int64_t at = 0; canvas_.grid.x > 0 && at < canvas_.size.x + pixel; at += canvas_.grid.x)
      lines += fmt::format("M{} {}v{}", pixels(margin + at), pixels(margin), pixels(canvas_.size.y));
    for (std::int64_t at = 0; canvas_.grid.y > 0 && at < canvas_.size.y + pixel; at += canvas_.grid.y)
      lines += fmt::format("M{} {}h{}", pixels(margin), pixels(margin + at), pixels(canvas_.size.x));
    xml_.leaf("path", {{"class", "grid"},
                       {"fill", "none"},
                       {"stroke", "#000"},
                       {"stroke-opacity", "0.1"},
                       {"stroke-width", "0.6"},
                       {"d", lines}});
  }

  void put_edges(const Highlight& edges, const char* kind, std::int64_t stroke) {
    Xml::Attributes style{{"class", kind},
                          {"stroke", fmt::format("#{:06x}", edges.rgb)},
                          {"stroke-width", pixels(stroke)},
                          {"stroke-linecap", "round"}};
    if (edges.is_dashed) style.emplace_back("stroke-dasharray", "4 7");
    xml_.block("g", style, [&] {
      for (const Edge edge : edges.edges) {
        const Point from = canvas_.points[edge.u];
        const Point to = canvas_.points[edge.v];
        xml_.leaf("line", {{"x1", x(from)}, {"y1", y(from)}, {"x2", x(to)}, {"y2", y(to)}});
      }
    });
  }

  [[nodiscard]] Xml::Attributes circle(Vertex v, std::int64_t radius) const {
    return {{"cx", x(canvas_.points[v])}, {"cy", y(canvas_.points[v])}, {"r", pixels(radius)}};
  }

  void put_vertices(const std::vector<Vertex>& vertices, const Xml::Attributes& style, std::int64_t more) {
    xml_.block("g", style, [&] {
      for (const Vertex v : vertices) {
        xml_.line("circle", circle(v, canvas_.marks.radii[v] + more),
                  [&] { xml_.text("title", {}, document_.labels.text(v)); });
      }
    });
  }

  void put_graph() {
    const std::int64_t stroke = canvas_.marks.stroke;
    put_edges({document_.graph.edges(), 0x27394A}, "edges", stroke);
    for (const Highlight& each : picture_.highlights) put_edges(each, "highlight", 5 * stroke / 2);
    if (!picture_.marked_edges.empty()) put_edges({picture_.marked_edges, 0xD62728}, "violation", 3 * pixel);
    if (!picture_.crossings.empty()) {
      xml_.block(
          "g",
          {{"class", "crossings"}, {"fill", "none"}, {"stroke", "#d9730d"}, {"stroke-width", pixels(stroke)}},
          [&] {
            for (Vertex i = canvas_.vertex_count(); i < canvas_.points.size(); ++i)
              xml_.leaf("circle", circle(i, 4 * stroke));
          });
    }
    const Xml::Attributes discs{
        {"class", "vertices"}, {"fill", "white"}, {"stroke", "#27394a"}, {"stroke-width", "1.2"}};
    const Xml::Attributes dots{{"class", "vertices"}, {"fill", "#14202b"}};
    const Xml::Attributes rings{
        {"class", "violation"}, {"fill", "none"}, {"stroke", "#d62728"}, {"stroke-width", "2.5"}};
    put_vertices(identity_order(canvas_.vertex_count()), canvas_.marks.are_discs ? discs : dots, 0);
    if (!picture_.marked_vertices.empty()) put_vertices(picture_.marked_vertices, rings, 4 * pixel);
  }

  void put_text() {
    for (const auto& [vertex, text, centre, width, is_on_plate] : canvas_.marks.labels) {
      if (!is_on_plate) continue;
      const Point corner{centre.x - width / 2, centre.y + font_size / 2};
      xml_.leaf("rect", {{"class", "plate"},
                         {"fill", "white"},
                         {"fill-opacity", "0.85"},
                         {"rx", "2"},
                         {"x", x(corner)},
                         {"y", y(corner)},
                         {"width", pixels(width)},
                         {"height", pixels(font_size)}});
    }
    const auto put_line = [&](Point at, const std::string& text) {
      xml_.text("text", {{"x", x(at)}, {"y", y(at)}}, text);
    };
    xml_.block("g",
               {{"class", "labels"},
                {"fill", "#14202b"},
                {"text-anchor", "middle"},
                {"font-size", pixels(font_size)}},
               [&] {
                 for (const Label& label : canvas_.marks.labels)
                   put_line({label.centre.x, label.centre.y - font_size * 7 / 20}, label.text);
               });
    xml_.block("g", {{"class", "caption"}, {"fill", "#4a5560"}, {"font-size", "12"}}, [&] {
      std::int64_t level = 8 * pixel - margin;
      for (const std::string& line : canvas_.caption) put_line({0, level -= line_height}, line);
    });
  }

  Xml& xml_;
  const Document& document_;
  const Canvas& canvas_;
  const Picture& picture_;
};

}  // namespace

void write_svg(Output& out, const Document& document, const Canvas& canvas, const Picture& picture) {
  Xml xml(out, 0);
  SvgWriter(xml, document, canvas, picture).write();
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
