// The plain statements on grid lines and on the size of a drawing. docs/bounds.md has the formulas.
#include <numeric>
#include <set>
#include <utility>

#include "graph/basics.hpp"
#include "properties/oracles/plain_verdicts.hpp"
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::properties {
namespace {

using Axis = Rational BasicPoint<Rational>::*;

std::int64_t whole_root(std::int64_t number) { return sqrt(Integer(number)).convert_to<std::int64_t>(); }

/// The R of a graph with its outer cycle, whose edges join places x < y.
class PlainRecurrence {
 public:
  explicit PlainRecurrence(const std::set<Edge>& edges) : edges_(edges.begin(), edges.end()) {
    std::ranges::stable_sort(edges_, {}, [](Edge edge) { return std::int64_t{edge.u} - edge.v; });
    for (const Edge edge : edges_) sizes_.push_back(size(edge));
  }

  [[nodiscard]] std::int64_t of(Edge root) const {
    if (root.v == root.u + 1) return 1;
    const std::int64_t n = root.v - root.u + 1;
    const Edge leaf = best_leaf(root);
    std::vector<Edge> transitions{root};
    for (const Edge edge : edges_) {
      if (covers(edge, leaf) && transitions.back().u < edge.u && edge.v < transitions.back().v)
        transitions.push_back(edge);
    }
    const std::int64_t k = std::ssize(transitions) - (transitions.back() == leaf ? 1 : 0);
    const std::size_t t = k * k <= n ? transitions.size() : turning_level(transitions, n);
    // A subgraph is drawn by a call of its own if it is off the path, in no other such, and on no level's
    // transition edge.
    std::vector<Edge> drawn;
    std::array<std::int64_t, 2> highest{1, 1};
    for (const Edge edge : edges_) {
      const auto is_over = [&](Edge other) { return covers(other, edge); };
      const auto is_at = [&](Edge other) {
        return is_over(other) && (other.u == edge.u || other.v == edge.v);
      };
      if (!is_over(root) || covers(edge, leaf) || std::ranges::any_of(drawn, is_over) ||
          std::ranges::any_of(std::span(transitions).first(std::min(t, transitions.size())), is_at))
        continue;
      drawn.push_back(edge);
      std::int64_t& side = highest.at(edge.v <= leaf.u ? 0 : 1);
      side = std::max(side, of(edge));
    }
    return k * k <= n ? whole_root(size(root)) + std::max(highest[0], highest[1])
                      : whole_root(4 * std::int64_t{size(root)}) + highest[0] + highest[1];
  }

 private:
  static bool covers(Edge outer, Edge inner) { return outer.u <= inner.u && inner.v <= outer.v; }
  [[nodiscard]] std::uint32_t size(Edge root) const {
    return static_cast<std::uint32_t>(
        std::ranges::count_if(edges_, [&](Edge edge) { return covers(root, edge); }));
  }

  [[nodiscard]] Edge best_leaf(Edge root) const {
    std::pair<std::uint64_t, Vertex> best{UINT64_MAX, 0};
    for (Vertex x = root.u; x < root.v; ++x) {
      std::uint32_t alpha = 0;
      std::uint32_t beta = 0;
      for (std::size_t i = 0; i < edges_.size(); ++i) {
        if (covers({root.u, x}, edges_[i])) alpha = std::max(alpha, sizes_[i]);
        if (covers({x + 1, root.v}, edges_[i])) beta = std::max(beta, sizes_[i]);
      }
      best = std::min(best, {reference::scaled_power(alpha) + reference::scaled_power(beta), x});
    }
    return {best.second, best.second + 1};
  }

  static std::size_t turning_level(const std::vector<Edge>& transitions, std::int64_t n) {
    const auto under = [&](std::size_t i) {
      return i < transitions.size() ? transitions[i].v - transitions[i].u - 1 : 0;
    };
    for (std::int64_t most = whole_root(n);; ++most) {
      for (std::size_t t = 2; std::cmp_less_equal(t, 1 + whole_root(n)); ++t) {
        if (under(t - 1) - under(t) <= most) return t;
      }
    }
  }

  std::vector<Edge> edges_;  ///< The longest first.
  std::vector<std::uint32_t> sizes_;
};

std::set<Edge> with_outer_cycle(const std::vector<Edge>& edges, const std::vector<Vertex>& place) {
  const auto n = static_cast<Vertex>(place.size());
  std::set<Edge> all{{0, n - 1}};
  for (Vertex x = 1; x < n; ++x) all.insert({x - 1, x});
  for (const Edge edge : edges)
    all.insert({std::min(place[edge.u], place[edge.v]), std::max(place[edge.u], place[edge.v])});
  return all;
}

}  // namespace

bool PlainVerdicts::is_on_grid() const {
  return for_all_vertices([&](Vertex v) { return denominator(at(v).x) == 1 && denominator(at(v).y) == 1; });
}

Rational PlainVerdicts::extent(Axis axis) const {
  Vertex low = 0;
  Vertex high = 0;
  for (Vertex v = 0; v < n_; ++v) {
    if (at(v).*axis < at(low).*axis) low = v;
    if (at(v).*axis > at(high).*axis) high = v;
  }
  return n_ == 0 ? 1 : at(high).*axis - at(low).*axis + 1;
}

// If a line that meets the drawing is empty, then so is the next one after some vertex.
bool PlainVerdicts::fills_lines(Axis axis) const {
  return for_all_vertices([&](Vertex v) {
    const Rational line = round_down(at(v).*axis) + 1;
    return for_all_vertices([&](Vertex w) { return at(w).*axis < line; }) ||
           !for_all_vertices([&](Vertex w) { return at(w).*axis != line; });
  });
}

bool PlainVerdicts::is_within_lemma4() const {
  const std::size_t d = drawing_.order ? with_outer_cycle(edges_, place_).size() : 2 * n_ - 3;
  return extent(&BasicPoint<Rational>::y) <= whole_root(640'000 * static_cast<std::int64_t>(d));
}

bool PlainVerdicts::is_within_recurrence(Edge root) const {
  for (const Edge e : edges_) {
    if (std::ranges::any_of(edges_, [&](Edge f) { return alternate(e, f, place_); })) return false;
  }
  for (const Vertex step : {1U, n_ - 1}) {  // With the order, or against it.
    std::vector<Vertex> place = place_;
    for (Vertex& each : place) each = (each + n_ - place_[root.u]) * step % n_;
    if (place[root.v] == n_ - 1)
      return is_on_grid() && extent(&BasicPoint<Rational>::y) <=
                                 PlainRecurrence(with_outer_cycle(edges_, place)).of({0, n_ - 1});
  }
  return false;
}

// Without a path it is `none`.
std::vector<std::vector<std::int64_t>> PlainVerdicts::distances() const {
  std::vector between(n_, std::vector<std::int64_t>(n_, none));
  for (Vertex v = 0; v < n_; ++v) between[v][v] = 0;
  for (const Edge edge : edges_) between[edge.u][edge.v] = between[edge.v][edge.u] = 1;
  for (Vertex via = 0; via < n_; ++via) {
    for (std::vector<std::int64_t>& from : between) {
      for (Vertex to = 0; to < n_; ++to) from[to] = std::min(from[to], from[via] + between[via][to]);
    }
  }
  return between;
}

std::optional<bool> PlainVerdicts::is_within_area() {
  const std::string& bound = drawing_.parameters.bound;
  const std::int64_t n = n_;
  Point limit{1, 1};
  if (bound.empty()) return std::nullopt;
  if (bound == "theorem12" && !plane_.is_planar()) return false;
  if (n >= 2 && bound == "theorem2") limit = {n, whole_root(640'000 * (2 * n - 3))};
  if (n >= 2 && bound == "theorem12")
    limit = {(2 * largest_face() - 5) * (n - 1) + 1, 4 * largest_face() - 10};
  if (n >= 2 && bound == "corollary13") limit = {3 * n - 2, 6};
  if (const std::int64_t half = (n + 1) / 2; n >= 2 && bound == "polygon")
    limit.x = limit.y = 1 + half * (whole_root(2 * half - 1) + 1);
  if (n >= 2 && (bound == "theorem15" || bound == "theorem18")) {
    std::vector<std::int64_t> across(
        n_);  // For the first vertex of each component: its diameter, and one more.
    for (const std::vector<std::int64_t>& from : distances()) {
      std::int64_t& own = across[static_cast<std::size_t>(
          std::ranges::find_if(from, [](std::int64_t d) { return d < none; }) - from.begin())];
      for (const std::int64_t distance : from) own = std::max(own, distance < none ? distance + 1 : 0);
    }
    const std::int64_t d = std::accumulate(across.begin(), across.end(), std::int64_t{-1});
    limit = bound == "theorem15" ? Point{12 * n * d, 8 * d + 1} : Point{24 * n * d, 16 * d + 1};
  }
  const Rational width = extent(&BasicPoint<Rational>::x);
  const Rational height = extent(&BasicPoint<Rational>::y);
  return drawing_.parameters.best.empty() ? width <= limit.x && height <= limit.y
                                          : width * height <= limit.x * limit.y;
}

}  // namespace outerdraw::properties
