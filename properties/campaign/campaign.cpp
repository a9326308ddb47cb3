#include "properties/campaign/campaign.hpp"

#include <atomic>
#include <chrono>

#include "properties/campaign/pool.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

/// One graph of the campaign, as the cases that it gives rise to.
struct Item {
  std::vector<Case> cases;
  Vertex n = 0;
  std::string origin{};
};
struct NumberedItem {
  std::uint64_t number;
  std::function<Item()> make;  ///< Runs on a worker's thread.
};

struct BatchResult {
  Tally tally{};
  std::optional<CampaignFailure> failure{};
  Failures failures{};
  bool is_whole = false;
};

std::string gen_arguments(const Family& family, const Recipe& recipe) {
  return fmt::format("{} -n {}{}{} --seed {}", family.name, recipe.n,
                     recipe.k ? fmt::format(" -k {}", *recipe.k) : "",
                     recipe.d ? fmt::format(" -d {}", *recipe.d) : "", recipe.seed);
}

/// A user's graph is embedded by its own order, or by any if it has none.
Item given_item(Document given) {
  Item item{{}, given.graph.vertex_count()};
  const std::optional<Order> own_order = given.order;
  if (!given.order) given.order = recognize(given.graph, true).order;
  if (given.order && !check_order(given.graph, *given.order, true))
    item.cases.push_back(
        {CaseKind::embedded_graph, embedded(with_sorted_edges(item.n, along_order(given).edges()))});
  item.cases.push_back({CaseKind::any_graph, {given.graph}});
  if (given.coordinates) {
    item.cases.push_back({CaseKind::any_drawing,
                          {.graph = given.graph,
                           .order = own_order.value_or(identity_order(item.n)),
                           .coordinates = given.coordinates}});
  }
  return item;
}

class Campaign {
 public:
  explicit Campaign(const CampaignOptions& options)
      : options_(options),
        plan_(options.plan),
        trial_(plan_.claims,
               {.as_printed = erratum_named(plan_.as_printed), .before_step = [this] { stop_if_over(); }}),
        result_{plan_, options.shard, options.graphs.has_value()},
        batch_size_(
            options.graphs
                ? 1
                : std::clamp(4000 / (plan_.exhaustive > 0 ? plan_.exhaustive : plan_.max_n), 1U, 100U)) {
    for (const std::string& name : plan_.families) families_.push_back(family_named(name));
    if (plan_.exhaustive > 0 && families_.empty()) families_.push_back(family_named("dissection"));
    for (const Family& family : families_) {
      if (plan_.exhaustive > 0 && !family.is_whole_class)
        throw InputError(fmt::format("{} cannot be enumerated", family.name));
    }
  }
  Campaign(const Campaign&) = delete;
  Campaign& operator=(const Campaign&) = delete;
  ~Campaign() { is_over_ = true; }

  CampaignResult run() && {
    options_.graphs ? offer_given(*options_.graphs) : plan_.exhaustive > 0 ? offer_all() : offer_random();
    submit();
    while (!pending_.empty() && !is_over_) collect();
    if (result_.failure && options_.shrinks) shrink(result_.failure->found);
    return std::move(result_);
  }

 private:
  using Clock = std::chrono::steady_clock;
  struct Over {};

  [[nodiscard]] Item item_of(const Graph& graph, std::uint64_t salt, std::string origin = {}) const {
    Item item{{}, graph.vertex_count(), std::move(origin)};
    for (const CaseKind kind : case_kinds) {
      Random random(Random(plan_.seed, salt).next(), static_cast<std::uint64_t>(kind));
      if (trial_.takes(kind)) item.cases.push_back(case_from(graph, kind, random));
    }
    return item;
  }

  void offer_random() {
    const auto make = [this](std::uint64_t index) {
      const Family& family = families_.empty() ? family_in_turn(index) : families_[index % families_.size()];
      const Recipe recipe = campaign_recipe(family, !families_.empty(), plan_.max_n, plan_.seed, index);
      return item_of(generate(family.name, recipe), index, gen_arguments(family, recipe));
    };
    for (std::uint64_t i = options_.shard.index; plan_.count == 0 || i < plan_.count;
         i += options_.shard.count) {
      if (!offer({i + 1, [make, i] { return make(i); }})) return;
    }
  }

  void offer_all() {
    std::uint64_t number = 0;
    const auto visit = [&](const Graph& graph) {
      return offer({++number, [this, graph] {
                      std::uint64_t salt = graph.vertex_count();  // The same in whichever shard it falls.
                      for (const auto [u, v] : graph.edges()) salt = Random(salt, 16 * u + v).next();
                      return item_of(graph, salt);
                    }});
    };
    for (const Family& family : families_) {
      for (Vertex n = family.min_vertices; n <= plan_.exhaustive && !is_over_; ++n)
        enumerate(family.graph_class, n, visit, options_.shard);
    }
  }

  void offer_given(const std::vector<Document>& graphs) {
    for (std::uint64_t i = options_.shard.index; i < graphs.size(); i += options_.shard.count) {
      if (!offer({i + 1, [&graphs, i] { return given_item(graphs[i]); }})) return;
    }
  }

  /// Returns whether more graphs are wanted.
  bool offer(NumberedItem item) {
    batch_.push_back(std::move(item));
    if (batch_.size() == batch_size_) submit();
    while (pending_.size() > std::size_t{8} * options_.jobs && !is_over_) collect();
    return !is_over_;
  }

  void submit() {
    if (batch_.empty() || is_over_) return;
    pending_.push_back(pool_.submit(std::packaged_task<BatchResult()>(
        [this, items = std::exchange(batch_, {})] { return try_batch(items); })));
  }

  void stop_if_over() const {
    if (is_over_ || options_.is_interrupted()) throw Over();
  }

  [[nodiscard]] BatchResult try_batch(const std::vector<NumberedItem>& items) const {
    BatchResult batch;
    try {
      for (const auto& [number, make] : items) {
        stop_if_over();
        if (plan_.seconds > 0 && Clock::now() - start_ >= std::chrono::seconds(plan_.seconds)) return batch;
        const Item item = make();
        Tally tally{.graphs = 1, .sizes = {{size_range(item.n).first, 1}}, .largest = item.n};
        for (const Case& each : item.cases) {
          Failures failures = trial_.run(each, tally, item.origin);
          if (failures.empty() || batch.failure) continue;
          batch.failure = {number,
                           item.origin,
                           {each, failures.front(), each.document.graph.vertex_count(), Shrinking::off}};
          batch.failures = std::move(failures);
        }
        batch.tally.add(tally);
        if (batch.failure) return batch;
      }
    } catch (const Over&) {
      return batch;
    }
    batch.is_whole = true;
    return batch;
  }

  /// Adds the oldest batch. Whatever comes after one that ended early is dropped.
  void collect() {
    BatchResult batch = pending_.front().get();
    pending_.pop_front();
    result_.tally.add(batch.tally);
    options_.progress(
        fmt::format("{} graphs, {} checks, no failure", result_.tally.graphs, result_.tally.checks()));
    if (batch.is_whole) return;
    is_over_ = true;
    result_.failure = std::move(batch.failure);
    result_.is_interrupted = !result_.failure && options_.is_interrupted();
    failures_ = std::move(batch.failures);
  }

  void shrink(ShrunkCase& found) {
    const std::string property(found.failure.property());
    Vertex shown = none;
    found = shrunk(found.smallest, failures_, trial_.options().as_printed, [&](Vertex n) {
      if (std::exchange(shown, n) != n)
        options_.progress(
            fmt::format("{} fails on {} vertices; shrinking (Ctrl-C reports this one)", property, n));
      return !options_.is_interrupted();
    });
  }

  const CampaignOptions& options_;
  const Plan& plan_;
  const Trial trial_;
  const Clock::time_point start_ = Clock::now();
  std::vector<Family> families_;
  CampaignResult result_;
  Failures failures_;  ///< Of the case that failed.
  std::size_t batch_size_;
  std::vector<NumberedItem> batch_;
  std::deque<std::future<BatchResult>> pending_;
  std::atomic<bool> is_over_ = false;
  Pool<BatchResult> pool_{options_.jobs};  ///< Last, so that its threads end first.
};

}  // namespace

CampaignResult run_campaign(const CampaignOptions& options) { return Campaign(options).run(); }

}  // namespace outerdraw::properties
