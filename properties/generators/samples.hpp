// An endless, seeded list of random graphs, of which any one can be made on its own.
#pragma once

#include <algorithm>
#include <outerdraw/generate.hpp>

#include "random.hpp"

namespace outerdraw::properties {

/// All but the grammar families. `crosscheck` takes its default cases from these, so the list must not
/// change.
std::span<const Family> plain_families();
std::span<const Family> grammar_families();

/// Sizes are spread over all scales up to `max_n`.
inline Recipe sample_recipe(const Family& family, Vertex max_n, std::uint64_t seed, std::uint64_t index) {
  Random random(seed, index);
  const Vertex ceiling = std::max(max_n >> random.below(4), family.min_vertices);
  Recipe recipe{.n = random.between(family.min_vertices, ceiling), .seed = random.next()};
  if (family.name == "outerpath" || family.name == "theorem8")
    recipe.k = random.between(3, std::min(recipe.n, 14U));
  if (family.name == "theorem14" && recipe.n >= 4) recipe.d = random.between(2, recipe.n / 2);
  return recipe;
}

/// The families take turns.
inline Graph sample(std::span<const Family> chosen, Vertex max_n, std::uint64_t seed, std::uint64_t index) {
  const Family& family = chosen[index % chosen.size()];
  return generate(family.name, sample_recipe(family, max_n, seed, index));
}

/// Of each two graphs in a row, one is of a grammar family. Chance decides which, so that no shard misses
/// them.
inline const Family& family_in_turn(std::uint64_t index) {
  const bool is_grammar = (Random(index / 2).next() + index) % 2 == 0;
  const std::span<const Family> group = is_grammar ? grammar_families() : plain_families();
  return group[index / 2 % group.size()];
}

}  // namespace outerdraw::properties
