#include "properties/generators/word.hpp"

#include <algorithm>
#include <set>

#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"
#include "properties/generators/shapes.hpp"
#include "reference/outerplane/dual_tree.hpp"

namespace outerdraw::properties {
namespace {

using Place = Word::iterator;

bool is_inner(Letter letter) { return (letter & inner_node) != 0; }

/// The end of the subtree that starts here.
Place end_of(Place place) {
  for (std::size_t open = 1; open > 0; ++place) open = is_inner(*place) ? open + 1 : open - 1;
  return place;
}

Place any_place(Word& word, Random& random) { return word.begin() + random.below(word.size()); }

/// Takes out a leaf and its parent. The other child gets the parent's edge.
void remove_leaf(Word& word, Random& random) {
  auto leaf = any_place(word, random);
  while (is_inner(*leaf)) leaf = any_place(word, random);
  auto parent = leaf - 1;
  for (std::size_t closed = 0; !is_inner(*parent) || closed > 1; --parent)
    closed = is_inner(*parent) ? closed - 1 : closed + 1;
  Letter& heir = parent + 1 == leaf ? leaf[1] : parent[1];
  if (is_inner(heir) && random.percent(50)) heir = *parent;
  word.erase(leaf);
  word.erase(parent);
}

/// Swaps the two subtrees of a node, or flips the edge of its left child, or undoes such a flip.
void rearrange(Place node, Random& random) {
  if (!is_inner(*node)) return;
  const auto right = end_of(node + 1);
  const Vertex way = random.below(3);
  if (way == 0) std::rotate(node + 1, right, end_of(right));
  if (way == 1 && is_inner(node[1])) std::rotate(node + 1, node + 2, end_of(node + 2));
  if (way == 2 && is_inner(*right)) std::rotate(node + 1, right, right + 1);
}

/// A subtree whose edge is known, but not yet whether it is kept.
struct Subtree {
  std::uint32_t place = 0;
  Edge edge{};
  Vertex sides = 1;         ///< Those of the face under the edge.
  Vertex free_apex = none;  ///< That of its triangle, unless a crossing is there.
};

}  // namespace

bool Language::may_lack_outer_edges() const {
  return !is_of_paths() && class_ != GraphClass::biconnected && class_ != GraphClass::triangulation;
}

std::optional<Graph> Language::graph_of(const Word& word) const {
  if (word.empty()) return std::nullopt;
  const Vertex n = vertices_of(word);
  const Vertex most_sides = class_ == GraphClass::triangulation ? 2 : k_.value_or(n + 1) - 1;
  const bool is_closed = !may_lack_outer_edges();
  Edges edges(word.size());
  Edges diagonals;
  std::vector<Letter> is_kept(word.size());
  std::vector<Subtree> done;
  // From the end of the word, both subtrees of a node are done before it.
  Vertex vertex = n - 1;
  for (auto place = static_cast<std::uint32_t>(word.size()); place-- > 0;) {
    Subtree node{place, {vertex - 1, vertex}};
    if (is_inner(word[place])) {
      const std::array children{done.back(), done[done.size() - 2]};
      done.resize(done.size() - 2);
      node = {place, {children[0].edge.u, children[1].edge.v}, 2, children[0].edge.v};
      for (const Subtree& child : children) {
        if (may_cross() && (word[child.place] & crossed_edge) != 0 && child.free_apex != none &&
            node.free_apex != none) {
          diagonals.push_back({child.free_apex, child.edge.u == node.edge.u ? node.edge.v : node.edge.u});
          node.free_apex = none;
          is_kept[child.place] = kept_edge;
        }
        if (node.sides + child.sides - 1 > most_sides) is_kept[child.place] = kept_edge;
        if (is_kept[child.place] == 0) node.sides += child.sides - 1;
      }
    } else {
      --vertex;
    }
    edges[place] = node.edge;
    is_kept[place] =
        is_closed && (place == 0 || !is_inner(word[place])) ? kept_edge : word[place] & kept_edge;
    done.push_back(node);
  }
  Edges kept;
  Edges missing;
  kept.reserve(word.size());
  for (std::size_t first = 0, end = 0; first < word.size();
       first = end) {  // The edges from one vertex, shortest first.
    while (is_inner(word[end++])) {
    }
    for (std::size_t place = end; place-- > first;) {
      if (is_kept[place] != 0 || !is_closed) (is_kept[place] != 0 ? kept : missing).push_back(edges[place]);
    }
  }
  kept.insert(kept.end(), diagonals.begin(), diagonals.end());
  if (!is_closed) kept = member_among(class_, n, std::move(kept), missing).edges();
  Graph graph =
      is_closed && diagonals.empty() ? Graph(n, std::move(kept)) : with_sorted_edges(n, std::move(kept));
  if ((is_of_paths() && !belongs(graph, class_)) || (!is_closed && !has_small_faces(graph, k_)))
    return std::nullopt;
  return graph;
}

Letter Language::random_letter(bool is_inner, Random& random) const {
  const bool is_kept = random.percent(is_inner ? 50 : 85);
  return static_cast<Letter>((is_inner ? inner_node : 0) | (is_kept ? kept_edge : 0) |
                             (may_cross() && random.percent(30) ? crossed_edge : 0));
}

void Language::resize(Word& word, Vertex n, Random& random) const {
  while (vertices_of(word) > n) remove_leaf(word, random);
  while (vertices_of(word) < n) {
    const std::ptrdiff_t place = random.below(word.size());
    const Letter leaf = random_letter(false, random);
    word.insert(random.percent(50) ? word.begin() + place : end_of(word.begin() + place), leaf);
    word.insert(word.begin() + place, random_letter(true, random));
  }
}

void Language::change(Word& word, Vertex n, Random& random) const {
  const Vertex size = vertices_of(word);
  const Vertex kind = random.below(20);
  auto node = any_place(word, random);
  if (kind < 10) {
    resize(word, size - std::min(random.between(1, 2), size - 2), random);
  } else if (kind < 14) {
    while (!may_lack_outer_edges() && !is_inner(*node)) node = any_place(word, random);
    *node ^= may_cross() && random.percent(50) ? crossed_edge : kept_edge;
  } else if (kind < 16) {
    rearrange(node, random);
  } else if (kind < 19) {  // A subtree is moved or copied into the place of another.
    const Word part(node, end_of(node));
    if (kind == 16 && node != word.begin()) *word.erase(node, end_of(node) - 1) = kept_edge;
    node = any_place(word, random);
    word.insert(word.erase(node, end_of(node)), part.begin(), part.end());
    // Each triangle that comes or goes costs a pass over the word.
    if (std::max(vertices_of(word), size) - std::min(vertices_of(word), size) > 200) return word.clear();
  }
  resize(word, kind < 19 ? size : std::clamp(size + random.below(3) - 1, 3U, n), random);
}

Word word_of(const Graph& graph) {
  using namespace reference;
  CircleGraph circle = lay_on_circle(graph, identity_order(graph.vertex_count()));
  const std::set<Edge> present(circle.edges.begin(), circle.edges.end());
  std::set<Edge> crossed;
  Edges plane = circle.edges;
  // Of two edges that cross, one goes. The sides of their quadrilateral come, so that it is the other
  // diagonal there.
  for (const auto& [one, other] : find_crossings(circle).pairs) {
    const Edge e = circle.edges[one];
    const Edge f = circle.edges[other];
    crossed.insert(e);
    plane[other] = e;
    plane.insert(plane.end(), {{e.u, f.u}, {e.u, f.v}, {e.v, f.u}, {e.v, f.v}});
  }
  const DualTree tree(biconnected_augmentation(on_circle(circle.order, plane)));
  std::vector<bool> is_between(tree.node_count());  // Neither the first side of its face, nor the last.
  Word word;
  for (Node node = 0; node < tree.node_count(); ++node) {
    for (const Node side : tree.children(node))
      is_between[side] = side != node + 1 && tree.end(side) != tree.end(node);
    if (is_between[node]) word.push_back(inner_node);
    word.push_back(static_cast<Letter>((tree.is_leaf(node) ? 0 : inner_node) |
                                       (present.contains(tree.edge(node)) ? kept_edge : 0) |
                                       (crossed.contains(tree.edge(node)) ? crossed_edge : 0)));
  }
  return word;
}

}  // namespace outerdraw::properties
