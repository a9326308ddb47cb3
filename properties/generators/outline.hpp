// A large graph in a few numbers, so that one change moves many vertices.
//
// An outline is a path of triangles from the root, in stretches. In each stretch the same part hangs from
// every triangle, on one side or on both in turn. A part is an edge, a face, a fan, a strip, or the best
// graph that a search has found at a smaller size. The path ends in a last part.
#pragma once

#include "properties/generators/word.hpp"

namespace outerdraw::properties {

/// The best word so far of at most so many vertices; null if there is none.
using BestWord = std::function<const Word*(Vertex)>;

enum class Flank : std::uint8_t { left, right, both };
enum class PartKind : std::uint8_t { edge, face, fan, strip, best };

struct Stretch {
  Vertex length = 1;
  Flank side = Flank::left;
  Vertex chord_every = 1;    ///< So many triangles make a face; with 0, all do.
  Letter outer = kept_edge;  ///< For the outer edges, and in its crossing for the chords.
  PartKind part = PartKind::edge;
  Vertex size = 3;  ///< The part's vertices.
};

class Outline {
 public:
  Outline(const Language& language, Vertex n, Random& random);
  /// One like the family `tall`.
  static Outline tall(const Language& language, Vertex n, Random& random);

  /// Of at most n vertices, for which the last part is cut down. Empty if the stretches alone need more.
  [[nodiscard]] Word word(const BestWord& best);
  [[nodiscard]] std::size_t stretch_count() const { return stretches_.size(); }
  [[nodiscard]] std::vector<Vertex> sizes_of_best_parts() const;
  void change(Random& random);
  /// For a larger n. A small number stays the same power of n, and a large one about the same share of it.
  [[nodiscard]] Outline scaled(Vertex n, Random& random) const;

 private:
  Outline(const Language& language, Vertex n, std::vector<Stretch> stretches)
      : language_(&language), n_(n), stretches_(std::move(stretches)) {}
  [[nodiscard]] Vertex random_size(Random& random) const;
  [[nodiscard]] Stretch random_stretch(Random& random) const;

  const Language* language_;
  Vertex n_;
  std::vector<Stretch> stretches_;  ///< Of the last one, only the part counts.
};

}  // namespace outerdraw::properties
