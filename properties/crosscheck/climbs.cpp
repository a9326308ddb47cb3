#include "properties/crosscheck/climbs.hpp"

#include "properties/crosscheck/graphs.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

/// The measures that can lead to a failure. Theorem 2's width is at most n by W, whatever the graph.
std::vector<std::string_view> measures_to_climb(const CrosscheckOptions& options) {
  using enum Property;
  std::vector<std::string_view> names;
  const bool is_theorem2 = options.reference_options().algorithm == Algorithm::convex;
  for (const Property property : {height_recurrence, width_property, height_property}) {
    if (options.requires_any({property})) names.push_back(property_name(property));
  }
  if (options.requires_any({area}) && !is_theorem2) names.insert(names.end(), {"width", "height"});
  names.push_back(sizes_over_ours[1]);
  if (!is_theorem2 || !options.requires_any({W})) names.push_back(sizes_over_ours[0]);
  return names;
}

/// A program that is only slow must not time out, so the graphs stop growing where it gets near that.
class Pace {
 public:
  Pace(Duration allowed, Duration timeout) : deadline_(Clock::now() + allowed), timeout_(timeout) {}

  [[nodiscard]] bool has_time() const { return Clock::now() < deadline_; }
  /// By the answers so far, if its time is at most cubic.
  [[nodiscard]] bool allows(Vertex n) const { return n <= safe_; }
  std::vector<Measure> measures(Job& job, const Task& task, const Graph& graph) {
    const Clock::time_point start = Clock::now();
    std::vector<Measure> found = measured(job, task, graph);
    const Duration time = Clock::now() - start;
    const Vertex n = graph.vertex_count();
    safe_ = time > timeout_ / 4 ? std::min(safe_, n)
                                : std::max(safe_, time < timeout_ / 200  ? 5 * n
                                                  : time < timeout_ / 20 ? 2 * n + 1
                                                                         : n);
    return found;
  }

 private:
  Clock::time_point deadline_;
  Duration timeout_;
  Vertex safe_ = default_max_n;
};

/// Climbs on one measure. A program that is then found to draw larger than we do gets a longer climb, on the
/// product of that measure and of its size over ours.
void climb_on(std::string_view name, Climb plan, Job& job, const Task& task, Pace& pace) {
  constexpr std::int64_t one = 1024;
  bool is_larger = false;
  plan.goes_on = [&] { return !job.finding() && pace.has_time(); };
  const auto score = [&](const Graph& graph, bool is_product) -> std::optional<std::int64_t> {
    const std::vector<Measure> all =
        pace.allows(graph.vertex_count()) ? pace.measures(job, task, graph) : std::vector<Measure>();
    const auto own = std::ranges::find(all, name, &Measure::of);
    const auto ours =
        std::ranges::find(all, sizes_over_ours.at(name.starts_with("width") ? 0 : 1), &Measure::of);
    if (own == all.end() || ours == all.end()) return std::nullopt;
    const std::int64_t excess = std::min(ours->share(one), one * one);
    is_larger = is_larger || (own != ours && 4 * excess > 5 * one);
    // It is weighted by the size, or the smallest graphs, which meet a bound exactly, would win.
    return own->share((is_product ? std::min(excess, 2 * one) : one) * graph.vertex_count());
  };
  climb(plan, [&](const Graph& graph) { return score(graph, false); });
  plan.work *= 8;
  if (is_larger) climb(plan, [&](const Graph& graph) { return score(graph, true); });
}

}  // namespace

std::vector<Measure> measured(Job& job, const Task& task, const Graph& graph) {
  std::optional<Document> sent = task.plain_case(graph);
  if (!sent) return {};
  return job
      .run({.document = std::move(*sent), .shape = "a graph that a climb found"},
           [&task, graph] { return Case{.document = task.plain_case(graph).value_or(Document())}; })
      .measures;
}

void offer_climbs(const Offer& offer, const CrosscheckOptions& options, const Task& task, Summary& summary) {
  const Families families(options);
  const Duration timeout = options.search.patience;
  const std::vector<std::string_view> names = measures_to_climb(options);
  const Duration allowed = options.search.budget.value_or(std::chrono::minutes(4)) / 4 / std::ssize(names);
  const auto note_cut = [&summary](Job& job, bool is_cut) {
    job.in_turn([&summary, is_cut] { summary.is_climb_cut = summary.is_climb_cut || is_cut; });
  };
  for (const Family& family : families.all()) {
    offer([=, &options, &task](Job& job) {
      Pace pace(allowed / 4, timeout);
      for (const Vertex size : {200U, 400U, 800U, 1600U, 3200U}) {
        const Vertex n = std::min(size, options.max_n);
        if (job.finding() || size / 2 > options.max_n) return;
        if (!pace.allows(n) || !pace.has_time()) return note_cut(job, true);
        pace.measures(job, task, generate(family.name, recipe_for(family, n, options.seed + n, options.k)));
      }
    });
  }
  for (const std::string_view name : names) {
    for (const Vertex n : {150U, 1200U}) {
      offer([=, &options, &task, family = families.for_climbing()](Job& job) {
        Pace pace(allowed, timeout);
        climb_on(name,
                 {family, std::min(n, options.max_n), options.k, options.seed,
                  std::min<std::uint64_t>(150'000, std::uint64_t{2000} * options.max_n)},
                 job, task, pace);
        note_cut(job, !pace.has_time());
      });
    }
  }
}

}  // namespace outerdraw::properties
