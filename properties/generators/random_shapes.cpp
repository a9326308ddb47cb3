#include <algorithm>

#include "graph/basics.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {
namespace {

/// A uniform triangulation, in which `kite_chance` percent of the triangles that can do so get the
/// other diagonal of their quadrilateral with a neighbour. By the cycle lemma, exactly one rotation
/// of a shuffled word of n-1 edges and n-2 joins is a postfix expression.
Edges triangulation_with_kites(Vertex n, std::uint32_t kite_chance, Random& random) {
  if (n < 3) return with_cycle(n, {});
  std::vector<std::int8_t> word(2 * std::size_t{n} - 3, -1);
  std::fill_n(word.begin(), n - 1, 1);
  random.shuffle(word);
  std::size_t start = 0;
  std::int64_t height = 0;
  std::int64_t lowest = 0;
  for (std::size_t i = 0; i < word.size(); height += word[i++]) {
    if (height > lowest) continue;
    lowest = height;
    start = i;
  }
  struct Part {
    Edge base;
    Vertex free_apex;  ///< `none` for an edge, or a triangle that is in a kite.
  };
  std::vector<Part> parts;
  Edges chords;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (word[(start + i) % word.size()] == 1) {
      const Vertex next = parts.empty() ? 0 : parts.back().base.v;
      parts.push_back({{next, next + 1}, none});
      continue;
    }
    const Part right = parts.back();
    parts.pop_back();
    const Part left = std::exchange(parts.back(), {{parts.back().base.u, right.base.v}, right.base.u});
    chords.push_back(parts.back().base);
    const Edge diagonal =
        random.percent(50) ? Edge{left.free_apex, right.base.v} : Edge{right.free_apex, left.base.u};
    if (diagonal.u == none || !random.percent(kite_chance)) continue;
    chords.push_back(diagonal);
    parts.back().free_apex = none;
  }
  return with_cycle(n, std::move(chords));
}

Edges thinned(const Edges& edges, std::uint32_t keep_chance, Random& random) {
  Edges kept;
  for (const Edge edge : edges) {
    if (random.percent(keep_chance)) kept.push_back(edge);
  }
  return kept;
}

/// A random spanning tree of a triangulation, and the edges that it leaves.
std::pair<Edges, Edges> tree_and_rest(Vertex n, Random& random) {
  Edges edges = Graph(n, triangulation_with_kites(n, 0, random)).edges();
  random.shuffle(edges);
  return spanning_forest(n, edges);
}

/// The next rung under `rung`, with `step` vertices between them.
Edge next_rung(Edge rung, Vertex step, Random& random) {
  const Vertex left = std::array{0U, step, random.between(0, step)}[random.below(3)];
  return {rung.u + left, rung.v - (step - left)};
}

/// One level of `size` vertices under a rung, with random edges to it. Returns the next rung.
Edge add_level(Edge rung, Vertex size, bool has_subgraphs, Edges& chords, Edges& open, Random& random) {
  const Vertex left = std::array{1U, size - 1, random.between(1, size - 1)}[random.below(3)];
  const Edge next{rung.u + left, rung.v - (size - left)};
  for (const Edge margin : {Edge{rung.u + 1, next.u}, Edge{next.v, rung.v - 1}}) {
    if (!has_subgraphs || random.percent(20)) continue;
    const Vertex middle = random.percent(60) ? margin.u : random.between(margin.u, margin.v);
    open.insert(open.end(), {{margin.u, middle}, {middle, margin.v}});
  }
  for (const Edge binding : {Edge{rung.u, next.u}, Edge{next.v, rung.v},
                             random.percent(50) ? Edge{rung.u, next.v} : Edge{next.u, rung.v}}) {
    if (random.percent(40)) chords.push_back(binding);
  }
  return next;
}

}  // namespace

Edges triangulation(const Recipe& recipe, Random& random) {
  return triangulation_with_kites(recipe.n, 0, random);
}

Edges dissection(const Recipe& recipe, Random& random) {
  return with_cycle(recipe.n, thinned(triangulation(recipe, random), 50, random));
}

Edges tree(const Recipe& recipe, Random& random) { return tree_and_rest(recipe.n, random).first; }

Edges connected(const Recipe& recipe, Random& random) {
  auto [edges, rest] = tree_and_rest(recipe.n, random);
  std::ranges::copy(thinned(rest, random.between(10, 80), random), std::back_inserter(edges));
  return edges;
}

Edges scattered(const Recipe& recipe, Random& random) {
  const std::uint32_t keep_chance = random.between(20, 70);
  return thinned(triangulation(recipe, random), keep_chance, random);
}

// The vertices of `rest` hang from `stem`: some on one block with it, each with its own to follow.
Edges cactus(const Recipe& recipe, Random& random) {
  struct Pending {
    Vertex stem;
    Edge rest;  ///< Half open.
  };
  Edges edges;
  for (std::vector<Pending> open{{0, {1, recipe.n}}}; !open.empty();) {
    auto [stem, rest] = open.back();
    open.pop_back();
    if (rest.u >= rest.v) continue;
    Vertex previous = stem;
    for (Vertex count = random.between(1, std::min(recipe.k.value_or(6), 6U) - 1);
         count > 0 && rest.u < rest.v; --count) {
      const Vertex end = rest.u + 1 + random.below((rest.v - rest.u + count - 1) / count);
      edges.push_back({std::exchange(previous, rest.u), rest.u});
      open.push_back({rest.u, {rest.u + 1, end}});
      rest.u = end;
    }
    edges.push_back({stem, previous});
    open.push_back({stem, rest});
  }
  return edges;
}

Edges outerpath(const Recipe& recipe, Random& random) {
  const Vertex k = recipe.k.value_or(8);
  Edges chords;
  for (Edge rung{0, recipe.n - 1}; rung.v - rung.u >= k; chords.push_back(rung))
    rung = next_rung(rung, random.between(1, k - 2), random);
  return with_cycle(recipe.n, std::move(chords));
}

Edges spine(const Recipe& recipe, Random& random) {
  Edges chords;
  for (Edges open{{0, recipe.n - 1}}; !open.empty();) {
    Edge rung = open.back();
    for (open.pop_back(); rung.v - rung.u > 1;) {
      chords.push_back(rung);
      const Vertex long_step = random.between(1, 1 + (rung.v - rung.u) / 8);
      const Vertex step =
          std::min(rung.v - rung.u - 1, std::array{1U, 1U, 1U, 2U, 3U, long_step}[random.below(6)]);
      const bool on_left = random.percent(50);
      open.push_back(on_left ? Edge{rung.u, rung.u + step} : Edge{rung.v - step, rung.v});
      rung = on_left ? Edge{rung.u + step, rung.v} : Edge{rung.u, rung.v - step};
    }
  }
  return with_cycle(recipe.n, std::move(chords));
}

// Many thin levels force Case 2. Levels of just over √n vertices come first, to put off the turn or
// to leave Lemma 6 no level but by rounding; a level with a third of the rest nests the same shape.
Edges turns(const Recipe& recipe, Random& random) {
  Edges chords;
  for (Edges open{{0, recipe.n - 1}}; !open.empty();) {
    Edge rung = open.back();
    open.pop_back();
    Vertex fat = 1;
    while (fat * fat <= rung.v - rung.u + 1) ++fat;
    const Vertex fat_levels = std::array{0U, 0U, random.below(4), fat}[random.below(4)];
    for (Vertex level = 0; rung.v - rung.u > 1; ++level) {
      chords.push_back(rung);
      const Vertex inside = rung.v - rung.u - 1;
      Vertex size = random.percent(10) ? 2 + inside / 3 : random.between(2, 4);
      if (level <= fat_levels && fat_levels > 0) size = level == 0 ? 2 : fat;
      if (size >= inside) {
        const Vertex middle = rung.u + random.between(1, inside);
        if (random.percent(60)) open.insert(open.end(), {{rung.u, middle}, {middle, rung.v}});
        break;
      }
      rung = add_level(rung, size, fat_levels < fat, chords, open, random);
    }
  }
  return with_cycle(recipe.n, std::move(chords));
}

Edges outer_1_planar(const Recipe& recipe, Random& random) {
  const std::uint32_t kite_chance = random.between(30, 100);
  const std::uint32_t keep_chance = std::array{100U, 90U, 80U, 60U}[random.below(4)];
  return thinned(triangulation_with_kites(recipe.n, kite_chance, random), keep_chance, random);
}

Edges outer_1_path(const Recipe& recipe, Random& random) {
  Edges chords;
  for (Edge rung{0, recipe.n - 1}; rung.v - rung.u > 2; chords.push_back(rung)) {
    const bool is_kite = random.percent(60);
    const Edge next =
        next_rung(rung, is_kite ? 2 : random.between(1, std::min(6U, rung.v - rung.u - 1)), random);
    if (is_kite) {
      const Vertex second = next.u > rung.u ? rung.u + 1 : next.v;
      const Vertex third = next.v < rung.v ? rung.v - 1 : next.u;
      chords.insert(chords.end(), {{rung.u, third}, {second, rung.v}});
    }
    rung = next;
  }
  return with_cycle(recipe.n, std::move(chords));
}

}  // namespace outerdraw::properties
