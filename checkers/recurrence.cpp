// height-recurrence: the bound on the height that Theorem 2's induction proves for this very graph.
//
// Why it suffices: each call is allowed what Lemma 5 or Lemma 7 allows it, with the bounds of its
// own subgraphs in place of the worst case f. So Lemma 4's induction applies to it unchanged.
#include "checkers/recurrence.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "checkers/area.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

/// ⌊2^32 · size^(12/25)⌋.
std::uint64_t weight(std::uint32_t size) {
  const auto exactly = [](std::uint32_t base) {
    Integer radicand = pow(Integer(base), 12) << 800;
    mpz_root(radicand.backend().data(), radicand.backend().data(), 25);
    return radicand.convert_to<std::uint64_t>();
  };
  thread_local std::array<std::uint64_t, 1024> of_small{};
  thread_local std::unordered_map<std::uint32_t, std::uint64_t> of_large;
  std::uint64_t& known = size < of_small.size() ? of_small[size] : of_large[size];
  if (known == 0 && size > 0) known = exactly(size);
  return known;
}

/// The edges of the biconnected augmentation, each before those under it. An edge (x, y) stands for
/// G[x, y], whose edges are those from it up to the first that starts at y.
class Arcs {
 public:
  using Arc = std::uint32_t;

  Arcs(const Graph& graph, const std::vector<Vertex>& place)
      : by_start_(place.size(), [&, ending = chords_by_end(graph, place)](const auto& add) {
          const auto last = static_cast<Vertex>(place.size() - 1);
          if (last > 1) add(0, Edge{0, last});
          std::for_each(ending.rbegin(), ending.rend(), [&](Edge chord) { add(chord.u, chord); });
          for (Vertex x = 0; x < last; ++x) add(x, Edge{x, x + 1});
        }) {}

  Edge operator[](Arc arc) const { return by_start_.items()[arc]; }
  [[nodiscard]] Arc after(Arc arc) const { return by_start_.start((*this)[arc].v); }
  [[nodiscard]] std::uint32_t size(Arc arc) const { return after(arc) - arc; }
  [[nodiscard]] bool covers(Arc arc, Arc other) const { return arc <= other && other < after(arc); }
  [[nodiscard]] bool share_an_end(Arc arc, Arc other) const {
    return (*this)[arc].u == (*this)[other].u || (*this)[arc].v == (*this)[other].v;
  }
  [[nodiscard]] std::int64_t inner_vertices(Arc arc) const { return (*this)[arc].v - (*this)[arc].u - 1; }

 private:
  static std::vector<Edge> chords_by_end(const Graph& graph, const std::vector<Vertex>& place) {
    return Buckets<Edge>(place.size(),
                         [&](const auto& add) {
                           for (const Edge edge : graph.edges()) {
                             const auto [x, y] = std::minmax(place[edge.u], place[edge.v]);
                             if (y - x > 1 && y - x + 1 < place.size()) add(y, Edge{x, y});
                           }
                         })
        .release();
  }

  Buckets<Edge> by_start_;
};
using Arc = Arcs::Arc;

/// Theorem 3: the leftmost leaf with the least weight(|α|) + weight(|β|).
class PathSearch {
 public:
  explicit PathSearch(const Arcs& arcs) : arcs_(arcs) {}

  Arc last_arc(Arc root) {
    std::pair<std::uint64_t, Arc> best{UINT64_MAX, none};
    std::uint32_t hopeless = none;  // A subtree of this size alone outweighs the best path.
    for (open_.assign(1, {root, 0, 0}); !open_.empty();) {
      const Partial path = open_.back();
      open_.pop_back();
      const std::uint32_t larger = std::max(path.left, path.right);
      if (larger >= hopeless) continue;
      const bool is_whole = arcs_.size(path.end) == 1;
      if (is_whole || best.second != none) {
        const std::pair found(weight(path.left) + weight(path.right), path.end);
        if (weight(larger) > best.first) hopeless = larger;
        if (found > best) continue;
        if (is_whole) best = found;
      }
      if (!is_whole) extend(path);
    }
    return best.second;
  }

 private:
  struct Partial {
    Arc end;
    std::uint32_t left;  ///< |α| so far.
    std::uint32_t right;
  };

  /// The largest child is tried first, which gives a good bound early.
  void extend(Partial path) {
    const std::ptrdiff_t first = std::ssize(open_);
    for (Arc child = path.end + 1; child < arcs_.after(path.end); child = arcs_.after(child)) {
      open_.push_back({child, path.left, 0});
      path.left = std::max(path.left, arcs_.size(child));
    }
    auto largest = open_.end() - 1;
    for (auto child = open_.end(); child-- != open_.begin() + first;) {
      child->right = path.right;
      path.right = std::max(path.right, arcs_.size(child->end));
      if (arcs_.size(child->end) >= arcs_.size(largest->end)) largest = child;
    }
    std::iter_swap(largest, open_.end() - 1);
  }

  const Arcs& arcs_;
  std::vector<Partial> open_;
};

class Recurrence {
 public:
  explicit Recurrence(const Arcs& arcs) : arcs_(arcs), search_(arcs) {}

  std::int64_t operator()(Arc root) {
    const std::int64_t d = arcs_.size(root);
    if (d == 1) return 1;
    const Arc leaf = search_.last_arc(root);
    const std::vector<Arc> transitions = transition_edges(root, leaf);
    const std::int64_t k = std::ssize(transitions) - (transitions.back() == leaf ? 1 : 0);
    const bool has_few_levels = k * k <= arcs_.inner_vertices(root) + 2;
    const std::size_t t = has_few_levels ? transitions.size() : turning_level(transitions);

    // The subgraphs hang from the levels down to level t, and from there on from the path itself.
    std::int64_t left = 1;
    std::int64_t right = 1;
    for (std::size_t level = 0; level <= t && level < transitions.size(); ++level) {
      const Arc top = transitions[level];
      for (Arc arc = top + 1; arc < arcs_.after(top);) {
        const bool is_on_path = arcs_.covers(arc, leaf);
        if (level < t ? arcs_.share_an_end(arc, top) : is_on_path) {
          ++arc;
          continue;
        }
        std::int64_t& side = arc < leaf ? left : right;
        if (!is_on_path) side = std::max(side, (*this)(arc));
        arc = arcs_.after(arc);
      }
    }
    return has_few_levels ? root_down(d) + std::max(left, right) : root_down(4 * d) + left + right;
  }

 private:
  /// e*_0, e*_1, ...: each is the first edge of the path that shares no end with the one before.
  [[nodiscard]] std::vector<Arc> transition_edges(Arc root, Arc leaf) const {
    std::vector<Arc> found{root};
    for (Arc arc = root; arc != leaf;) {
      for (++arc; !arcs_.covers(arc, leaf);) arc = arcs_.after(arc);
      if (!arcs_.share_an_end(arc, found.back())) found.push_back(arc);
    }
    return found;
  }

  /// Lemma 6: the first level from 2 to 1 + √n with at most √n vertices, or else at most ⌈√n⌉.
  [[nodiscard]] std::size_t turning_level(const std::vector<Arc>& transitions) const {
    const auto inside = [&](std::size_t i) {
      return i < transitions.size() ? arcs_.inner_vertices(transitions[i]) : 0;
    };
    const std::int64_t root = root_down(inside(0) + 2);
    std::size_t rounded = 0;
    for (std::size_t t = 2; std::cmp_less_equal(t, 1 + root); ++t) {
      const std::int64_t size = inside(t - 1) - inside(t);
      if (size <= root) return t;
      if (size == root + 1 && rounded == 0) rounded = t;
    }
    return rounded;
  }

  const Arcs& arcs_;
  PathSearch search_;
};

}  // namespace

std::int64_t recurrence_height(const Graph& graph, const std::vector<Vertex>& place) {
  const Arcs arcs(graph, place);
  return Recurrence(arcs)(0);
}

Objection check_recurrence(const Judged& judged, Property property) {
  const Vertex n = judged.graph().vertex_count();
  if (n < 2) return std::nullopt;
  const std::optional<Order>& order = judged.order();
  if (!order) throw judged.lacks(property, "outer_order", "--order");
  // Off the grid, any drawing can be scaled down to fit.
  if (Objection off_grid = check_grid(judged, Property::grid)) return off_grid;
  std::vector<Vertex> place = positions(*order, n, judged.labels());
  if (const Contacts& crossed = judged.interleavings(); crossed.defect || !crossed.crossings.empty()) {
    Objection no_tree = check_order(judged.graph(), *order, false, judged.labels());
    if (no_tree) no_tree->property = property;
    return no_tree;
  }
  const auto [u, v] = judged.root(property);
  const Vertex start = place[u];
  const bool is_mirrored = (place[v] + 1) % n != start;
  for (Vertex& number : place) number = (is_mirrored ? start + n - number : number + n - start) % n;
  if (place[v] != n - 1) {
    return Violation{property,
                     fmt::format("the ends of the root {} are not next to each other in the order",
                                 judged.name(Edge{u, v})),
                     {u, v}};
  }
  return oversize(judged, property, Dimension::height, recurrence_height(judged.graph(), place),
                  "Lemmas 4, 5 and 7 for this graph and root");
}

}  // namespace outerdraw::checkers
