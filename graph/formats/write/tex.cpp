// TikZ and Ipe: figures for papers, whose labels TeX sets.
#include <fmt/ranges.h>

#include "graph/formats/write/canvas.hpp"
#include "graph/formats/write/writers.hpp"
#include "graph/formats/write/xml.hpp"

namespace outerdraw::formats {
namespace {

/// So many pixels become 420 big points, at which the drawing and its labels fit the width of a page.
std::int64_t pixels_of_page(const Canvas& canvas) {
  return std::max<std::int64_t>((canvas.right - canvas.left) / pixel, 700);
}
auto in_big_points(const Canvas& canvas) {
  return [room = pixels_of_page(canvas)](std::int64_t length) { return pixels(length * 420 / room); };
}

std::string label_in_tex(const Label& label, const Document& document, const Picture& picture) {
  return picture.has_tex_labels ? document.labels.shown(label.vertex) : tex_text(label.text);
}

/// Red, green and blue, from 0 to 1.
std::array<std::string, 3> shares_of(std::uint32_t rgb) {
  const auto share = [&](unsigned shift) { return pixels((rgb >> shift & 0xFFU) * pixel / 0xFF); };
  return {share(16), share(8), share(0)};
}

/// One axis of a TikZ picture. Its unit is the grid's, or else a pixel.
struct TikzAxis {
  std::int64_t low = 0;
  std::int64_t units = 1;
  std::int64_t length = pixel;  ///< Of that many units, on the page.

  /// TeX has no number above 16,383 and no length above 5 metres.
  static std::optional<TikzAxis> of_grid(std::int64_t low, std::int64_t high, std::int64_t size) {
    const std::int64_t reach = std::max(-low, high);
    const TikzAxis axis = high > low ? TikzAxis{low, high - low, size} : TikzAxis{low, 1, 56 * pixel};
    return reach <= 16'000 && reach * axis.length / axis.units <= 10'000 * pixel ? std::optional(axis)
                                                                                 : std::nullopt;
  }
  /// A place on the page, as a whole number of units if it is one.
  [[nodiscard]] std::string operator()(std::int64_t place) const {
    const std::int64_t whole = (2 * place * units + length) / std::max<std::int64_t>(2 * length, 1);
    return std::abs(whole * length - place * units) <= units
               ? std::to_string(low + whole)
               : pixels(low * pixel + place * units * pixel / length);
  }
};

}  // namespace

void write_tikz(Output& out, const Document& document, const Canvas& canvas, const Picture& picture) {
  const auto bp = in_big_points(canvas);
  const auto [low, high] = canvas.box_on_grid.value_or(std::array<Point, 2>());
  const std::optional<TikzAxis> across = TikzAxis::of_grid(low.x, high.x, canvas.size.x);
  const std::optional<TikzAxis> up = TikzAxis::of_grid(low.y, high.y, canvas.size.y);
  const bool is_on_grid = canvas.box_on_grid && across && up;
  const TikzAxis x = is_on_grid ? *across : TikzAxis();
  const TikzAxis y = is_on_grid ? *up : TikzAxis();
  const auto at = [&](Point point) { return fmt::format("({}, {})", x(point.x), y(point.y)); };
  const auto unit = [&](const TikzAxis& axis) {  // With six places, since a unit may be tiny.
    const std::int64_t millionths = axis.length * 420'000 / axis.units / pixels_of_page(canvas);
    const std::string text = fmt::format("{}.{:06}", millionths / 1'000'000, millionths % 1'000'000);
    return text.substr(0, std::max(text.find_last_not_of('0'), text.find('.') + 1) + 1);
  };
  const auto draw_edges = [&](const std::vector<Edge>& edges, std::string_view style) {
    for (const auto [u, v] : edges) out << "  \\draw[" << style << "] (v" << u << ") -- (v" << v << ");\n";
  };
  const auto circle = [&](std::string_view command, Vertex vertex, std::int64_t radius) {
    out << "  " << command << " (v" << vertex << ") circle (" << bp(radius) << "bp);\n";
  };
  out << "% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[x=" << unit(x) << "bp, y=" << unit(y)
      << "bp, % The scale" << (is_on_grid ? "" : "; the drawing's own coordinates do not fit TeX's numbers")
      << ".\n    face/.style={blue!12}, link/.style={line width=" << bp(canvas.marks.stroke)
      << "bp},\n    violation/.style={red, line width=1.5bp}, vertex/.style={"
      << (canvas.marks.are_discs ? "draw, fill=white" : "fill=black")
      << "},\n    crossed/.style={orange!20}, crossing/.style={orange, link}, name tag/.style={font=\\tiny, "
         "inner sep=0, scale="
      << bp(font_size / 5) << "}]\n";
  for (Vertex vertex = 0; vertex < canvas.points.size(); ++vertex)
    out << "  \\coordinate (v" << vertex << ") at " << at(canvas.points[vertex]) << ";\n";
  for (const std::vector<Vertex>& face : picture.faces) {
    out << (canvas.has_crossing(face) ? "  \\fill[crossed]" : "  \\fill[face]");
    for (const Vertex vertex : face) out << " (v" << vertex << ") --";
    out << " cycle;\n";
  }
  if (!canvas.region.empty()) {
    out << "  \\fill[violet!12]";
    for (const Point corner : canvas.region) out << ' ' << at(corner) << " --";
    out << " cycle;\n";
  }
  draw_edges(document.graph.edges(), "link");
  for (std::size_t i = 0; i < picture.highlights.size(); ++i) {
    const Highlight& each = picture.highlights[i];
    const auto [red, green, blue] = shares_of(each.rgb);
    out << fmt::format("  \\definecolor{{mark{}}}{{rgb}}{{{}, {}, {}}}\n", i, red, green, blue);
    draw_edges(each.edges, fmt::format("mark{}, very thick{}", i, each.is_dashed ? ", dashed" : ""));
  }
  draw_edges(picture.marked_edges, "violation");
  for (Vertex i = canvas.vertex_count(); i < canvas.points.size(); ++i)
    circle("\\draw[crossing]", i, 4 * canvas.marks.stroke);
  for (Vertex vertex = 0; vertex < canvas.vertex_count(); ++vertex)
    circle("\\path[vertex]", vertex, canvas.marks.radii[vertex]);
  for (const Vertex vertex : picture.marked_vertices)
    circle("\\draw[violation]", vertex, canvas.marks.radii[vertex] + 4 * pixel);
  for (const Label& label : canvas.marks.labels) {
    const Point own = canvas.points[label.vertex];
    out << "  \\node[name tag" << (label.is_on_plate ? ", fill=white" : "") << "] at (";
    if (label.centre != own)
      out << "[xshift=" << bp(label.centre.x - own.x) << "bp, yshift=" << bp(label.centre.y - own.y)
          << "bp] ";
    out << 'v' << label.vertex << ") {" << label_in_tex(label, document, picture) << "};\n";
  }
  for (std::size_t i = 0; i < canvas.caption.size(); ++i) {
    out << "  \\node[font=\\scriptsize, right, inner sep=0, yshift=-" << 16 + 9 * i << "bp] at " << at({0, 0})
        << " {" << tex_text(canvas.caption[i]) << "};\n";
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
    xml.text("text", style, content);
  };
  const auto fill = [&](const std::vector<Point>& corners, const char* colour) {
    std::string way;
    for (const Point corner : corners) way += at(corner) + (way.empty() ? " m " : " l ");
    xml.text("path", {{"fill", colour}}, way + 'h');
  };
  const auto page = [&] {
    xml.leaf("layer", {{"name", "drawing"}});
    xml.leaf("view", {{"layers", "drawing"}, {"active", "drawing"}});
    for (const std::vector<Vertex>& face : picture.faces) {
      std::vector<Point> corners;
      for (const Vertex corner : face) corners.push_back(canvas.points.at(corner));
      fill(corners, canvas.has_crossing(face) ? "0.98 0.9 0.78" : "0.86 0.91 0.96");
    }
    if (!canvas.region.empty()) fill(canvas.region, "0.93 0.9 0.98");
    const Style violation{{"stroke", "0.84 0.15 0.16"}, {"pen", "1.5"}};
    const Style link{{"stroke", "0"}, {"pen", bp(canvas.marks.stroke)}};
    for (const auto [u, v] : document.graph.edges()) segment(canvas.points[u], canvas.points[v], link);
    for (const Highlight& each : picture.highlights) {
      Style style{{"stroke", fmt::format("{}", fmt::join(shares_of(each.rgb), " "))}, {"pen", "1.2"}};
      if (each.is_dashed) style.emplace_back("dash", "[3 3] 0");
      for (const auto [u, v] : each.edges) segment(canvas.points[u], canvas.points[v], style);
    }
    for (const auto [u, v] : picture.marked_edges) segment(canvas.points[u], canvas.points[v], violation);
    for (Vertex i = canvas.vertex_count(); i < canvas.points.size(); ++i)
      circle(i, 4 * canvas.marks.stroke, {{"stroke", "0.85 0.45 0.05"}});
    const Style dot = canvas.marks.are_discs ? Style{{"stroke", "0"}, {"fill", "1"}} : Style{{"fill", "0"}};
    for (Vertex vertex = 0; vertex < canvas.vertex_count(); ++vertex)
      circle(vertex, canvas.marks.radii[vertex], dot);
    for (const Vertex vertex : picture.marked_vertices)
      circle(vertex, canvas.marks.radii[vertex] + 4 * pixel, violation);
    const Style plate{{"stroke", "1"}, {"pen", bp(font_size)}};
    for (const Label& label : canvas.marks.labels) {
      const auto& [vertex, words, mid, width, is_on_plate] = label;
      if (is_on_plate) segment({mid.x - width / 2, mid.y}, {mid.x + width / 2, mid.y}, plate);
      text(mid, bp(font_size / 5), {{"size", "5"}, {"halign", "center"}, {"valign", "center"}},
           label_in_tex(label, document, picture));
    }
    for (std::int64_t i = 0; i < std::ssize(canvas.caption); ++i)
      text({0, -(40 + 24 * i) * pixel}, "1", {{"size", "7"}},
           tex_text(canvas.caption[static_cast<std::size_t>(i)]));
  };
  out << "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n";
  xml.block("ipe", {{"version", "70206"}, {"creator", "outerdraw"}}, [&] { xml.block("page", {}, page); });
}

}  // namespace outerdraw::formats
