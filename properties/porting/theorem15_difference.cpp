// Theorem 15: each face is compared by its corners, after its top drawings and before its side drawings.
#include <ranges>

#include "properties/porting/comparison.hpp"
#include "reference/theorem15/top_and_side.hpp"

namespace outerdraw::properties {
namespace {

/// Whether these points, from u_1 to u_k, are those of one of the five constructions.
bool is_constructed_face(const std::vector<Point>& u) {
  const auto way = [&](std::int64_t i) {
    return way_between(u[static_cast<std::size_t>(i - 1)], u[static_cast<std::size_t>(i)]);
  };
  const std::int64_t k = std::ssize(u);
  const Point base = way_between(u.back(), u.front());
  if (k < 4 || base.y == 0 || base.y < -1 || base.y > 2) return false;
  std::optional<reference::Sigma<std::int64_t>> sigma;
  if (base.y == 1) sigma = {base.x};
  if (base.y == 2) sigma = {-way((k - 1) / 2).x, base.x + way((k - 1) / 2).x};
  bool fits = !sigma || (base.x > 0 && base.x < base.y * way(1).x);
  reference::walk_face(
      u.front(), k, sigma, [&](std::int64_t j) { return way(j).x; }, Erratum::repaired,
      [&](std::int64_t i, Point at, const auto& /*sigma_i*/) {
        fits = fits && at == u[static_cast<std::size_t>(i - 1)];
      });
  return fits && (sigma || base.x == -way((k + 1) / 2).x);
}

/// By node: whether the program's drawing has the edge inside a face, so that Lemma 17 must have removed it.
std::vector<bool> removed_by_program(const Comparison& with, const reference::DualTree& tree) {
  std::vector<bool> removed(tree.node_count());
  const auto sides_of = [&](reference::Node node) {
    std::vector<reference::Node> sides;
    for (reference::Node side = node + 1; side < tree.end(node);
         side = removed[side] ? side + 1 : tree.end(side)) {
      if (!removed[side]) sides.push_back(side);
    }
    return sides;
  };
  const auto is_face = [&](reference::Node node) {
    std::vector<Point> corners{with.theirs[tree.graph().order[tree.edge(node).u]]};
    for (const reference::Node side : sides_of(node))
      corners.push_back(with.theirs[tree.graph().order[tree.edge(side).v]]);
    std::ranges::reverse(corners);
    return is_constructed_face(corners);
  };
  // A side drawing less its first or last corner can look like another one, and then leaves a triangle above
  // it. So a triangle takes in the face behind one of its sides, which gives back what it had taken in
  // itself.
  std::vector<reference::Node> taken_in(tree.node_count(), none);
  const auto toggle = [&](reference::Node side) {
    removed[side].flip();
    if (taken_in[side] != none) removed[taken_in[side]].flip();
  };
  for (reference::Node node = tree.node_count(); node-- > 0;) {
    if (tree.is_leaf(node) || is_face(node)) continue;
    const std::vector<reference::Node> sides = sides_of(node);
    for (const reference::Node side : sides) {
      if (sides.size() > 2 || tree.is_leaf(side) || taken_in[node] != none) continue;
      toggle(side);
      is_face(node) ? void(taken_in[node] = side) : toggle(side);
    }
    removed[node] = node != 0 && taken_in[node] == none;
  }
  return removed;
}

/// Lemma 17 leaves faces that each consist of a larger face or a pair of triangles, and of triangles beside
/// that. Nothing if a triangle is left.
std::optional<bool> is_legal_removal(const reference::DualTree& tree, const std::vector<bool>& removed) {
  std::vector<Edge> joins;
  std::vector<Vertex> degree(tree.node_count());
  for (reference::Node face = 0; face < tree.node_count(); ++face) {
    for (const reference::Node child : tree.children(face)) {
      if (removed[child]) joins.push_back({face, child}), ++degree[face], ++degree[child];
    }
    if (tree.face_size(face) == 3 && degree[face] == 0) return std::nullopt;
  }
  std::vector<bool> is_paired(tree.node_count());
  return std::ranges::all_of(joins, [&](Edge join) {
    const auto is_beside = [&](reference::Node face) {
      return tree.face_size(face) == 3 && degree[face] == 1;
    };
    if (is_beside(join.u) || is_beside(join.v)) return true;
    const bool is_pair = tree.face_size(join.u) == 3 && tree.face_size(join.v) == 3 && !is_paired[join.u] &&
                         !is_paired[join.v];
    is_paired[join.u] = is_paired[join.v] = true;
    return is_pair;
  });
}

/// G_1, ..., G_{k-1}, each by its edge (u_{i+1}, u_i).
std::vector<Edge> parts_of(const Step& face) {
  std::vector<Edge> parts;
  for (const char* const kind : {"top", "side"}) {
    if (face.marks.contains(kind)) std::ranges::copy(face.marks.at(kind), std::back_inserter(parts));
  }
  return parts.empty() ? std::vector<Edge>{{1, 2}, {0, 1}} : parts;  // The lone triangle has no marks.
}

std::optional<Difference> first_wrong_face(const Comparison& with, const std::vector<Step>& steps) {
  std::map<Edge, const Step*> by_edge;
  for (const Step& step : steps) {
    if (!step.points.empty()) by_edge[{step.vertices.front(), step.vertices.back()}] = &step;
  }
  const auto behind = [&](const Step& face, Edge part) {
    const auto found = by_edge.find({face.vertices[part.u], face.vertices[part.v]});
    return found == by_edge.end() ? nullptr : found->second;
  };
  struct Visit {
    const Step* face;
    const Step* parent;
    bool are_tops_done = false;
  };
  for (std::vector<Visit> open{{&steps.back(), nullptr}}; !open.empty();) {
    const auto [face, parent, are_tops_done] = open.back();
    open.pop_back();
    const std::vector<Edge> parts = parts_of(*face);
    if (!are_tops_done) open.push_back({face, parent, true});
    for (const Edge part : parts | std::views::reverse) {
      const bool is_top = face->points[part.u].y > face->points[part.v].y;
      if (behind(*face, part) != nullptr && is_top != are_tops_done)
        open.push_back({behind(*face, part), face});
    }
    if (!are_tops_done) continue;
    std::vector<Vertex> corners{parts.front().v};
    for (const Edge part : parts) corners.push_back(part.u);
    Difference found{*face, "", false, with.misplaced(*face, corners)};
    if (found.elsewhere.empty()) continue;
    if (parent != nullptr) found.doubts.push_back(other_step(*parent));  // It hands out the interval and Σ.
    std::int64_t a = face->values.at("a");
    for (const Edge part : parts) {
      const Step* const under = behind(*face, part);
      found.intervals.push_back({a, under == nullptr ? a : under->values.at("b")});
      a = found.intervals.back().back() + 1;
      if (under != nullptr && !with.misplaced(*face, {part.u, part.v}).empty())
        found.doubts.push_back(other_step(*under));
    }
    return found;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Difference> compare_with_theorem15(const Comparison& with, const reference::CircleGraph& graph,
                                                 const std::vector<Step>& own, const Parameters& used) {
  std::optional<Difference> found = first_wrong_face(with, own);
  if (!found || graph.size() == 3) return found;
  const Step& removal = *std::ranges::find(own, "no-triangles", &Step::name);
  if (!removal.marks.at("removed").empty()) found->doubts.push_back(other_step(removal));
  add_choices(found->step, removal);

  // In a top drawing, u is the lowest vertex.
  const auto lowest = std::ranges::min_element(graph.order, {}, [&](Vertex v) { return with.theirs[v].y; });
  const bool has_own_root =
      used.sigma.empty() && !with.drawing.parameters.a && lowest + 1 != graph.order.end();
  const reference::DualTree tree(
      has_own_root ? rotated(graph, static_cast<Vertex>(lowest + 1 - graph.order.begin())) : graph);
  const std::vector<bool> removed = removed_by_program(with, tree);
  const std::optional<bool> is_legal = is_legal_removal(tree, removed);
  if (!is_legal) return found;
  reference::CircleGraph kept{tree.graph().order, {}};
  for (reference::Node node = 0; node < tree.node_count(); ++node) {
    if (!removed[node]) kept.edges.push_back(tree.edge(node));
  }
  Parameters asked = used;
  asked.b = used.a.value_or(1) + std::ssize(kept.edges) - 1;
  if (!with.misplaced(reference::draw_by_diameter(kept, asked, {}).points).empty()) return found;
  Difference choice{removal, has_own_root ? "The program starts from another outer edge than we do. " : "",
                    *is_legal};
  choice.explanation +=
      *is_legal ? "With the edges that the program removes, the construction gives its drawing. The paper "
                  "allows them."
                : "The program removes other edges than we do. The paper does not allow that: a new face "
                  "must consist of a larger face or two triangles, and of triangles beside that.";
  return choice;
}

}  // namespace outerdraw::properties
