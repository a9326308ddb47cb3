#include <sstream>

#include "canvas.hpp"
#include "writers.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::int64_t margin = 24 * pixel;
constexpr std::int64_t line_height = 17 * pixel;

class Svg {
 public:
  Svg(Output& out, const Canvas& canvas) : out_(out), canvas_(canvas) {}

  void open() {
    std::int64_t width = canvas_.size.x + 2 * margin;
    for (const std::string& line : canvas_.caption)
      width = std::max(width, 2 * margin + std::ssize(line) * letter_width);
    std::int64_t left = 0;
    for (const Label& label : canvas_.marks.labels) {
      left = std::min(left, margin + label.centre.x - label.width / 2 - pixel);
      width = std::max(width, margin + label.centre.x + label.width / 2 + pixel);
    }
    const std::string w = pixels(width - left);
    const std::string h =
        pixels(canvas_.size.y + 2 * margin + std::ssize(canvas_.caption) * line_height + 6 * pixel);
    out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << w << R"(" height=")" << h
         << R"(" viewBox=")" << pixels(left) << " 0 " << w << ' ' << h
         << "\" font-family=\"Helvetica, Arial, sans-serif\">\n"
         << "<rect x=\"" << pixels(left) << "\" width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
  }

  void faces(const std::vector<std::vector<Vertex>>& faces) {
    static constexpr std::array<std::string_view, 4> shades{"#dbe9f6", "#c9def0", "#e7f0f9", "#d2e6ee"};
    out_ << "<g class=\"faces\">\n";
    for (std::size_t i = 0; i < faces.size(); ++i) {
      out_ << "<polygon fill=\""
           << (canvas_.has_crossing(faces[i]) ? "#fbe6c8" : shades.at(i % shades.size())) << "\" points=\"";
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
               std::int64_t more) {
    out_ << "<g " << style << ">\n";
    for (const Vertex vertex : vertices) {
      out_ << "<circle cx=\"" << x(vertex) << "\" cy=\"" << y(vertex) << "\" r=\""
           << pixels(canvas_.marks.radii[vertex] + more) << "\"><title>" << xml_text(labels.text(vertex))
           << "</title></circle>\n";
    }
    out_ << "</g>\n";
  }

  void crossings() {
    if (canvas_.points.size() == canvas_.vertex_count()) return;
    out_ << R"(<g class="crossings" fill="none" stroke="#d9730d" stroke-width=")"
         << pixels(canvas_.marks.stroke) << "\">\n";
    for (Vertex i = canvas_.vertex_count(); i < canvas_.points.size(); ++i)
      out_ << "<circle cx=\"" << x(i) << "\" cy=\"" << y(i) << "\" r=\"" << pixels(4 * canvas_.marks.stroke)
           << "\"/>\n";
    out_ << "</g>\n";
  }

  void text() {
    for (const Label& label : canvas_.marks.labels) {
      if (!label.is_on_plate) continue;
      out_ << R"(<rect class="plate" fill="white" fill-opacity="0.85" rx="2" x=")"
           << pixels(margin + label.centre.x - label.width / 2) << "\" y=\""
           << pixels(margin + canvas_.size.y - label.centre.y - font_size / 2) << "\" width=\""
           << pixels(label.width) << "\" height=\"" << pixels(font_size) << "\"/>\n";
    }
    out_ << R"(<g class="labels" fill="#14202b" text-anchor="middle" font-size=")" << pixels(font_size)
         << "\">\n";
    for (const Label& label : canvas_.marks.labels) {
      out_ << "<text x=\"" << pixels(margin + label.centre.x) << "\" y=\""
           << pixels(margin + canvas_.size.y - label.centre.y + font_size * 7 / 20) << "\">"
           << xml_text(label.text) << "</text>\n";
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
  [[nodiscard]] std::string x(Vertex vertex) const { return pixels(margin + canvas_.points.at(vertex).x); }
  [[nodiscard]] std::string y(Vertex vertex) const {
    return pixels(margin + canvas_.size.y - canvas_.points.at(vertex).y);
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
  svg.edges(document.graph.edges(), "edges", "#27394a", canvas.marks.stroke);
  if (!picture.marked_edges.empty()) svg.edges(picture.marked_edges, "violation", "#d62728", 3 * pixel);
  svg.crossings();
  svg.circles(identity_order(document.graph.vertex_count()), document.labels,
              canvas.marks.are_discs ? R"(class="vertices" fill="white" stroke="#27394a" stroke-width="1.2")"
                                     : R"(class="vertices" fill="#14202b")",
              0);
  if (!picture.marked_vertices.empty()) {
    svg.circles(picture.marked_vertices, document.labels,
                R"(class="violation" fill="none" stroke="#d62728" stroke-width="2.5")", 4 * pixel);
  }
  svg.text();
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
