// Takes biconnected graphs apart into series, parallel and K4 pieces: their SPQR trees, provided
// that every rigid part is K4.
//
// It keeps one edge of each block aside and applies three rules: a vertex of degree 2 joins two pieces in
// series; pieces with the same poles join in parallel; and two adjacent vertices of degree 3 with the same
// other neighbours become a K4 piece. This reaches a single piece if and only if every rigid node is a K4. To
// find a parallel piece, it scans the pole of smaller degree. Each pair of poles is scanned a bounded number
// of times, and the pieces form a graph of treewidth at most 3, so that is linear in all.
#pragma once

#include "graph/basics.hpp"

namespace outerdraw::reference {

using PieceId = std::uint32_t;

/// A subgraph that meets the rest only in its poles s and t.
struct Piece {
  enum class Kind : std::uint8_t { edge, series, parallel, k4 };
  Kind kind = Kind::edge;
  std::uint8_t branches = 1;  ///< How many pieces are in parallel here.
  bool is_live = false;       ///< Not yet part of a larger piece.
  Vertex s = none;
  Vertex t = none;
  /// series: the parts at s and at t. parallel: two parts. k4: `first` indexes the K4 bodies.
  PieceId first = none;
  PieceId second = none;

  [[nodiscard]] Vertex other(Vertex pole) const { return pole == s ? t : s; }
};

/// The pieces between a K4's inner vertices b and c and its poles: sb, ct, sc, bt and bc.
/// The first two share no vertex, and neither do the next two.
using K4Body = std::array<PieceId, 5>;

class Reduction {
 public:
  /// Piece i is edge i. The graph is a disjoint union of blocks. One edge of each, its root, is
  /// left out, and the ends of that edge stay.
  Reduction(Vertex vertex_count, const std::vector<Edge>& edges, const std::vector<PieceId>& roots);

  /// A piece comes after its parts.
  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
  [[nodiscard]] const K4Body& body(const Piece& k4) const { return bodies_[k4.first]; }
  /// The poles of too many parallel pieces, if the reduction stopped at such.
  [[nodiscard]] const std::optional<Edge>& overloaded() const { return overloaded_; }
  /// The vertices that no rule removed, the ends of the roots aside.
  [[nodiscard]] std::vector<Vertex> remaining() const;

 private:
  void attach(PieceId id);
  void detach(PieceId id);
  void add(Piece piece);
  /// The live pieces at a vertex, valid until the next call.
  const std::vector<PieceId>& live_at(Vertex vertex);
  PieceId between(Vertex one, Vertex other);
  void reduce_series(Vertex middle);
  void reduce_k4(Vertex b);

  struct Junction {
    std::uint32_t degree = 0;
    std::uint32_t list = none;  ///< Piece i is entry 2i at s and 2i+1 at t. Dead ones go lazily.
    bool stays = false;
  };
  std::vector<Piece> pieces_;
  std::vector<K4Body> bodies_;
  std::vector<Junction> junctions_;
  std::vector<std::uint32_t> next_entry_;
  std::vector<Vertex> changed_;
  std::vector<PieceId> found_;
  std::optional<Edge> overloaded_;
};

}  // namespace outerdraw::reference
