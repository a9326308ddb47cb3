#include "properties/campaign/explore.hpp"

#include "properties/generators/samples.hpp"
#include "properties/search/climber.hpp"

namespace outerdraw::properties {
namespace {

/// Each order of magnitude is equally likely.
Vertex at_any_scale(Vertex low, Vertex high, Random& random) {
  const Vertex most =
      std::max(high >> random.below(static_cast<std::size_t>(std::bit_width(high / low))), low);
  return random.between(std::max(most / 2, low), most);
}

/// Counts the steps that take a branch, and how deep they lie inside each other.
class NestMeter : public Observer {
 public:
  explicit NestMeter(const Branch& branch) : branch_(branch) {}

  void on_step(const Step& step) override {
    calls_.enter(step);
    Ledger unheard;
    if (step.name == branch_.step && branch_.is_taken(Audit(step, calls_, unheard))) {
      const auto [first, last] = std::ranges::minmax(step.vertices);
      std::int64_t depth = 1;
      for (const Nest& other : nests_) {
        const bool is_nested =
            (first <= other.first && other.last <= last) || (other.first <= first && last <= other.last);
        if (is_nested) depth = std::max(depth, other.depth + 1);
      }
      nests_.push_back({first, last, depth});
      deepest_ = std::max(deepest_, depth);
    }
    calls_.leave(step);
  }
  bool wants_nested_step(Vertex /*vertex_count*/) override { return branch_.domain != Domain::convex; }
  [[nodiscard]] std::int64_t score() const { return 16 * deepest_ + std::ssize(nests_); }

 private:
  struct Nest {
    Vertex first;
    Vertex last;
    std::int64_t depth;
  };
  const Branch& branch_;
  Calls calls_;
  std::vector<Nest> nests_;
  std::int64_t deepest_ = 0;
};

/// One climb. It ends at the first graph on which something goes wrong, and that is then its graph.
class Expedition {
 public:
  Expedition(const Plan& plan, const Trial& trial, Random random)
      : plan_(plan), trial_(trial), random_(random) {}

  Graph graph() && {
    // A few graphs show which bounds there are, and which branches are rare.
    Tally seen;
    for (const char* name :
         {"dissection", "outerpath", "outer-1-path", "outer-1-planar", "turns", "grammar"}) {
      const Family& family = family_named(name);
      if (plan_.k && !family.takes_k) continue;
      const Graph sample = generate(
          name, recipe_for(family, std::clamp(plan_.max_explored_n, 3U, 40U), random_.next(), plan_.k));
      summit_.graph = sample;
      if (!trial_.run({.document = embedded(sample)}, seen).empty()) return sample;
    }
    if (random_.percent(50) || !climb_to_a_bound(seen)) climb_to_a_nest(seen);
    return std::move(summit_.graph);
  }

 private:
  /// `score` returns nothing if something is wrong.
  void climb_in(Domain domain, bool crossings, const Scorer& score) {
    const bool is_path = domain == Domain::outerpath || domain == Domain::corollary13;
    const char* family = crossings && !plan_.k ? (is_path ? "outer-1-path" : "outer-1-planar")
                         : is_path             ? "outerpath"
                                               : "dissection";
    const Vertex most = std::clamp(plan_.max_explored_n, 3U, 400U);
    bool has_failed = false;
    climb({family_named(family), at_any_scale(std::min(most, 30U), most, random_), plan_.k, random_.next(),
           60'000, [&] { return !has_failed; }},
          [&](const Graph& graph) {
            const std::optional<std::int64_t> own = score(graph);
            has_failed = !own;
            summit_.offer(own.value_or(INT64_MAX), graph);
            return own;
          });
  }

  bool climb_to_a_bound(const Tally& seen) {
    std::vector<std::pair<std::size_t, const Closest*>> bounds;
    for (const std::size_t claim : plan_.claims) {
      for (const Closest& each : seen.claims[claim].closest) bounds.emplace_back(claim, &each);
    }
    if (bounds.empty()) return false;
    const std::size_t chosen = random_.below(bounds.size());
    const std::size_t claim = bounds[chosen].first;
    const Closest& bound = *bounds[chosen].second;
    const Domain domain = all_claims()[claim].domains.front();
    const Trial trial({claim}, {.as_printed = trial_.options().as_printed, .domains = {domain}});
    climb_in(domain, !belongs(bound.graph, GraphClass::outerplanar),
             [&](const Graph& graph) -> std::optional<std::int64_t> {
               Tally tally;
               if (!trial.run({.document = embedded(graph)}, tally).empty()) return std::nullopt;
               const std::vector<Closest>& closest = tally.claims[claim].closest;
               const auto found = std::ranges::find(closest, bound.of, &Closest::of);
               return found == closest.end() ? 0 : Measure{{}, found->value, found->limit}.share(1'000'000);
             });
    return true;
  }

  /// For one of the rarest third of the branches.
  void climb_to_a_nest(const Tally& seen) {
    std::vector<std::size_t> branches;
    for (std::size_t i = 0; i < all_branches().size(); ++i) {
      if (trial_.speaks_of(all_branches()[i].domain)) branches.push_back(i);
    }
    if (branches.empty()) return;
    random_.shuffle(branches);
    std::ranges::stable_sort(branches, {}, [&](std::size_t i) { return seen.branches[i]; });
    const Branch& branch = all_branches()[branches[random_.below(branches.size() / 3 + 1)]];
    const Trial results(plan_.claims, {trial_.options().as_printed, false, {branch.domain}});
    climb_in(branch.domain, branch.domain == Domain::corollary13,
             [&](const Graph& graph) -> std::optional<std::int64_t> {
               NestMeter meter(branch);
               DrawOptions way = way_to_draw(branch.domain, false, true).value_or(DrawOptions());
               way.observer = &meter;
               Tally unheard;
               return results.run(embedded(graph), branch.domain, way, unheard).empty()
                          ? std::optional(meter.score())
                          : std::nullopt;
             });
  }

  const Plan& plan_;
  const Trial& trial_;
  Random random_;
  Summit summit_;
};

/// One in five is of nearly the largest size, and the first of those have the largest face, degree and depth.
MadeGraph large_graph(const Plan& plan, std::uint64_t turn, Random random) {
  constexpr std::array extremes{"cycle", "fan", "strip", "star", "tall", "outer-1-path", "path"};
  const bool is_largest = turn % 5 == 1;
  const Family* family =
      is_largest && turn / 5 < extremes.size() ? &family_named(extremes.at(turn / 5)) : nullptr;
  while (family == nullptr || (plan.k && !family->takes_k))
    family = &families()[random.below(families().size())];
  const Vertex most = plan.max_explored_n;
  const Vertex n =
      is_largest ? most - random.below(most / 3) : at_any_scale(most / 100 + 6, most / 10 + 6, random);
  Recipe recipe = recipe_for(*family, n, random.next(), plan.k);
  if (!plan.k && (family->name == "outerpath" || family->name == "theorem8"))
    recipe.k = at_any_scale(3, n, random);
  if (family->name == "theorem14") recipe.d = at_any_scale(2, n / 2, random);
  return made_by(*family, recipe);
}

}  // namespace

MadeGraph made_by(const Family& family, const Recipe& recipe) {
  return {generate(family.name, recipe),
          fmt::format("{} -n {}{}{} --seed {}", family.name, recipe.n,
                      recipe.k ? fmt::format(" -k {}", *recipe.k) : "",
                      recipe.d ? fmt::format(" -d {}", *recipe.d) : "", recipe.seed)};
}

// Of each 256 graphs one is climbed to or large, in turn. Chance decides which, so that every shard has its
// share.
std::optional<MadeGraph> explored(const Plan& plan, const Trial& trial, std::uint64_t index) {
  constexpr std::uint64_t period = 256;
  if (plan.max_explored_n == 0 || index < graphs_before_exploring ||
      Random(index / period).below(period) != index % period)
    return std::nullopt;
  const std::uint64_t turn = (index - graphs_before_exploring) / period;
  const Random random(plan.seed, index);
  if (turn % 2 == 1 && plan.max_explored_n > plan.max_n) return large_graph(plan, turn / 2, random);
  if (plan.max_explored_n < 3 || !trial.takes(CaseKind::embedded_graph)) return std::nullopt;
  return MadeGraph{Expedition(plan, trial, random).graph()};
}

}  // namespace outerdraw::properties
