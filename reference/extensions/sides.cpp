#include "reference/extensions/sides.hpp"

namespace outerdraw::reference {

Sides::Sides(const DualTree& tree) : links_(2 * std::size_t{tree.node_count()}), outer_(tree.graph().size()) {
  outer_.back() = 1;
  for (Node node = 0; node < tree.node_count(); ++node) {
    const Side down = down_from(node);
    const Side up = up_from(node);
    links_[down].head = tree.edge(node).v;
    links_[up].head = tree.edge(node).u;
    if (tree.is_leaf(node)) {
      outer_[tree.edge(node).u] = down;
      continue;
    }
    Side previous = up;
    for (const Node child : tree.children(node)) previous = links_[previous].next = down_from(child);
    links_[previous].next = up;
  }
}

std::vector<Side> Sides::shore(Vertex first, Vertex last) const {
  std::vector<Side> found;
  Side side = links_[outer_[first == 0 ? vertex_count() - 1 : first - 1]].next;
  while (tail(side) != last) {
    if (steps(first, head(side)) > steps(first, last)) {
      side = into(side);
    } else {
      found.push_back(side);
      side = links_[side].next;
    }
  }
  return found;
}

Vertex Sides::farthest_from(Vertex start) const {
  std::vector<Side> reached{outer_[start] ^ 1U};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const Side entry = reached[i];
    for (Side side = into(entry); side != none && side != (entry ^ 1U); side = links_[side].next)
      reached.push_back(side);
  }
  return tail(reached.back());
}

}  // namespace outerdraw::reference
