#include "canvas.hpp"

#include <fmt/core.h>

#include "exact.hpp"
#include "formats/text.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::size_t max_label_characters = 24;

std::int64_t rounded(const Rational& length) {
  return round_down(length + Rational(1) / 2).convert_to<std::int64_t>();
}

/// The length of one unit on an axis that may take `room` pixels. A grid unit gets at most 56.
Rational unit_for(const Rational& span, std::int64_t room, bool is_grid) {
  Rational largest(56 * pixel);
  if (span == 0) return largest;
  return is_grid ? std::min(largest, room * pixel / span) : room * pixel / span;
}

std::string shortened(std::string_view label, std::size_t& characters) {
  std::string_view rest = label;
  for (characters = 0; !rest.empty() && characters < max_label_characters; ++characters) take_character(rest);
  return std::string(label.substr(0, label.size() - rest.size())) + (rest.empty() ? "" : "...");
}

std::string brief(const std::string& number) {
  return number.size() <= 24 ? number : number.substr(0, 21) + "...";
}

}  // namespace

std::string pixels(std::int64_t length) {
  std::string text =
      fmt::format("{}{}.{:03}", length < 0 ? "-" : "", std::abs(length) / pixel, std::abs(length) % pixel);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

Canvas::Canvas(const Document& document, const Coordinates& coordinates, const Picture& picture)
    : caption(picture.caption) {
  const Bounds box = bounds(coordinates);
  const BasicPoint<Rational> span{box.high.x - box.low.x, box.high.y - box.low.y};
  const std::int64_t room = coordinates.size() <= 200 ? 900 : 1600;
  BasicPoint<Rational> unit{unit_for(span.x, room, coordinates.is_machine()),
                            unit_for(span.y, room * 5 / 8, coordinates.is_machine())};
  if (span.x == 0) unit.x = unit.y;
  if (span.y == 0) unit.y = unit.x;
  const auto [smaller, larger] = std::minmax({unit.x, unit.y});
  const bool stretches = !picture.equal_axes && larger > 2 * smaller;
  if (!stretches) unit = {smaller, smaller};

  with_points(coordinates, [&](const auto& exact) {
    for (const auto& [x, y] : exact)
      points.push_back(
          {rounded((Rational(x) - box.low.x) * unit.x), rounded((Rational(y) - box.low.y) * unit.y)});
  });
  size = {rounded(span.x * unit.x), rounded(span.y * unit.y)};
  if (coordinates.is_machine())
    grid = {unit.x >= 7 * pixel ? rounded(unit.x) : 0, unit.y >= 7 * pixel ? rounded(unit.y) : 0};
  choose_marks(document);

  const Extent measured = extent(coordinates);
  std::string summary = fmt::format("{} vertices, {} edges", points.size(), document.graph.edges().size());
  if (coordinates.is_machine())
    summary += fmt::format(", on a grid of {} x {}", measured.width, measured.height);
  caption.push_back(summary);
  if (stretches) {
    caption.push_back(fmt::format(
        "Axes scaled separately: {} is stretched about {} times, which keeps convexity.",
        unit.y == larger ? 'y' : 'x', brief(round_down(larger / smaller + Rational(1) / 2).str())));
  }
}

/// Vertices are as large as their closest pair allows, and labels appear if there is room.
void Canvas::choose_marks(const Document& document) {
  radius = points.size() <= 3000 ? 1600 : 800;
  stroke = points.size() <= 3000 ? 600 : 300;
  if (points.size() > max_labelled_vertices) return;
  std::int64_t clearance = 40 * pixel;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const std::int64_t distance =
          std::max(std::abs(points[i].x - points[j].x), std::abs(points[i].y - points[j].y));
      if (distance > 0) clearance = std::min(clearance, distance);
    }
  }
  radius = std::clamp(clearance / 4, 2 * pixel, 4 * pixel);
  stroke = clearance < 10 * pixel ? 800 : 1200;
  if (clearance < 20 * pixel && points.size() > 24) return;
  std::size_t longest = 0;
  for (Vertex vertex = 0; vertex < points.size(); ++vertex) {
    std::size_t characters = 0;
    labels.push_back(shortened(document.labels.shown(vertex), characters));
    longest = std::max(longest, characters);
  }
  label_style = longest <= 2 && clearance >= 20 * pixel ? LabelStyle::inside : LabelStyle::beside;
  if (label_style == LabelStyle::inside) radius = std::min(clearance * 2 / 5, 10 * pixel);
}

}  // namespace outerdraw::formats
