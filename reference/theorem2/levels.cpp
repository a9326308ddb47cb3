// Section 3: the paths P_i and their transition edges e*_i.
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {

Levels::Levels(const DualTree& tree, Node node, Node leaf)
    : edges_{node}, starts_{0, 1}, transitions_{node}, leaf_(leaf) {
  for (Node above = node; above != none && above != leaf; above = transitions_.back()) {
    transitions_.push_back(none);
    tree.for_level(above, [&](Node edge) {
      edges_.push_back(edge);
      if (tree.contains(edge, leaf)) transitions_.back() = edge;
    });
    starts_.push_back(edges_.size());
  }
}

std::span<const Node> Levels::before(std::size_t i) const {
  const std::span<const Node> all = path(i);
  return {all.begin(), transition(i) == none ? all.begin() : std::ranges::find(all, transition(i))};
}

std::span<const Node> Levels::after(std::size_t i) const {
  return transition(i) == none ? path(i) : path(i).subspan(before(i).size() + 1);
}

}  // namespace outerdraw::reference
