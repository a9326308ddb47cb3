#include <algorithm>

#include "canvas.hpp"
#include "writers.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::int64_t margin = 24 * pixel;
constexpr std::int64_t line_height = 17 * pixel;
/// A generous width for one byte of text.
constexpr std::int64_t letter_width = 7 * pixel;

class Svg {
 public:
  Svg(Output& out, const Canvas& canvas) : out_(out), canvas_(canvas) {}

  void open() {
    std::int64_t width = canvas_.size.x + 2 * margin;
    for (const std::string& line : canvas_.caption)
      width = std::max(width, 2 * margin + std::ssize(line) * letter_width);
    for (std::size_t i = 0; i < canvas_.labels.size() && canvas_.label_style == Canvas::LabelStyle::beside;
         ++i) {
      width =
          std::max(width, canvas_.points[i].x + 2 * margin + std::ssize(canvas_.labels[i]) * letter_width);
    }
    const std::string w = pixels(width);
    const std::string h =
        pixels(canvas_.size.y + 2 * margin + std::ssize(canvas_.caption) * line_height + 6 * pixel);
    out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << w << R"(" height=")" << h
         << R"(" viewBox="0 0 )" << w << ' ' << h << "\" font-family=\"Helvetica, Arial, sans-serif\">\n"
         << "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
  }

  void faces(const std::vector<std::vector<Vertex>>& faces) {
    static constexpr std::array<std::string_view, 4> shades{"#dbe9f6", "#c9def0", "#e7f0f9", "#d2e6ee"};
    out_ << "<g class=\"faces\">\n";
    for (std::size_t i = 0; i < faces.size(); ++i) {
      out_ << "<polygon fill=\"" << shades.at(i % shades.size()) << "\" points=\"";
      for (const Vertex vertex : faces[i]) out_ << x(vertex) << ',' << y(vertex) << ' ';
      out_ << "\"/>\n";
    }
    out_ << "</g>\n";
  }

  void grid() {
    out_ << R"(<path class="grid" fill="none" stroke="#000" stroke-opacity="0.1" stroke-width="0.6" d=")";
    for (std::int64_t at = 0; canvas_.grid.x > 0 && at < canvas_.size.x + pixel; at += canvas_.grid.x) {
      out_ << 'M' << pixels(margin + at) << ' ' << pixels(margin) << 'v' << pixels(canvas_.size.y);
    }
    for (std::int64_t at = 0; canvas_.grid.y > 0 && at < canvas_.size.y + pixel; at += canvas_.grid.y) {
      out_ << 'M' << pixels(margin) << ' ' << pixels(margin + at) << 'h' << pixels(canvas_.size.x);
    }
    out_ << "\"/>\n";
  }

  void edges(const std::vector<Edge>& edges, std::string_view name, std::string_view colour,
             std::int64_t stroke) {
    out_ << "<g class=\"" << name << "\" stroke=\"" << colour << "\" stroke-width=\"" << pixels(stroke)
         << "\" stroke-linecap=\"round\">\n";
    for (const auto [u, v] : edges)
      out_ << "<line x1=\"" << x(u) << "\" y1=\"" << y(u) << "\" x2=\"" << x(v) << "\" y2=\"" << y(v)
           << "\"/>\n";
    out_ << "</g>\n";
  }

  void circles(const std::vector<Vertex>& vertices, const Labels& labels, std::string_view style,
               std::int64_t radius) {
    out_ << "<g " << style << ">\n";
    for (const Vertex vertex : vertices) {
      out_ << "<circle cx=\"" << x(vertex) << "\" cy=\"" << y(vertex) << "\" r=\"" << pixels(radius)
           << "\"><title>" << xml_text(labels.text(vertex)) << "</title></circle>\n";
    }
    out_ << "</g>\n";
  }

  void text() {
    const bool inside = canvas_.label_style == Canvas::LabelStyle::inside;
    const std::int64_t size = inside ? canvas_.radius * 11 / 10 : 11 * pixel;
    const Point shift = inside ? Point{0, size * 7 / 20} : Point{5 * pixel, -6 * pixel};
    out_ << R"(<g class="labels" fill="#14202b" font-size=")" << pixels(size)
         << (inside ? "\" text-anchor=\"middle\">\n" : "\">\n");
    for (Vertex vertex = 0; vertex < canvas_.labels.size(); ++vertex) {
      out_ << "<text x=\"" << x(vertex, shift.x) << "\" y=\"" << y(vertex, shift.y) << "\">"
           << xml_text(canvas_.labels[vertex]) << "</text>\n";
    }
    out_ << "</g>\n<g class=\"caption\" fill=\"#4a5560\" font-size=\"12\">\n";
    std::int64_t at = canvas_.size.y + 2 * margin - 8 * pixel;
    for (const std::string& line : canvas_.caption) {
      at += line_height;
      out_ << "<text x=\"" << pixels(margin) << "\" y=\"" << pixels(at) << "\">" << xml_text(line)
           << "</text>\n";
    }
    out_ << "</g>\n";
  }

 private:
  [[nodiscard]] std::string x(Vertex vertex, std::int64_t shift = 0) const {
    return pixels(margin + canvas_.points.at(vertex).x + shift);
  }
  [[nodiscard]] std::string y(Vertex vertex, std::int64_t shift = 0) const {
    return pixels(margin + canvas_.size.y - canvas_.points.at(vertex).y + shift);
  }

  Output& out_;
  const Canvas& canvas_;
};

}  // namespace

void write_svg(Output& out, const Document& document, const Canvas& canvas, const Picture& picture) {
  Svg svg(out, canvas);
  svg.open();
  svg.faces(picture.faces);
  svg.grid();
  svg.edges(document.graph.edges(), "edges", "#27394a", canvas.stroke);
  if (!picture.marked_edges.empty()) svg.edges(picture.marked_edges, "violation", "#d62728", 3 * pixel);
  svg.circles(identity_order(document.graph.vertex_count()), document.labels,
              canvas.label_style == Canvas::LabelStyle::inside
                  ? R"(class="vertices" fill="white" stroke="#27394a" stroke-width="1.2")"
                  : R"(class="vertices" fill="#14202b")",
              canvas.radius);
  if (!picture.marked_vertices.empty()) {
    svg.circles(picture.marked_vertices, document.labels,
                R"(class="violation" fill="none" stroke="#d62728" stroke-width="2.5")",
                canvas.radius + 4 * pixel);
  }
  svg.text();
  out << "</svg>\n";
}

}  // namespace outerdraw::formats
