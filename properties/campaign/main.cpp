// outerdraw-campaign: the properties on random graphs, or on all small ones, on every core.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <atomic>
#include <chrono>
#include <mutex>
#include <outerdraw/formats.hpp>
#include <thread>

#include "audit/auditor.hpp"
#include "audit/jobs.hpp"
#include "audit/trial.hpp"
#include "generators/samples.hpp"

namespace {

using namespace outerdraw;
using namespace outerdraw::properties;

struct Plan {
  std::vector<std::string> family_names;
  std::vector<std::string> suites{"literal", "best", "recognition"};
  Vertex exhaustive = 0;
  std::uint64_t count = 0;
  std::uint64_t seconds = 0;
  Vertex max_n = 300;
  std::uint64_t seed = 1;
  Shard shard;
  unsigned jobs = std::max(std::thread::hardware_concurrency(), 1U);
};

class Campaign {
 public:
  explicit Campaign(Plan plan) : plan_(std::move(plan)) {}

  int run() {
    std::vector<Family> chosen;
    for (const std::string& name : plan_.family_names) chosen.push_back(family_named(name));
    if (plan_.exhaustive > 0) {
      if (chosen.empty()) chosen.push_back(family_named("dissection"));
      for (const Family& family : chosen) run_exhaustive(family);
    } else {
      if (chosen.empty()) chosen.assign(families().begin(), families().end());
      run_random(chosen);
    }
    print_tally();
    if (!counterexample_) return 0;
    const Graph smallest = minimised(*counterexample_, GraphClass::outer_1_planar,
                                     [&](const Graph& graph) { return !failure_of(graph, total_).empty(); });
    fmt::print("FAILED: {}\n{}", failure_of(smallest, total_), to_text(embedded(smallest), Format::json));
    return 1;
  }

 private:
  Failure failure_of(const Graph& graph, Tally& tally) const {
    for (const std::string& suite : plan_.suites) {
      Failure failure = suite == "literal" ? try_literal(graph, tally) : "";
      if (suite == "best") failure = try_best(graph, tally);
      if (suite == "polish") failure = try_polish(graph, plan_.seed + graph.edges().size(), tally);
      if (suite == "recognition") failure = try_recognition(graph, plan_.seed);
      if (!failure.empty()) return failure;
    }
    return {};
  }

  /// Runs work(shard, visit) on each core, with this run's shard split among them.
  template <class Work>
  std::uint64_t on_all_cores(const Work& work) {
    std::atomic<std::uint64_t> visited = 0;
    run_jobs(plan_.jobs, [&](unsigned job) {
      Tally tally;
      work(Shard{plan_.shard.index + job * plan_.shard.count, plan_.jobs * plan_.shard.count},
           [&](const Graph& graph) {
             ++visited;
             if (failure_of(graph, tally).empty()) return !has_failed_;
             if (!has_failed_.exchange(true)) counterexample_ = graph;
             return false;
           });
      const std::scoped_lock lock(mutex_);
      total_.add(tally);
    });
    visited_ += visited;
    return visited;
  }

  void run_exhaustive(const Family& family) {
    if (!family.is_whole_class) throw InputError(fmt::format("{} cannot be enumerated", family.name));
    for (Vertex n = family.min_vertices; n <= plan_.exhaustive && !has_failed_; ++n) {
      const std::uint64_t count = on_all_cores(
          [&](Shard shard, const auto& visit) { enumerate(family.graph_class, n, visit, shard); });
      fmt::print("{} n={}: {} graphs\n", family.name, n, count);
      std::fflush(stdout);
    }
  }

  void run_random(const std::vector<Family>& chosen) {
    using Clock = std::chrono::steady_clock;
    const std::uint64_t seconds = plan_.seconds == 0 && plan_.count == 0 ? 60 : plan_.seconds;
    const auto deadline =
        seconds == 0 ? Clock::time_point::max() : Clock::now() + std::chrono::seconds(seconds);
    on_all_cores([&](Shard shard, const auto& visit) {
      for (std::uint64_t i = shard.index; (plan_.count == 0 || i < plan_.count) && Clock::now() < deadline;
           i += shard.count) {
        if (!visit(sample(chosen, plan_.max_n, plan_.seed, i))) break;
      }
    });
  }

  void print_tally() const {
    for (const std::string_view branch :
         total_.steps == 0 ? std::vector<std::string_view>() : all_branches()) {
      fmt::print("{:>12}  {}\n", total_.branches.contains(branch) ? total_.branches.at(branch) : 0, branch);
    }
    for (const auto& [bound, ratio] : total_.fullness) {
      fmt::print("{}: width up to {}.{:03} and height up to {}.{:03} of the bound\n", bound, ratio.x / 1000,
                 ratio.x % 1000, ratio.y / 1000, ratio.y % 1000);
    }
    fmt::print("total: {} graphs, {} drawings, {} steps, {} invariants\n", visited_, total_.drawings,
               total_.steps, total_.invariants);
  }

  Plan plan_;
  std::mutex mutex_;
  Tally total_;
  std::uint64_t visited_ = 0;
  std::atomic<bool> has_failed_ = false;
  std::optional<Graph> counterexample_;
};

int run(int argc, char** argv) {
  Plan plan;
  std::vector<std::uint32_t> shard{0, 1};
  CLI::App app("Runs outerdraw's properties on random graphs, or on all graphs up to a size.");
  app.add_option("--family", plan.family_names, "Default: all, or dissection with --exhaustive")
      ->delimiter(',');
  app.add_option("--suite", plan.suites, "Default: all, but no polish with --exhaustive")
      ->delimiter(',')
      ->check(CLI::IsMember({"literal", "best", "polish", "recognition"}));
  auto* exhaustive =
      app.add_option("--exhaustive", plan.exhaustive, "Every graph of the family up to this many vertices")
          ->check(CLI::Range(1, 16));
  app.add_option("--count", plan.count, "This many random graphs, over all shards")
      ->excludes(exhaustive)
      ->check(CLI::PositiveNumber);
  app.add_option("--seconds", plan.seconds, "Random graphs for this long (default 60)")
      ->excludes(exhaustive)
      ->check(CLI::Range(1, 100'000'000));
  app.add_option("--max-n", plan.max_n, "The largest random graph (default 300)")
      ->check(CLI::Range(1U, max_vertices));
  app.add_option("--seed", plan.seed, "Default 1");
  app.add_option("--shard", shard, "I/N: part I of N, from 0")->delimiter('/')->expected(2);
  app.add_option("-j,--jobs", plan.jobs, "Default: all cores")->check(CLI::Range(1, 4096));
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  if (shard[0] >= shard[1]) throw InputError("--shard I/N needs 0 <= I < N");
  if (app.count("--suite") == 0 && exhaustive->count() == 0) plan.suites.emplace_back("polish");
  plan.shard = {shard[0], shard[1]};
  return Campaign(plan).run();
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "outerdraw-campaign: %s\n", error.what());
    return 2;
  }
}
