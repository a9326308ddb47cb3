// On drawings that are nearly right, the checker of certificates agrees with the product's: it accepts an
// honest certificate of a right drawing, and none at all of a wrong one.
#include <fmt/format.h>

#include <algorithm>
#include <outerdraw/formats.hpp>

#include "checkers/certificate.hpp"
#include "graph/basics.hpp"
#include "graph/exact.hpp"
#include "graph/random.hpp"
#include "proofs/tie/tie.hpp"

namespace outerdraw::properties {
namespace {

using checkers::Goodness;

/// What a sweep would record that never looked for a defect. It is the honest certificate of a planar
/// drawing, and the most plausible one of any other.
std::string unchecked_sweep(const Document& drawing) {
  std::vector<Point> at = coordinates_of(drawing).points();
  for (Point& p : at) p.x = 1'000'000'000 * p.x + p.y;
  Order sorted = identity_order(drawing.graph.vertex_count());
  std::ranges::stable_sort(sorted, {}, [&](Vertex v) { return at[v].x; });
  const std::vector<Vertex> rank = positions(sorted, drawing.graph.vertex_count(), {});
  std::vector<Edge> edges;
  for (const auto [u, v] : drawing.graph.edges())
    edges.push_back({std::min(rank[u], rank[v]), std::max(rank[u], rank[v])});
  const auto height = [&](Edge edge, std::int64_t x) {
    const Point a = at[sorted[edge.u]];
    const Point b = at[sorted[edge.v]];
    return a.y + Rational(b.y - a.y) * (x - a.x) / std::max<std::int64_t>(b.x - a.x, 1);
  };
  std::ranges::stable_sort(edges, {},
                           [&](Edge e) { return std::pair(e.u, height(e, at[sorted[e.u]].x + 1)); });

  std::string text = fmt::format("outerdraw-certificate 1 {} {}\n", at.size(), edges.size());
  for (Vertex r = 0; r < sorted.size(); ++r) {
    const Point p = at[sorted[r]];
    for (const int side : {-1, 1}) {
      std::optional<std::pair<Rational, std::size_t>> nearest;
      for (std::size_t i = 0; i < edges.size(); ++i) {
        if (r <= edges[i].u || edges[i].v <= r) continue;
        const std::pair found(side * (height(edges[i], p.x) - p.y), i);
        if (found.first >= 0) nearest = std::min(nearest.value_or(found), found);
      }
      text += nearest ? fmt::format("{} ", nearest->second) : "- ";
    }
    for (const Edge edge : edges) text += edge.u == r ? fmt::format("{} ", edge.v) : "";
    text += '\n';
  }
  return text;
}

/// A digit or a dash becomes another.
std::string altered(std::string text, Random& random) {
  const std::size_t start = text.find('\n');
  const std::size_t place = text.find_first_not_of(" \n", start + random.below(text.size() - start));
  if (place != std::string::npos) text[place] = std::string_view("-0123456789")[random.below(11)];
  return text;
}

std::optional<std::string> honest_certificate(const Document& drawing, const Properties& required) try {
  return checkers::make_certificate(drawing, required).text;
} catch (const checkers::NoCertificate&) {
  return std::nullopt;
}

void compare(const std::string& program, Goodness claim, const Properties& required) {
  Extracted checker(program, checkers::arguments_to_prove(claim));
  const bool crossings = claim == Goodness::good_with_crossings;
  std::uint64_t proved = 0;
  std::uint64_t unproved = 0;
  std::uint64_t wrong = 0;
  for (std::uint64_t index = 0; index < 3000; ++index) {
    Random random(2, index);
    const std::vector<Document> drawings = near_misses(index, crossings);
    const std::string stale = checkers::make_certificate(drawings.front(), required).text;
    for (const Document& drawing : drawings) {
      const std::string lines =
          checkers::numbered_lines(drawing, identity_order(drawing.graph.vertex_count()));
      const auto expect = [&](bool is_right, const std::string& certificate) {
        const std::string answer = checker.ask(lines + certificate);
        if (is_right ? answer != checkers::acceptance(claim, drawing) : !answer.starts_with("not proved: ")) {
          throw std::runtime_error(fmt::format("the verdicts differ: \"{}\" for\n{}on {}", answer,
                                               certificate, to_text(drawing, Format::json)));
        }
      };
      const std::optional<std::string> honest = honest_certificate(drawing, required);
      if (!check(drawing, required).ok()) {
        const std::string plausible = unchecked_sweep(drawing);
        for (const std::string& forged : {honest.value_or(stale), plausible}) {
          expect(false, forged);
          expect(false, altered(forged, random));
        }
        ++wrong;
      } else if (honest || !crossings) {
        expect(true, honest.value_or(stale));
        if (!crossings) expect(true, unchecked_sweep(drawing));
        ++proved;
      } else {
        ++unproved;
      }
    }
  }
  fmt::print(
      "{}: {} right drawings are proved, {} get no certificate, and {} wrong ones are rejected four times\n",
      property_name(required.back()), proved, unproved, wrong);
  if (std::min(proved, wrong) < 5000) throw std::runtime_error("those are too few");
}

}  // namespace

void compare_certified_verdicts(const std::string& program) {
  using enum Property;
  compare(program, Goodness::good, {embedding, outerplanar, internally_convex});
  compare(program, Goodness::strictly_good, {embedding, outerplanar, internally_strictly_convex});
  compare(program, Goodness::good_with_crossings, {embedding, outer_1_planar});
}

}  // namespace outerdraw::properties
