#include "reference/extensions/bent_rows/layers.hpp"

namespace outerdraw::reference {

Layers::Layers(const Sides& sides, const std::vector<Need>& of_side, Vertex root)
    : levels{{0, 1, none, 0, 0}}, row_starts{0} {
  std::vector<Side> sides_after;
  sides_after.reserve(sides.vertex_count());
  vertices.reserve(sides.vertex_count());
  const auto add = [&](Vertex vertex) {
    vertices.push_back(vertex);
    sides_after.push_back(none);
    return static_cast<Slot>(vertices.size() - 1);
  };
  const Side top = sides.around_to(root);
  add(sides.tail(top));
  add(root);
  sides_after.front() = top;
  for (Slot parent = 0, end_of_row = 0; parent < vertices.size(); ++parent) {
    if (parent == end_of_row) {
      end_of_row = static_cast<Slot>(vertices.size());
      row_starts.push_back(levels.size());
    }
    const Side side = sides_after[parent];
    if (!sides.is_internal(side)) continue;
    const Slot first = add(sides.after(sides.tail(side)));
    const auto first_face = static_cast<std::uint32_t>(faces.size());
    Face face{first, first, parent, parent, Need::nothing};
    const auto extend = [&](Side next) {
      sides_after.back() = next;
      face.last = add(sides.head(next));
    };
    sides.for_faces_beyond(side, extend, [&](Side closing) {
      face.right = sides.head(closing) == sides.tail(side) ? parent : parent + 1;
      face.need = of_side[closing];
      faces.push_back(face);
      face = {face.last, face.last, face.right, face.right, Need::nothing};
    });
    levels.push_back({first, face.last, parent, first_face, static_cast<std::uint32_t>(faces.size())});
  }
}

}  // namespace outerdraw::reference
