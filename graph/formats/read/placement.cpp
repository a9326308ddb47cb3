#include "graph/formats/read/placement.hpp"

#include "graph/exact.hpp"
#include "graph/formats/read/lines.hpp"

namespace outerdraw::formats {
namespace {

/// Pairs of numbers, perhaps with the letters of an SVG path or of a spline between them.
bool holds_points(std::string_view text) {
  const std::vector<std::string_view> words = words_of(text, " \t\r\n,;()[]{}MLCQSTHVAZmlcqsthvaz");
  const bool is_path = std::ranges::any_of(text, is_letter);
  const auto is_coordinate = [](std::string_view word) { return word == "e" || is_numeric(word); };
  return words.size() >= 2 && (is_path || words.size() % 2 == 0) && std::ranges::all_of(words, is_coordinate);
}

}  // namespace

void Placement::point_y_down(std::size_t offset) {
  if (!std::exchange(is_y_down_, true))
    input_.note(offset, "the program that wrote this has y pointing down, so y is negated");
}

void Placement::place(Vertex vertex, const std::vector<std::string_view>& point, std::size_t offset) try {
  if (!problem_.empty() || point.empty()) return;
  if (point.size() < 2) return spoil(offset, "a node has only one of x and y");
  const std::string_view y = trimmed(point[1]);
  coordinates_.set(vertex, trimmed(point[0]), is_y_down_ ? number_text(-parse_number(y)) : y);
  std::string depth;
  for (const std::string_view z : std::span(point).subspan(2))
    depth += is_zero(trimmed(z)) ? "" : number_text(parse_number(trimmed(z))) + ' ';
  if (std::exchange(depth_, depth) != depth && !placed_.empty())
    spoil(offset, "the drawing is three-dimensional: its third coordinate varies");
  if (placed_.size() <= vertex) placed_.resize(std::size_t{vertex} + 1);
  placed_[vertex] = true;
} catch (const InputError& error) {
  spoil(offset, std::string("the coordinate ") + error.what());
}

void Placement::node_field(std::string_view name, std::string_view value) {
  if (name == "x" || name == "y" || (name == "z" && is_numeric(trimmed(value)))) {
    axes_.at(std::string_view("xyz").find(name)) = value;
  } else if (name == "pos" && !value.empty() && value.find_first_of(", ") == std::string_view::npos) {
    listed_.push_back(value);
  } else {
    remember(unread_fields, name);
  }
}

void Placement::place_node(Vertex vertex, std::size_t offset) {
  const auto [x, y, z] = std::exchange(axes_, {});
  if (x || y) listed_.assign(1, x.value_or(""));
  if (x && y) listed_.push_back(*y);
  if (z && listed_.size() >= 2) listed_.push_back(*z);
  place(vertex, listed_, offset);
  listed_.clear();
}

// A point is a list of numbers under one name, an x before a y, or a text of numbers. A map's geometry may be
// encoded.
void Placement::edge_field(std::string_view name, std::string_view value, std::size_t offset) {
  if (first_bend_) return;
  const std::string plain = lower_case(name);
  const bool is_number = is_numeric(trimmed(value));
  const std::string last = std::exchange(last_number_, is_number ? plain : "");
  const bool is_second = !last.empty() && (last == plain || is_one_of(last + plain, {"xy", "yx"}));
  const bool is_geometry =
      is_wkt(trimmed(value)) || (!is_number && value.size() > 8 &&
                                 is_one_of(plain, {"geometry", "geom", "the_geom", "wkb", "polyline"}));
  if ((is_number && is_second) || is_geometry || holds_points(value)) first_bend_ = offset;
}

void Placement::spoil(std::size_t offset, const std::string& why) {
  if (problem_.empty()) problem_ = input_.place(offset) + ": " + why;
}

void Placement::finish(Document& document) {
  const Vertex n = document.graph.vertex_count();
  const bool is_unplaced = problem_.empty() && placed_.empty() && n > 0;
  if (first_bend_ && (!is_unplaced || input_.options.gets_coordinates))
    input_.note(*first_bend_, "edge bends and splines are ignored: every edge is a straight segment");
  if (is_unplaced) return document.unread_fields.swap(unread_fields);
  using enum InputError::Code;
  document.coordinates_code = problem_.empty() ? missing_coordinates : bad_coordinates;
  for (Vertex vertex = 0; vertex < n && problem_.empty(); ++vertex) {
    if (!has(vertex))
      problem_ = fmt::format("{}: vertex {} has no coordinates",
                             input_.first_line > 1 ? input_.place(0) : input_.options.name,
                             name(document.labels, vertex));
  }
  document.coordinates_problem = problem_;
  document.coordinates = problem_.empty() ? std::optional(std::move(coordinates_)) : std::nullopt;
}

}  // namespace outerdraw::formats
