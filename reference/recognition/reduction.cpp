#include "reference/recognition/reduction.hpp"

#include <algorithm>
#include <utility>

namespace outerdraw::reference {
namespace {

/// An edge and four other pieces. Stopping there also keeps the searches in between() linear in all.
constexpr int max_branches = 5;

}  // namespace

Reduction::Reduction(Vertex vertex_count, const std::vector<Edge>& edges, const std::vector<PieceId>& roots)
    : junctions_(vertex_count) {
  pieces_.reserve(2 * edges.size());
  next_entry_.reserve(4 * edges.size());
  for (const auto [s, t] : edges) pieces_.push_back({.s = s, .t = t});
  for (PieceId id = 0; id < edges.size(); ++id) attach(id);
  for (const PieceId root : roots) {
    detach(root);
    junctions_[edges[root].u].stays = junctions_[edges[root].v].stays = true;
  }
  changed_ = identity_order(vertex_count);
  while (!changed_.empty() && !overloaded_) {
    const Vertex vertex = changed_.back();
    changed_.pop_back();
    if (junctions_[vertex].stays) continue;
    if (junctions_[vertex].degree == 2) reduce_series(vertex);
    if (junctions_[vertex].degree == 3) reduce_k4(vertex);
  }
}

std::vector<Vertex> Reduction::remaining() const {
  std::vector<Vertex> vertices;
  for (Vertex vertex = 0; vertex < junctions_.size(); ++vertex) {
    if (junctions_[vertex].degree > 0 && !junctions_[vertex].stays) vertices.push_back(vertex);
  }
  return vertices;
}

void Reduction::attach(PieceId id) {
  pieces_[id].is_live = true;
  next_entry_.resize(2 * pieces_.size());
  for (const std::uint32_t entry : {2 * id, 2 * id + 1}) {
    Junction& junction = junctions_[entry == 2 * id ? pieces_[id].s : pieces_[id].t];
    next_entry_[entry] = std::exchange(junction.list, entry);
    ++junction.degree;
  }
}

void Reduction::detach(PieceId id) {
  pieces_[id].is_live = false;
  --junctions_[pieces_[id].s].degree;
  --junctions_[pieces_[id].t].degree;
}

void Reduction::add(Piece piece) {
  const PieceId twin = between(piece.s, piece.t);
  pieces_.push_back(piece);
  if (twin != none) {
    detach(twin);
    const auto branches = static_cast<std::uint8_t>(pieces_[twin].branches + 1);
    if (branches > max_branches) overloaded_ = {piece.s, piece.t};
    pieces_.push_back({Piece::Kind::parallel, branches, false, piece.s, piece.t, twin,
                       static_cast<PieceId>(pieces_.size() - 1)});
  }
  attach(static_cast<PieceId>(pieces_.size() - 1));
  changed_.insert(changed_.end(), {piece.s, piece.t});
}

const std::vector<PieceId>& Reduction::live_at(Vertex vertex) {
  found_.clear();
  for (std::uint32_t* link = &junctions_[vertex].list; *link != none;) {
    if (pieces_[*link / 2].is_live) {
      found_.push_back(*link / 2);
      link = &next_entry_[*link];
    } else {
      *link = next_entry_[*link];
    }
  }
  return found_;
}

PieceId Reduction::between(Vertex one, Vertex other) {
  if (junctions_[one].degree > junctions_[other].degree) std::swap(one, other);
  for (const PieceId id : live_at(one)) {
    if (pieces_[id].other(one) == other) return id;
  }
  return none;
}

void Reduction::reduce_series(Vertex middle) {
  const PieceId first = live_at(middle).front();
  const PieceId second = found_.back();
  detach(first);
  detach(second);
  add({.kind = Piece::Kind::series,
       .s = pieces_[first].other(middle),
       .t = pieces_[second].other(middle),
       .first = first,
       .second = second});
}

/// Two adjacent vertices of degree 3, with the same two other neighbours, are the inside of a K4.
void Reduction::reduce_k4(Vertex b) {
  std::array<PieceId, 3> at_b{};
  std::ranges::copy(live_at(b), at_b.begin());
  for (std::size_t i = 0; i < at_b.size(); ++i) {
    const PieceId bc = at_b[i];
    const PieceId sb = at_b[(i + 1) % 3];
    const PieceId bt = at_b[(i + 2) % 3];
    const Vertex c = pieces_[bc].other(b);
    if (junctions_[c].degree != 3 || junctions_[c].stays) continue;
    const Vertex s = pieces_[sb].other(b);
    const Vertex t = pieces_[bt].other(b);
    const K4Body parts{sb, between(c, t), between(c, s), bt, bc};
    if (std::ranges::count(parts, none) > 0) continue;
    for (const PieceId part : parts) detach(part);
    bodies_.push_back(parts);
    add({.kind = Piece::Kind::k4, .s = s, .t = t, .first = static_cast<PieceId>(bodies_.size() - 1)});
    return;
  }
}

}  // namespace outerdraw::reference
