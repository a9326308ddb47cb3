// An endless, seeded list of random graphs, of which any one can be made on its own.
#pragma once

#include <algorithm>
#include <bit>
#include <outerdraw/generate.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

enum class Kin : std::uint8_t {
  classic,  ///< `crosscheck` takes its default cases from these, so no family may join them.
  grammar,
  other,
};
/// Whether every member of one class is in the other.
bool is_within(GraphClass inner, GraphClass outer);
/// Those of these kins whose graphs are all in the class.
std::vector<Family> families_within(GraphClass graph_class, std::initializer_list<Kin> kins = {
                                                                Kin::classic, Kin::grammar, Kin::other});

/// Throws InputError if there is a k, and it is too small or the family takes none.
void require_takes(const Family& family, std::optional<Vertex> k);
inline bool has_small_faces(const Graph& graph, std::optional<Vertex> k) {
  return !k || largest_face(graph) <= *k;
}

/// For a family that takes k, if there is one. The faces of theorem8 have exactly k vertices, so k is at most
/// n there.
inline Recipe recipe_for(const Family& family, Vertex n, std::uint64_t seed, std::optional<Vertex> k) {
  return {.n = n, .k = k && family.name == "theorem8" ? std::min(*k, n) : k, .seed = seed};
}

inline Recipe recipe_up_to(const Family& family, Vertex most, Random& random, std::optional<Vertex> k = {}) {
  const Vertex n = random.between(family.min_vertices, std::max(most, family.min_vertices));
  Recipe recipe = recipe_for(family, n, random.next(), k);
  if (!k && (family.name == "outerpath" || family.name == "theorem8"))
    recipe.k = random.between(3, std::min(n, 14U));
  if (family.name == "theorem14" && n >= 4) recipe.d = random.between(2, n / 2);
  return recipe;
}

/// The families take turns. The ceiling on the size is `max_n`, or its half, quarter or eighth, at even odds.
inline Graph sample(std::span<const Family> chosen, Vertex max_n, std::uint64_t seed, std::uint64_t index,
                    std::optional<Vertex> k = {}) {
  const Family& family = chosen[index % chosen.size()];
  Random random(seed, index);
  return generate(family.name, recipe_up_to(family, max_n >> random.below(4), random, k));
}

/// A campaign halves `max_n` up to four times. Each ceiling is twice as likely as the one above it, so that
/// all get about equal time. One that is given its families goes deeper: three halvings, at even odds.
inline Recipe campaign_recipe(const Family& family, bool is_named, Vertex max_n, std::uint64_t seed,
                              std::uint64_t index, std::optional<Vertex> k = {}) {
  constexpr Vertex least_ceiling = 12;  // Below it, the same few graphs would come again and again.
  Random random(seed, index);
  const auto halvings =
      is_named ? random.below(4) : static_cast<unsigned>(std::bit_width(random.between(1, 31))) - 1;
  return recipe_up_to(family, std::max(max_n >> halvings, std::min(max_n, least_ceiling)), random, k);
}

/// Of each two graphs in a row, one is of a grammar family. Chance decides which, so that no shard misses
/// them.
inline const Family& family_in_turn(std::uint64_t index) {
  static const std::array groups{families_within(GraphClass::outer_1_planar, {Kin::grammar}),
                                 families_within(GraphClass::outer_1_planar, {Kin::classic, Kin::other})};
  const std::vector<Family>& group = groups.at((Random(index / 2).next() + index) % 2);
  return group[index / 2 % group.size()];
}

}  // namespace outerdraw::properties
