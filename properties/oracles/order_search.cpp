#include "properties/oracles/order_search.hpp"

#include <bit>

namespace outerdraw::properties {
namespace {

using Set = std::uint32_t;

class Search {
 public:
  Search(const Graph& graph, std::uint64_t most_tries)
      : around_(graph.vertex_count()), tries_left_(most_tries) {
    if (graph.vertex_count() > 32) throw InputError("the search takes up to 32 vertices");
    for (const auto [u, v] : graph.edges()) {
      around_[u] |= Set{1} << v;
      around_[v] |= Set{1} << u;
    }
  }

  bool extend(Set placed) {
    if (order_.size() == around_.size()) return true;
    for (Vertex next = 0; next < (order_.empty() ? 1 : around_.size()); ++next) {
      if ((placed >> next & 1U) != 0) continue;
      if (has_given_up()) return false;
      --tries_left_;
      if (!fits(next)) continue;
      order_.push_back(next);
      if (extend(placed | Set{1} << next)) return true;
      order_.pop_back();
    }
    return false;
  }

  [[nodiscard]] bool has_given_up() const { return tries_left_ == 0; }

 private:
  /// An edge back from `next` is crossed by the edges that leave the vertices between its ends.
  [[nodiscard]] bool fits(Vertex next) const {
    Set between = 0;
    for (auto earlier = order_.rbegin(); earlier != order_.rend(); between |= Set{1} << *earlier++) {
      if ((around_[next] >> *earlier & 1U) == 0) continue;
      const Set outside = ~(between | Set{1} << next | Set{1} << *earlier);
      int crossings = 0;
      for (auto inner = order_.rbegin(); inner != earlier; ++inner)
        crossings += std::popcount(around_[*inner] & outside);
      if (crossings > 1) return false;
    }
    return true;
  }

  std::vector<Set> around_;
  std::uint64_t tries_left_;
  Order order_;
};

}  // namespace

std::optional<bool> has_outer_1_planar_order(const Graph& graph, std::uint64_t most_tries) {
  Search search(graph, most_tries);
  if (search.extend(0)) return true;
  return search.has_given_up() ? std::nullopt : std::optional(false);
}

}  // namespace outerdraw::properties
