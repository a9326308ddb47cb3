#include "properties/generators/grammar.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {
namespace {

constexpr std::uint32_t million = 1'000'000;

bool happens(std::uint32_t chance, Random& random) { return random.below(million) < chance; }

/// Mostly small, and now and then nearly certain: a uniform number, cubed.
std::uint32_t skewed_chance(Random& random) {
  const std::uint32_t percent = random.below(101);
  return percent * percent * percent;
}

/// A number x from low to high, with a chance in proportion to 1/x.
Vertex log_uniform(Vertex low, Vertex high, Random& random) {
  for (;;) {
    const Vertex x = random.between(low, high);
    if (random.below(x) < low) return x;
  }
}

Rule random_rule(const RuleDistribution& from, Random& random) {
  Rule rule{std::vector<Rule::SideRule>(random.between(3, from.largest_face) - 1)};
  for (Rule::SideRule& side : rule.sides) {
    if (happens(from.growth_chance, random)) side.behind = random.below(from.rule_count);
    side.is_missing = happens(from.missing_chance, random);
  }
  if (random.percent(75)) {
    Rule::SideRule& side = rule.sides[random.below(rule.sides.size())];
    side.behind = random.below(from.rule_count);
  }
  if (rule.sides.size() >= 3 && happens(from.crossing_chance, random)) {
    Order corners = identity_order(static_cast<Vertex>(rule.sides.size() + 1));
    random.shuffle(corners);
    std::sort(corners.begin(), corners.begin() + 4);
    rule.crossing = {corners[0], corners[1], corners[2], corners[3]};
  }
  return rule;
}

/// A dissection that grows. Its vertices are numbered as they come, and linked along the outer cycle.
class Growth {
 public:
  Growth(const Grammar& grammar, Vertex n, GraphClass graph_class, Random& random)
      : grammar_(grammar), n_(n), class_(graph_class), random_(random) {
    add_edge({0, 1},
             grammar.rules.at(0).sides.at(0));  // It is no face's side, and goes with the first that is.
  }

  Graph graph() && {
    while (next_.size() < n_) {
      if (open_.empty()) open_.push_back({random_.below(next_.size()), 0});
      const Bud bud = grammar_.is_depth_first ? open_.back() : open_.front();
      grammar_.is_depth_first ? open_.pop_back() : open_.pop_front();
      if (random_.percent(grammar_.noise)) {
        add_face(bud.start, random_rule(grammar_.distribution, random_));
      } else {
        add_face(bud.start, grammar_.rules[bud.rule]);
      }
    }
    std::vector<Vertex> place(n_);
    for (Vertex i = 0, v = 0; i < n_; ++i, v = next_[v]) place[v] = (i + n_ - grammar_.root % n_) % n_;
    for (Edges* edges : {&kept_, &missing_}) {
      for (Edge& edge : *edges) edge = {place[edge.u], place[edge.v]};
    }
    return member_among(class_, n_, std::move(kept_), missing_);
  }

 private:
  /// The outer edge from `start` to the next vertex, which awaits a face.
  struct Bud {
    Vertex start;
    std::uint32_t rule;
  };

  [[nodiscard]] bool is_path() const {
    return class_ == GraphClass::outerpath || class_ == GraphClass::outer_1_path;
  }

  void add_edge(Edge edge, const Rule::SideRule& side) {
    (side.is_missing && class_ != GraphClass::biconnected ? missing_ : kept_).push_back(edge);
  }

  /// The last face is cut short, to end at n vertices.
  void add_face(Vertex start, const Rule& rule) {
    const std::size_t sides =
        class_ == GraphClass::triangulation ? 2 : std::min(rule.sides.size(), n_ - next_.size() + 1);
    corners_.assign(1, start);
    for (std::size_t i = 1; i < sides; ++i) {
      corners_.push_back(static_cast<Vertex>(next_.size()));
      next_.push_back(std::exchange(next_[corners_[i - 1]], corners_[i]));
    }
    corners_.push_back(next_[corners_.back()]);
    for (std::size_t i = 0; i < sides; ++i) {
      const Rule::SideRule& side = rule.sides[i];
      add_edge({corners_[i], corners_[i + 1]}, side);
      if (side.behind) open_.push_back({corners_[i], *side.behind});
    }
    if (is_path()) keep_one_bud(sides);
    // In the frame of an outer-1-path, only a face of four vertices can hold a crossing.
    const bool may_cross =
        class_ == GraphClass::outer_1_planar || (class_ == GraphClass::outer_1_path && sides == 3);
    if (may_cross && rule.crossing && sides == rule.sides.size()) {
      const auto [a, b, c, d] = *rule.crossing;
      kept_.insert(kept_.end(), {{corners_[a], corners_[c]}, {corners_[b], corners_[d]}});
    }
  }

  void keep_one_bud(std::size_t sides) {
    if (open_.empty()) open_.push_back({corners_[random_.below(sides)], 0});
    open_.assign(1, Bud(grammar_.is_depth_first ? open_.back() : open_.front()));
  }

  const Grammar& grammar_;
  Vertex n_;
  GraphClass class_;
  Random& random_;
  std::vector<Vertex> next_{1, 0};
  std::deque<Bud> open_{{0, 0}};
  Edges kept_;
  Edges missing_;
  std::vector<Vertex> corners_;  ///< Of the newest face.
};

}  // namespace

Grammar random_grammar(Random& random, Vertex k) {
  Grammar grammar;
  grammar.distribution = {.rule_count = random.between(1, 4),
                          .largest_face = log_uniform(3, std::min(k, 18U), random),
                          .growth_chance = skewed_chance(random),
                          .missing_chance = skewed_chance(random),
                          .crossing_chance = million - skewed_chance(random)};
  while (grammar.rules.size() < grammar.distribution.rule_count)
    grammar.rules.push_back(random_rule(grammar.distribution, random));
  grammar.is_depth_first = random.below(3) == 0;
  if (random.percent(50)) grammar.noise = log_uniform(1, 100, random);
  if (random.percent(50)) grammar.root = random.below(max_vertices);
  return grammar;
}

Graph grown(const Grammar& grammar, Vertex n, GraphClass graph_class, Random& random) {
  return n < 2 ? Graph(n, {}) : Growth(grammar, n, graph_class, random).graph();
}

}  // namespace outerdraw::properties
