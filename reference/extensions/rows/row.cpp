#include "reference/extensions/rows/row.hpp"

namespace outerdraw::reference {

Row Row::on_shore(const Sides& sides, Vertex first, Vertex last) {
  Row row;
  row.add(first, none);
  for (const Side side : sides.shore(first, last)) row.add(sides.head(side), side);
  return row;
}

void Row::add(Vertex vertex, Side before) {
  vertices.push_back(vertex);
  sides_before.push_back(before);
}

void Row::add_level_beyond(const Sides& sides, Side side) {
  if (!sides.is_internal(side)) return;
  add(sides.after(sides.tail(side)), none);
  sides.for_level_beyond(side, [&](Side next) { add(sides.head(next), next); });
}

Row& Row::append(const Row& more) {
  vertices.insert(vertices.end(), more.vertices.begin(), more.vertices.end());
  sides_before.insert(sides_before.end(), more.sides_before.begin(), more.sides_before.end());
  return *this;
}

Row Row::cut_off(std::size_t first) {
  Row rest;
  for (std::size_t i = first; i < vertices.size(); ++i)
    rest.add(vertices[i], i == first ? none : sides_before[i]);
  vertices.resize(first);
  sides_before.resize(first);
  return rest;
}

Row Row::below(const Sides& sides) const {
  Row next;
  for (const Side side : sides_before) next.add_level_beyond(sides, side);
  return next;
}

void Row::place(std::size_t first, Point start, std::vector<Point>& points) const {
  for (std::size_t i = first; i < vertices.size(); ++i) points[vertices[i]] = {start.x++, start.y};
}

}  // namespace outerdraw::reference
