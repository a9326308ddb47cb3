// Chooses the edges that cross, piece by piece. These rules are exact, as the rest of this comment shows:
//   - a K4 needs two single edges that share no vertex;
//   - q > 2 paths between the same poles need q - 2 crossings, each between the first edge of one
//     path and the last edge of another, where these are single edges in series with the rest;
//   - no edge serves twice.
//
// Which crossings can occur:
// Take an outer-1-plane order of a biconnected graph with the fewest crossings, and a crossing of ac and bd,
// with a, b, c, d in that order. No other edge crosses these two, so the rest of the graph falls into four
// parts, one on each arc. A part is empty or connects the two ends of its arc, since the graph has no cut
// vertex.
//
// - If two adjacent parts are empty, the vertex between them has degree 1. If two opposite parts are empty,
//   reversing one of the others removes the crossing. Neither can be.
// - If no part is empty, a, b, c and d form a K4 in the SPQR tree, and ac and bd are real edges of it. Call
//   this a rigid crossing.
// - If one part is empty, say bc, then a and d separate three branches. One ends in the edge bd, one starts
//   with the edge ac, and the third lies on the arc da. Call this a parallel crossing at {a, d}. Its two
//   edges are real edges of two different series nodes, one at each pole.
//
// What is necessary:
// 1. A 3-connected skeleton is not outerplanar, so the paths that stand for two of its edges cross. A
//    parallel crossing, or the rigid crossing of another node, lies within one edge of this skeleton, so this
//    is the node's own rigid crossing. Hence every rigid node is a K4 with two real edges that share no
//    vertex.
// 2. Let two vertices separate q ≥ 3 branches that have inner vertices. Two branches with inner vertices on
//    the same arc cross. With three branches the poles are a parallel node, so only a parallel crossing at
//    these poles can do that. There is at most one on each arc. Hence q ≤ 4, and there are q - 2 crossings,
//    on different branches.
// 3. No edge is in two crossings.
//
// Why that suffices:
// Choose crossings that meet the three conditions. Replace the two edges of each by the 4-cycle on their
// ends. A K4 becomes a cycle, and each parallel crossing merges two branches into one. What is left has no
// rigid node and at most two branches at any poles, so it is outerplanar. Each new 4-cycle has no chord, so
// it is a face, and its two diagonals cross each other and nothing else.
//
// How the choice is made:
// It works out, from the smallest pieces up, whether each can do without a crossing with its parent, or have
// one at either pole. In a series, a parallel piece takes the edge before it if it must and can, and else the
// edge after it; that leaves most for the pieces that follow. A pass down the tree collects the crossings,
// and the outerplanar recogniser orders the graph with their 4-cycles.
#pragma once

#include "reference/recognition/reduction.hpp"

namespace outerdraw::reference {

class CrossingChoice {
 public:
  /// Works out, from the smallest pieces up, what each can do.
  explicit CrossingChoice(const Reduction& reduction);

  /// Chooses for the block that is `top` and its root edge. Returns the smallest piece for which
  /// there is no choice, or `none`.
  PieceId choose(PieceId top, PieceId root);
  [[nodiscard]] const std::vector<std::pair<PieceId, PieceId>>& crossings() const { return crossings_; }

 private:
  /// A piece and its parent may cross at one pole: a series piece lends the parent its edge there,
  /// and a parallel piece borrows `edge` from the series that it is part of.
  struct Role {
    PieceId piece;
    Vertex pole = none;
    PieceId edge = none;
  };

  [[nodiscard]] const Piece& piece(PieceId id) const { return reduction_.pieces()[id]; }
  [[nodiscard]] bool is_edge(PieceId id) const { return piece(id).kind == Piece::Kind::edge; }
  [[nodiscard]] bool can_play(PieceId id, Vertex pole) const;
  [[nodiscard]] PieceId edge_at(PieceId series, Vertex pole) const;
  /// Fills parts_ with the largest parts of another kind; those of a series from s to t.
  void list_parts(PieceId id);

  /// Each gives the parts their roles, fills chosen_, and says whether that worked. `root` is the
  /// block's root edge if the piece is all the rest, else `none`.
  bool cast(const Role& role, PieceId root);
  bool cast_series(Vertex from, PieceId lent);
  bool cast_parallel(const Role& role, bool has_parent);
  bool cast_k4(PieceId id, PieceId root);

  const Reduction& reduction_;
  std::vector<std::uint8_t> playable_;  ///< Bit 0: no crossing with the parent; 1: at s; 2: at t.
  std::vector<Role> parts_;
  std::vector<PieceId> unfolding_;
  std::vector<std::pair<PieceId, PieceId>> chosen_;
  std::vector<std::pair<PieceId, PieceId>> crossings_;
};

}  // namespace outerdraw::reference
