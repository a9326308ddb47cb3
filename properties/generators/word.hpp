// A graph as a word, of which every change is again a graph. That is what a search climbs on.
//
// A triangulation of the n-gon is a binary tree with n - 2 inner nodes, and the word lists that tree in
// preorder. Each node is an edge. Its letter says whether the graph keeps that edge, and whether another edge
// crosses it.
#pragma once

#include <outerdraw/generate.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

using Letter = std::uint8_t;
inline constexpr Letter inner_node = 1;
inline constexpr Letter kept_edge = 2;
inline constexpr Letter crossed_edge = 4;
using Word = std::vector<Letter>;

inline Vertex vertices_of(const Word& word) { return static_cast<Vertex>((word.size() + 3) / 2); }

/// The graphs that words stand for: those of a class, whose faces have at most k vertices.
class Language {
 public:
  Language(GraphClass graph_class, std::optional<Vertex> k) : class_(graph_class), k_(k) {}

  [[nodiscard]] bool may_lack_outer_edges() const;
  [[nodiscard]] bool may_cross() const {
    return class_ == GraphClass::outer_1_planar || class_ == GraphClass::outer_1_path;
  }
  [[nodiscard]] bool is_of_paths() const {
    return class_ == GraphClass::outerpath || class_ == GraphClass::outer_1_path;
  }

  /// Edges that the class or k need are kept whatever their letters say. Nothing if that does not suffice.
  [[nodiscard]] std::optional<Graph> graph_of(const Word& word) const;

  /// A small random change. The result has at most n vertices, and mostly as many as before. It is empty if
  /// the change came to nothing.
  void change(Word& word, Vertex n, Random& random) const;
  /// Puts in or takes out triangles at random, until there are n >= 3 vertices.
  void resize(Word& word, Vertex n, Random& random) const;

 private:
  [[nodiscard]] Letter random_letter(bool is_inner, Random& random) const;

  GraphClass class_;
  std::optional<Vertex> k_;
};

/// For an outer-1-plane graph of at least two vertices, in the order 0..n-1.
Word word_of(const Graph& graph);

}  // namespace outerdraw::properties
