// An endless, seeded list of random graphs, of which any one can be made on its own.
#pragma once

#include <algorithm>
#include <outerdraw/generate.hpp>

#include "random.hpp"

namespace outerdraw::properties {

/// The families take turns. Sizes are spread over all scales up to `max_n`.
inline Graph sample(std::span<const Family> chosen, Vertex max_n, std::uint64_t seed, std::uint64_t index) {
  const Family& family = chosen[index % chosen.size()];
  Random random(seed, index);
  const Vertex ceiling = std::max(max_n >> random.below(4), family.min_vertices);
  Recipe recipe{.n = random.between(family.min_vertices, ceiling), .seed = random.next()};
  if (family.name == "outerpath" || family.name == "theorem8")
    recipe.k = random.between(3, std::min(recipe.n, 14U));
  if (family.name == "theorem14" && recipe.n >= 4) recipe.d = random.between(2, recipe.n / 2);
  return generate(family.name, recipe);
}

}  // namespace outerdraw::properties
