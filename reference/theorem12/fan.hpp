// A fan graph as Lemma 11 takes it: with its internal edges at u_i.
#pragma once

#include <algorithm>

#include "reference/theorem12/theorem12.hpp"

namespace outerdraw::reference {

/// A face v_1, ..., v_h, clockwise from v_1 = u_i, by the positions of its vertices.
using Cycle = std::vector<Vertex>;

/// If the internal edges are at v_i, this is the fan with its embedding flipped, and with u and v
/// exchanged in both gates. The faces are those of G_i^-, in which the last two are one.
class Fan {
 public:
  Fan(const Fans& fans, std::size_t i) : rungs_(fans.fan(i)), is_flipped_(rungs_[1].v == rungs_[0].v) {}

  [[nodiscard]] bool is_flipped() const { return is_flipped_; }
  /// The first gate, the internal edges and the second gate, not flipped.
  [[nodiscard]] std::span<const Edge> rungs() const { return rungs_; }
  /// The paper's t: the faces g_1, ..., g_t come before the one that has the second gate.
  [[nodiscard]] std::size_t t() const { return std::max<std::size_t>(rungs_.size(), 3) - 3; }
  /// (u_{i+1}, v_{i+1}).
  [[nodiscard]] Edge second_gate() const { return rung(rungs_.size() - 1); }

  /// g_j, for 1 <= j <= t: u_i, and the outer path from z_j to z_{j+1}.
  [[nodiscard]] Cycle face(std::size_t j) const {
    Cycle cycle{rung(0).u};
    append_path(cycle, z(j), z(j + 1));
    return cycle;
  }

  /// g_{t+1}: u_i, the outer path from z_{t+1} to v_{i+1}, and the one from u_{i+1} back to u_i.
  [[nodiscard]] Cycle last_face() const {
    Cycle cycle{rung(0).u};
    append_path(cycle, z(t() + 1), second_gate().v);
    append_path(cycle, second_gate().u, rung(0).u);
    cycle.pop_back();
    return cycle;
  }

 private:
  [[nodiscard]] Edge rung(std::size_t j) const {
    return is_flipped_ ? Edge{rungs_[j].v, rungs_[j].u} : rungs_[j];
  }
  /// The far end of the edge at u_i with which g_j begins; z_1 is v_i.
  [[nodiscard]] Vertex z(std::size_t j) const { return rung(j - 1).v; }

  static void append_path(Cycle& cycle, Vertex from, Vertex to) {
    for (; from != to; from = from < to ? from + 1 : from - 1) cycle.push_back(from);
    cycle.push_back(to);
  }

  std::span<const Edge> rungs_;
  bool is_flipped_;
};

// reports.cpp

/// A face as Lemma 9 draws it; or as Lemma 10 does, if its gate is (v_i, v_{i+1}).
Step face_step(const Order& order, const Fan& fan, const Cycle& cycle, const std::vector<Point>& drawing,
               std::optional<Vertex> i);
/// The finished block, whose second gate Property 3 has moved by `shift`. The points are by position.
Step block_step(const Order& order, const Fan& fan, const std::vector<Point>& points, std::int64_t shift);

}  // namespace outerdraw::reference
