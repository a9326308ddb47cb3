#include <fmt/format.h>

#include <algorithm>

#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {
namespace {

void add_strip(Edge rung, Edges& chords) {
  for (bool from_left = true; rung.v - rung.u > 1; from_left = !from_left) {
    chords.push_back(rung);
    rung = from_left ? Edge{rung.u + 1, rung.v} : Edge{rung.u, rung.v - 1};
  }
}

/// A fan on the first of `parts` equal arcs, and a strip on each other one.
Edges fan_and_strips(Vertex n, Vertex parts) {
  const auto corner = [&](Vertex i) { return static_cast<Vertex>(std::uint64_t{n - 1} * i / parts); };
  Edges chords;
  for (Vertex v = 1; v <= corner(1); ++v) chords.push_back({0, v});
  for (Vertex i = 1; i < parts; ++i) add_strip({corner(i), corner(i + 1)}, chords);
  return with_cycle(n, std::move(chords));
}

}  // namespace

Edges path(const Recipe& recipe, Random& /*random*/) {
  Edges edges;
  for (Vertex v = 1; v < recipe.n; ++v) edges.push_back({v - 1, v});
  return edges;
}

Edges cycle(const Recipe& recipe, Random& /*random*/) { return with_cycle(recipe.n, {}); }

Edges star(const Recipe& recipe, Random& /*random*/) {
  Edges edges;
  for (Vertex v = 1; v < recipe.n; ++v) edges.push_back({0, v});
  return edges;
}

Edges fan(const Recipe& recipe, Random& random) { return with_cycle(recipe.n, star(recipe, random)); }

Edges strip(const Recipe& recipe, Random& /*random*/) {
  Edges chords;
  add_strip({0, recipe.n - 1}, chords);
  return with_cycle(recipe.n, std::move(chords));
}

Edges balanced(const Recipe& recipe, Random& /*random*/) {
  Edges edges{{0, recipe.n - 1}};
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto [u, v] = edges[i];
    if (v - u > 1) edges.insert(edges.end(), {{u, (u + v) / 2}, {(u + v) / 2, v}});
  }
  return edges;
}

Edges comet(const Recipe& recipe, Random& /*random*/) { return fan_and_strips(recipe.n, 2); }

Edges spider(const Recipe& recipe, Random& /*random*/) { return fan_and_strips(recipe.n, 5); }

// A level of √n vertices, over enough rungs to force Case 2, adds √n rows to a left and a right
// subgraph of the same shape. Two small subgraphs come first, so that no path gains by leaving early.
// The percentages were found by a search for the greatest height.
Edges tall(const Recipe& recipe, Random& /*random*/) {
  Edges chords;
  for (Edges open{{0, recipe.n - 1}}; !open.empty();) {
    Edge rung = open.back();
    open.pop_back();
    chords.push_back(rung);
    if (rung.v - rung.u < 6) continue;
    Vertex root = 1;
    while ((root + 1) * (root + 1) <= rung.v - rung.u + 1) ++root;
    for (Vertex level = 1; level <= 2 + root * 4 / 5; ++level) {
      const Vertex on_the_right = level == 2 ? root - 1 : 1;
      if (rung.v - rung.u < on_the_right + 2) break;
      chords.push_back(rung = {rung.u + 1, rung.v - on_the_right});
    }
    const Vertex span = rung.v - rung.u;
    for (const auto& [percent, is_left] : {std::pair(1U, true), {5U, false}, {22U, true}, {22U, false}}) {
      const Vertex part = span * percent / 100;
      if (part == 0) continue;
      open.push_back(is_left ? Edge{rung.u, rung.u + part} : Edge{rung.v - part, rung.v});
      chords.push_back(rung = is_left ? Edge{rung.u + part, rung.v} : Edge{rung.u, rung.v - part});
    }
    open.push_back(rung);
  }
  return with_cycle(recipe.n, std::move(chords));
}

// The paper's n is even. For odd n, one edge of the inner cycle gets no triangle.
Edges theorem1(const Recipe& recipe, Random& /*random*/) {
  Edges chords;
  for (Vertex v = 0; v + 2 <= recipe.n; v += 2) chords.push_back({v, (v + 2) % recipe.n});
  return with_cycle(recipe.n, std::move(chords));
}

// A row of faces of size k, each sharing opposite edges with its neighbours; a last one may be smaller.
Edges theorem8(const Recipe& recipe, Random& /*random*/) {
  const Vertex k = recipe.k.value_or(std::min(recipe.n, 8U));
  if (k < 3 || k > recipe.n) throw InputError("theorem8 needs 3 <= k <= n");
  Edges chords;
  for (Edge rung{0, recipe.n - 1}; rung.v - rung.u >= k; chords.push_back(rung)) {
    const Vertex left = (k - 2 + static_cast<Vertex>(chords.size() % 2)) / 2;
    rung = {rung.u + left, rung.v - (k - 2 - left)};
  }
  return with_cycle(recipe.n, std::move(chords));
}

// Cycles of d vertices through vertex 0, the first one longer if d is odd, and the rest as leaves.
Edges theorem14(const Recipe& recipe, Random& random) {
  const Vertex d = recipe.d.value_or(std::min(recipe.n / 2, 6U));
  if (d == 1 && recipe.n <= 3) return cycle(recipe, random);
  if (d == 1) throw InputError("no outerplanar graph on more than 3 vertices has diameter 1");
  if (d == 0 || d > recipe.n / 2)
    throw InputError(fmt::format("theorem14 needs 1 <= d <= n/2 = {}", recipe.n / 2));
  Edges edges;
  for (Vertex first = 1, length = d - 1 + d % 2; first < recipe.n; first += length, length = d - 1) {
    if (first + length > recipe.n) length = 1;
    edges.insert(edges.end(), {{0, first}, {0, first + length - 1}});
    for (Vertex v = first + 1; v < first + length; ++v) edges.push_back({v - 1, v});
  }
  return edges;
}

}  // namespace outerdraw::properties
