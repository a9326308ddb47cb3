#include "reference/extensions/least/partial_drawing.hpp"

#include "reference/extensions/turn.hpp"

namespace outerdraw::reference {

template <std::size_t Words>
PartialDrawing<Words>::PartialDrawing(const Demands& demands, const SmallGrid<Words>& grid)
    : demands_(demands),
      grid_(grid),
      n_(demands.size),
      rings_at_(n_),
      loose_faces_at_(n_),
      at_(n_, none),
      attachments_(n_),
      levels_{{grid.all(), {}, 0}},
      choices_(std::size_t{n_} * (n_ + 1), grid.all()),
      parity_(n_),
      large_faces_(demands, grid, work_),
      region_(n_),
      touch_before_(n_) {
  for (const auto& ends : demands.crossings) rings_.push_back({{ends.begin(), ends.end()}, true, false});
  for (std::uint32_t i = 0; i < demands.faces.size(); ++i) {
    const auto& [corners, crossings] = demands.faces[i];
    const bool is_triangle =
        corners.size() == 3 && std::ranges::all_of(crossings, [](auto c) { return c == none; });
    if (demands.shape != FaceShape::any || is_triangle) {
      rings_.push_back({corners, is_triangle || demands.shape == FaceShape::strict, true});
      continue;
    }
    for (const Vertex v : corners) loose_faces_at_[v].push_back(i);
    for (const std::uint32_t crossing : crossings) {
      for (std::size_t end = 0; crossing != none && end < 4; ++end)
        loose_faces_at_[demands.crossings[crossing][end]].push_back(i);
    }
  }
  for (std::uint32_t i = 0; i < rings_.size(); ++i) {
    for (const Vertex v : rings_[i].corners) rings_at_[v].push_back(i);
  }
}

template <std::size_t Words>
bool PartialDrawing<Words>::place(Vertex x, Cell cell) {
  const auto before = choices_.begin() + static_cast<std::ptrdiff_t>(placed_.size() * n_);
  std::copy_n(before, n_, before + n_);
  Level& level = levels_.emplace_back(Level(levels_.back()));
  level.edges = edges_.size();
  level.free -= Set::only(cell);
  level.taken.add(cell);
  parity_[x] = placed_.empty() ? std::optional(Set()) : std::nullopt;
  at_[x] = cell;
  placed_.push_back(x);
  starved_ = none;
  for (const Vertex y : demands_.neighbours[x]) {
    ++attachments_[y];
    if (!is_placed(y)) continue;
    edges_.push_back({x, y});
    level.free -= grid_.between(cell, at_[y]);
    if (const std::optional<Set>& known = parity_[y]; known && !parity_[x])
      parity_[x] = *known ^ grid_.above(cell, at_[y]);
  }
  work_ += 40 + 2 * n_;
  const bool keeps_faces =
      std::ranges::all_of(rings_at_[x], [&](std::uint32_t ring) { return keep_convex(rings_[ring], x); }) &&
      std::ranges::all_of(loose_faces_at_[x],
                          [&](std::uint32_t face) { return keep_empty(demands_.faces[face]); });
  large_faces_.push(x, at_, (levels_[levels_.size() - 2].free - level.free).count() - 1);
  if (!keeps_faces || !share_out_regions() || !has_enough_points() || !keep_rotation(x)) return false;
  work_ += std::int64_t{3} * n_;
  for (std::size_t i = level.edges; i < edges_.size(); ++i) keep_rotation(edges_[i].v);
  hide_behind(x, level.edges);
  look_from(x);
  if (!leaves_choices()) return false;
  starved_ = large_faces_.look_ahead({at_, level.free, level.taken, region_, {&choices_of(0), n_}});
  return starved_ == none && has_enough_points();
}

template <std::size_t Words>
void PartialDrawing<Words>::take_back() {
  for (const Vertex y : demands_.neighbours[placed_.back()]) --attachments_[y];
  at_[placed_.back()] = none;
  placed_.pop_back();
  edges_.resize(levels_.back().edges);
  large_faces_.pop();
  levels_.pop_back();
}

/// The edges that are still to come from the placed vertices must miss x, and the new edges at x.
template <std::size_t Words>
void PartialDrawing<Words>::hide_behind(Vertex x, std::size_t first_edge) {
  for (const Vertex v : placed_) {
    if (v == x || attachments_[v] == demands_.neighbours[v].size()) continue;
    for (const Vertex u : demands_.neighbours[v]) {
      if (is_placed(u)) continue;
      Set hidden = grid_.behind(at_[v], at_[x]);
      for (std::size_t i = first_edge; i < edges_.size(); ++i) {
        if (!cross({v, u}, edges_[i])) hidden |= grid_.shadow(at_[v], at_[x], at_[edges_[i].v]);
      }
      choices_of(u) -= hidden;
    }
  }
}

/// The edges that are still to come from x must miss all that is placed.
template <std::size_t Words>
void PartialDrawing<Words>::look_from(Vertex x) {
  std::optional<Set> hidden;
  for (const Vertex u : demands_.neighbours[x]) {
    if (is_placed(u)) continue;
    if (!hidden || !demands_.crossings.empty()) {
      Set all;
      for (const Vertex v : placed_) all |= grid_.behind(at_[x], at_[v]);
      for (const Edge edge : edges_) {
        if (!cross({x, u}, edge)) all |= grid_.shadow(at_[x], at_[edge.u], at_[edge.v]);
      }
      hidden = all;
    }
    choices_of(u) -= *hidden;
  }
}

/// Each neighbour of v is in the angle between the placed ones before and after it.
template <std::size_t Words>
bool PartialDrawing<Words>::keep_rotation(Vertex v) {
  const auto around = demands_.neighbours[v];
  if (attachments_[v] < 2 || around.size() < 3) return true;
  std::size_t from = 0;
  while (!is_placed(around[from])) ++from;
  const Cell first = at_[around[from]];
  Cell last = first;
  some_vertices_.clear();
  for (std::size_t i = 1; i <= around.size(); ++i) {
    const Vertex u = around[from + i < around.size() ? from + i : from + i - around.size()];
    if (!is_placed(u)) {
      some_vertices_.push_back(u);
      continue;
    }
    if (last != first && at_[u] != first && !grid_.angle(at_[v], last, first).has(at_[u])) return false;
    for (const Vertex waiting : some_vertices_) choices_of(waiting) &= grid_.angle(at_[v], last, at_[u]);
    some_vertices_.clear();
    last = at_[u];
  }
  return true;
}

/// The placed corners form a convex polygon. Each other corner must go beyond the side that it replaces, and
/// stay within the two new sides at x.
template <std::size_t Words>
bool PartialDrawing<Words>::keep_convex(const Ring& ring, Vertex x) {
  const std::size_t k = ring.corners.size();
  const auto from = static_cast<std::size_t>(std::ranges::find(ring.corners, x) - ring.corners.begin());
  const auto corner = [&](std::size_t i) { return ring.corners[from + i < k ? from + i : from + i - k]; };
  std::size_t next = 1, previous = k - 1;
  while (next < k && !is_placed(corner(next))) ++next;
  if (next == k) return true;
  while (!is_placed(corner(previous))) --previous;
  const auto left = [&](Cell a, Cell b) {
    return ring.is_strict ? grid_.left(a, b) : grid_.all() - grid_.left(b, a);
  };
  const Cell before = at_[corner(previous)], here = at_[x], after = at_[corner(next)];
  Set inside = grid_.left(before, here) & grid_.left(here, after);
  for (std::size_t i = 1, last = next; i < k; ++i) {
    if (!is_placed(corner(i))) {
      choices_of(corner(i)) &=
          (i < next ? left(after, here) : left(here, after)) & (next == previous ? grid_.all()
                                                                : i > previous   ? left(here, before)
                                                                                 : left(before, here));
    } else if (i > next) {
      inside &= grid_.left(at_[corner(last)], at_[corner(i)]);
      last = i;
    }
  }
  if (!ring.is_face) return true;
  levels_.back().free -= inside;
  return (inside & levels_.back().taken).is_empty();
}

/// As SmallGrid::above(), for the part of an edge from its end v to the crossing.
template <std::size_t Words>
auto PartialDrawing<Words>::above_half(Vertex v, std::uint32_t crossing) const -> Set {
  const std::array<Vertex, 4>& ends = demands_.crossings[crossing];
  const auto own = static_cast<std::size_t>(std::ranges::find(ends, v) - ends.begin());
  const auto point = [&](std::size_t step) { return grid_.point(at_[ends[(own + step) % 4]]); };
  const auto near = static_cast<std::int64_t>(turn(point(0), point(1), point(3)));
  const auto far = static_cast<std::int64_t>(turn(point(2), point(3), point(1)));
  const std::int64_t column = (far * point(0).x + near * point(2).x + near + far - 1) / (near + far);
  return grid_.above(at_[v], at_[ends[(own + 2) % 4]]) &
         (grid_.before_column(point(0).x) ^ grid_.before_column(column));
}

/// A face of any shape, once it is all there, has no vertex inside and is not the outer face.
template <std::size_t Words>
bool PartialDrawing<Words>::keep_empty(const BoundedFace& face) {
  const auto are_placed = [&](const auto& vertices) {
    return std::ranges::all_of(vertices, [&](Vertex v) { return is_placed(v); });
  };
  if (!are_placed(face.corners)) return true;
  Set inside, own;
  Int128 area = 0;
  bool is_straight = true;
  for (std::size_t i = 0; i < face.corners.size(); ++i) {
    const Vertex u = face.corners[i], v = face.corners[(i + 1) % face.corners.size()];
    const std::uint32_t crossing = face.crossing_of_side[i];
    if (crossing != none && !are_placed(demands_.crossings[crossing])) return true;
    inside ^=
        crossing == none ? grid_.above(at_[u], at_[v]) : above_half(u, crossing) ^ above_half(v, crossing);
    own.add(at_[u]);
    area += turn({0, 0}, grid_.point(at_[u]), grid_.point(at_[v]));
    is_straight = is_straight && crossing == none;
  }
  levels_.back().free -= inside;
  // If a face at a crossing were the outer one, the far ends of that crossing would be inside it.
  return (inside & (levels_.back().taken - own)).is_empty() && (!is_straight || area > 0);
}

/// Two vertices that touch the border cut the box in two, and the vertices that the order has between them
/// must all go on one side. A cut vertex tells nothing, as the border may lie in any of its outer corners.
template <std::size_t Words>
bool PartialDrawing<Words>::share_out_regions() {
  touches_.clear();
  for (const Vertex v : placed_) {
    const std::uint32_t place = grid_.place_on_border(at_[v]);
    if (const std::optional<Set>& parity = parity_[v]; place != none && parity && !demands_.is_cut_vertex[v])
      touches_.push_back({v, place, *parity ^ grid_.above_way_round(at_[v])});
  }
  std::ranges::sort(touches_, {}, &Touch::vertex);
  std::ranges::fill(region_, grid_.all());
  std::ranges::fill(touch_before_, none);
  std::uint32_t rounds = 0;
  for (std::uint32_t i = 0; touches_.size() > 1 && i < touches_.size(); ++i) {
    Touch &from = touches_[i], &to = touches_[i + 1 < touches_.size() ? i + 1 : 0];
    Set region = from.parity ^ to.parity;
    if (to.place < from.place) region ^= grid_.all(), ++rounds;
    from.surplus = static_cast<std::int32_t>((region & levels_.back().free).count());
    for (Vertex v = from.vertex; v != to.vertex; v = v + 1 < n_ ? v + 1 : 0) {
      if (demands_.component[v] != demands_.component[from.vertex]) continue;
      from.surplus -= is_placed(v) ? 0 : 1;
      region_[v] = region;
      touch_before_[v] = i;
    }
    if (rounds > 1 || from.surplus < 0) return false;
  }
  return true;
}

/// In the box and in each region, there is a free point for each vertex, and there are more for the faces'
/// insides.
template <std::size_t Words>
bool PartialDrawing<Words>::has_enough_points() {
  std::int64_t all = std::int64_t{levels_.back().free.count()} + placed_count() - n_;
  bool is_enough = true;
  wanted_.assign(touches_.size(), 0);
  large_faces_.for_each_want([&](Vertex corner, std::uint32_t points) {
    all -= points;
    if (const std::uint32_t i = touch_before_[corner];
        i != none && (wanted_[i] += points) > touches_[i].surplus)
      is_enough = false;
  });
  return is_enough && all >= 0;
}

template <std::size_t Words>
bool PartialDrawing<Words>::leaves_choices() {
  for (Vertex v = 0; v < n_; ++v) {
    if (is_placed(v) || !(choices_of(v) &= levels_.back().free & region_[v]).is_empty()) continue;
    starved_ = v;
    return false;
  }
  return true;
}

template class PartialDrawing<1>;
template class PartialDrawing<2>;
template class PartialDrawing<4>;

}  // namespace outerdraw::reference
