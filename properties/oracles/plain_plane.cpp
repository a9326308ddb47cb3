#include "properties/oracles/plain_plane.hpp"

#include "graph/basics.hpp"
#include "graph/wide.hpp"

namespace outerdraw::properties {

PlainPlane::PlainPlane(const Graph& graph, const Coordinates& coordinates)
    : graph_(graph), n_(graph.vertex_count()) {
  if (coordinates.is_machine()) small_ = coordinates.points();
  points_.reserve(n_);
  for (const Point point : small_) points_.push_back({point.x, point.y});
  if (!coordinates.is_machine()) points_ = ExactPoints::of(coordinates).points;
}

int PlainPlane::side(Vertex a, Vertex b, Vertex c) const {
  const auto compared = [](const auto& one, const auto& other) {
    return one > other ? 1 : one < other ? -1 : 0;
  };
  if (a == b || a == c || b == c) return 0;
  if (std::max({a, b, c}) < small_.size()) {
    const Point p = small_[a], q = small_[b], r = small_[c];
    return compared(Int128{q.x - p.x} * (r.y - p.y), Int128{q.y - p.y} * (r.x - p.x));
  }
  return compared((at(b).x - at(a).x) * (at(c).y - at(a).y), (at(b).y - at(a).y) * (at(c).x - at(a).x));
}

bool PlainPlane::cross(Edge e, Edge f) const {
  return side(e.u, e.v, f.u) * side(e.u, e.v, f.v) < 0 && side(f.u, f.v, e.u) * side(f.u, f.v, e.v) < 0;
}

bool PlainPlane::is_inside(Vertex v, Edge edge) const {
  if (v == edge.u || v == edge.v || side(edge.u, edge.v, v) != 0) return false;
  const auto is_before = [&](Vertex a, Vertex b) {
    return at(a).x < at(b).x || (at(a).x == at(b).x && at(a).y < at(b).y);
  };
  return is_before(edge.u, v) == is_before(v, edge.v);
}

bool PlainPlane::cut_at_crossings() {
  const std::vector<Edge>& edges = graph_.edges();
  std::vector<Vertex> crossing(edges.size(), none);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!cross(edges[i], edges[j])) continue;
      if (crossing[i] != none || crossing[j] != none) return false;
      crossing[i] = crossing[j] = static_cast<Vertex>(points_.size());
      const BasicPoint<Rational> a = at(edges[i].u), b = at(edges[i].v), c = at(edges[j].u),
                                 d = at(edges[j].v);
      const Rational way = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) /
                           ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x));
      points_.push_back({a.x + way * (b.x - a.x), a.y + way * (b.y - a.y)});
    }
  }
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (crossing[i] != none) pieces_.push_back({edges[i].u, crossing[i]});
    pieces_.push_back({crossing[i] == none ? edges[i].u : crossing[i], edges[i].v});
  }
  return true;
}

bool PlainPlane::is_1_planar() {
  if (is_1_planar_) return *is_1_planar_;
  bool touches = false;
  for (Vertex v = 0; v < n_ && !touches; ++v) {
    for (Vertex w = 0; w < v; ++w)
      touches = touches || (small_.empty() ? at(v) == at(w) : small_[v] == small_[w]);
    touches = touches || std::ranges::any_of(graph_.edges(), [&](Edge edge) { return is_inside(v, edge); });
  }
  return is_1_planar_.emplace(!touches && cut_at_crossings());
}

void PlainPlane::find_forest() {
  component_.assign(points_.size(), none);
  closers_ = pieces_;
  for (Vertex start = 0; start < n_; ++start) {
    if (component_[start] != none) continue;
    component_[start] = start;
    const auto leads_on = [&](Edge piece) {
      if ((component_[piece.u] == none) == (component_[piece.v] == none)) return false;
      forest_.push_back(component_[piece.u] == none ? Edge{piece.v, piece.u} : piece);
      component_[forest_.back().v] = start;
      return true;
    };
    while (std::erase_if(closers_, leads_on) > 0) {
    }
  }
}

// The ray starts just after v, and runs just left of the line from v to the other vertex.
PlainPlane::Cycles PlainPlane::enclosing(Vertex v, Vertex towards) const {
  std::bitset<4 * most_edges> is_left;
  for (Vertex w = 0; w < points_.size(); ++w) is_left[w] = side(v, towards, w) > 0;
  const auto is_hit = [&](Edge piece) {
    return is_left[piece.u] != is_left[piece.v] && side(piece.u, piece.v, v) == (is_left[piece.u] ? -1 : 1);
  };
  std::bitset<4 * most_edges> is_odd;  // The way to each vertex, in the forest.
  for (const Edge piece : forest_) is_odd[piece.v] = is_odd[piece.u] != is_hit(piece);
  Cycles cycles;
  for (std::size_t i = 0; i < closers_.size(); ++i)
    cycles[i] = (is_odd[closers_[i].u] != is_odd[closers_[i].v]) != is_hit(closers_[i]);
  return cycles;
}

PlainPlane::Cycles PlainPlane::cycles_of(Vertex component) const {
  Cycles cycles;
  for (std::size_t i = 0; i < closers_.size(); ++i) cycles[i] = component_[closers_[i].u] == component;
  return cycles;
}

Vertex PlainPlane::next_around(Vertex v, Vertex w, const std::vector<Vertex>& around) const {
  Vertex next = w;
  for (const Vertex x : around) {
    const int lead = side(v, w, x) - side(v, w, next);
    if (x != w && (next == w || lead > 0 || (lead == 0 && side(v, x, next) > 0))) next = x;
  }
  return next;
}

const std::vector<PlainPlane::Angle>& PlainPlane::angles() {
  if (!angles_.empty()) return angles_;
  find_forest();
  std::vector<Vertex> around;
  for (Vertex v = 0; v < n_; ++v) {
    around.clear();
    for (const Edge edge : graph_.edges()) {
      if (edge.u == v || edge.v == v) around.push_back(edge.u + edge.v - v);
    }
    if (around.empty()) angles_.push_back({v, none, none, -1, enclosing(v, (v + 1) % n_)});
    for (const Vertex w : around) {
      const Vertex next = next_around(v, w, around);
      angles_.push_back({v, w, next, next == w ? -1 : side(v, w, next), enclosing(v, w)});
    }
  }
  return angles_;
}

}  // namespace outerdraw::properties
