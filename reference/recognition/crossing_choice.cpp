#include "reference/recognition/crossing_choice.hpp"

#include <algorithm>

namespace outerdraw::reference {

CrossingChoice::CrossingChoice(const Reduction& reduction)
    : reduction_(reduction), playable_(reduction.pieces().size(), 1) {
  const std::vector<Piece>& pieces = reduction.pieces();
  std::vector<bool> is_whole(pieces.size(), true);
  for (const Piece& joined : pieces) {
    if (joined.kind != Piece::Kind::series && joined.kind != Piece::Kind::parallel) continue;
    for (const PieceId part : {joined.first, joined.second})
      is_whole[part] = pieces[part].kind != joined.kind;
  }
  for (PieceId id = 0; id < pieces.size(); ++id) {
    if (!is_whole[id] || is_edge(id)) continue;
    const std::array poles{none, pieces[id].s, pieces[id].t};
    playable_[id] = 0;
    for (unsigned bit = 0; bit < poles.size(); ++bit) {
      if (cast({id, poles[bit]}, none)) playable_[id] |= static_cast<std::uint8_t>(1U << bit);
    }
  }
}

PieceId CrossingChoice::choose(PieceId top, PieceId root) {
  if (!cast({top}, root)) {
    for (PieceId blamed = top;;) {
      list_parts(blamed);
      const auto hopeless =
          std::ranges::find_if(parts_, [&](const Role& part) { return playable_[part.piece] == 0; });
      if (hopeless == parts_.end()) return blamed;
      blamed = hopeless->piece;
    }
  }
  for (std::vector<Role> open;;) {
    crossings_.insert(crossings_.end(), chosen_.begin(), chosen_.end());
    std::ranges::copy_if(parts_, std::back_inserter(open),
                         [&](const Role& part) { return !is_edge(part.piece); });
    if (open.empty()) return none;
    cast(open.back(), none);
    open.pop_back();
  }
}

bool CrossingChoice::can_play(PieceId id, Vertex pole) const {
  if (pole == none) return (playable_[id] & 1U) != 0;
  return (playable_[id] & (pole == piece(id).s ? 2U : 4U)) != 0;
}

PieceId CrossingChoice::edge_at(PieceId series, Vertex pole) const {
  while (piece(series).kind == Piece::Kind::series)
    series = pole == piece(series).s ? piece(series).first : piece(series).second;
  return series;
}

void CrossingChoice::list_parts(PieceId id) {
  parts_.clear();
  if (piece(id).kind == Piece::Kind::k4) {
    for (const PieceId part : reduction_.body(piece(id))) parts_.push_back({part});
    return;
  }
  Vertex reached = piece(id).s;
  unfolding_.assign(1, id);
  while (!unfolding_.empty()) {
    const Piece& next = piece(unfolding_.back());
    if (next.kind != piece(id).kind) {
      parts_.push_back({unfolding_.back()});
      unfolding_.pop_back();
      reached = next.other(reached);
    } else {
      unfolding_.back() = next.s == reached ? next.second : next.first;
      unfolding_.push_back(next.s == reached ? next.first : next.second);
    }
  }
}

bool CrossingChoice::cast(const Role& role, PieceId root) {
  const Piece& whole = piece(role.piece);
  chosen_.clear();
  list_parts(role.piece);
  if (whole.kind == Piece::Kind::k4) return role.pole == none && cast_k4(role.piece, root);
  if (whole.kind == Piece::Kind::parallel) return cast_parallel(role, root == none);
  if (root == none) {
    const PieceId lent = role.pole == none ? none : edge_at(role.piece, role.pole);
    return (lent == none || is_edge(lent)) && cast_series(whole.s, lent);
  }
  // The root closes the series to a cycle, and may serve the part at either of its ends.
  parts_.insert(parts_.begin(), {root});
  if (cast_series(whole.t, none)) return true;
  list_parts(role.piece);
  parts_.push_back({root});
  return cast_series(whole.s, none);
}

// Greedy is exact: a part takes no edge if it can, else the one that no later part could use.
bool CrossingChoice::cast_series(Vertex from, PieceId lent) {
  PieceId taken = none;
  for (std::size_t i = 0; i < parts_.size(); ++i) {
    Role& part = parts_[i];
    const Vertex to = piece(part.piece).other(from);
    const auto borrow = [&](Vertex pole, std::size_t neighbour) {
      if (neighbour >= parts_.size() || piece(part.piece).kind != Piece::Kind::parallel) return false;
      const PieceId edge = parts_[neighbour].piece;
      if (!is_edge(edge) || edge == lent || edge == taken || !can_play(part.piece, pole)) return false;
      part = {part.piece, pole, edge};
      taken = edge;
      return true;
    };
    if (!can_play(part.piece, none) && !(i > 0 && borrow(from, i - 1)) && !borrow(to, i + 1)) return false;
    from = to;
  }
  return true;
}

bool CrossingChoice::cast_parallel(const Role& role, bool has_parent) {
  std::erase_if(parts_, [&](const Role& part) { return is_edge(part.piece); });
  const std::array poles{none, piece(role.piece).s, piece(role.piece).t};
  const auto needed = std::max<std::ptrdiff_t>(std::ssize(parts_) + (has_parent ? 1 : 0) - 2, 0);
  const auto count_at = [&](Vertex pole) {
    return std::ranges::count(parts_, pole, &Role::pole) + (role.pole == pole ? 1 : 0);
  };
  std::size_t castings = 1;
  for (std::size_t i = 0; i < parts_.size(); ++i) castings *= poles.size();
  for (std::size_t casting = 0; casting < castings; ++casting) {
    std::size_t digits = casting;
    for (Role& part : parts_) {
      part.pole = poles[digits % poles.size()];
      digits /= poles.size();
    }
    if (count_at(poles[1]) != needed || count_at(poles[2]) != needed) continue;
    if (!std::ranges::all_of(parts_, [&](const Role& part) { return can_play(part.piece, part.pole); }))
      continue;
    chosen_.resize(static_cast<std::size_t>(needed));
    auto at_s = chosen_.begin();
    auto at_t = chosen_.begin();
    const auto enter = [&](Vertex pole, PieceId edge) {
      (pole == poles[1] ? (at_s++)->first : (at_t++)->second) = edge;
    };
    if (role.pole != none) enter(role.pole, role.edge);
    for (const Role& part : parts_) {
      if (part.pole != none) enter(part.pole, edge_at(part.piece, part.pole));
    }
    return true;
  }
  return false;
}

bool CrossingChoice::cast_k4(PieceId id, PieceId root) {
  if (!std::ranges::all_of(parts_, [&](const Role& part) { return can_play(part.piece, none); }))
    return false;
  const K4Body& body = reduction_.body(piece(id));
  for (const auto& [e, f] :
       {std::pair(body[0], body[1]), std::pair(body[2], body[3]), std::pair(body[4], root)}) {
    if (f == none || !is_edge(e) || !is_edge(f)) continue;
    chosen_.emplace_back(e, f);
    return true;
  }
  return false;
}

}  // namespace outerdraw::reference
