// Chooses the edges that cross, piece by piece. docs/recognition.md proves that these rules are exact:
//   - a K4 needs two single edges that share no vertex;
//   - q > 2 paths between the same poles need q - 2 crossings, each between the first edge of one
//     path and the last edge of another, where these are single edges in series with the rest;
//   - no edge serves twice.
#pragma once

#include "reduction.hpp"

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
