#include "properties/crosscheck/crosscheck.hpp"

#include "graph/formats/kinds.hpp"
#include "properties/crosscheck/climbs.hpp"
#include "properties/crosscheck/diagnosis.hpp"
#include "properties/crosscheck/growth.hpp"
#include "properties/crosscheck/parameters.hpp"
#include "properties/crosscheck/program.hpp"
#include "properties/system/linux.hpp"

namespace outerdraw::properties {
namespace {

/// The source: first the task's numbered cases, then any climbs, then one piece for each extreme shape, and
/// then its further cases.
class Cases {
 public:
  Cases(const CrosscheckOptions& options, Task& task, Summary& summary)
      : options_(options), task_(task), summary_(summary) {}

  void offer_all(const Offer& offer) {
    std::size_t index = 0;
    const auto offer_early = [&](Piece piece) {
      offer([this, is_first = index++ == 0, run = std::move(piece)](Job& job) {
        is_first || !is_time_for_shapes() ? run(job)
                                          : job.in_turn([this] { summary_.is_budget_spent = true; });
      });
      return !is_time_for_shapes();
    };
    task_.list_small_cases([&](const Document& graph) {
      return offer_early([this, graph](Job& job) { send(job, graph, true); });
    });
    while (index < task_.size() && offer_early([this, index](Job& job) { try_numbered(job, index); })) {
    }
    if (options_.climbs()) offer_climbs(offer, options_, task_, summary_);
    for (const Series& shape : shapes_) offer([&](Job& job) { try_shape(job, shape); });
    for (index = task_.size(); index < task_.size() + options_.more_cases; ++index)
      offer([this, index](Job& job) { try_numbered(job, index); });
  }

 private:
  /// A slow program's first cases must leave time for them.
  [[nodiscard]] bool is_time_for_shapes() const {
    const std::optional<Duration>& budget = options_.search.budget;
    return budget && !shapes_.empty() && Clock::now() - start_ >= *budget / 2;
  }

  void send(Job& job, Document graph, bool is_exhaustive, Remake remake = {}) {
    if (graph.graph.vertex_count() > slow_beyond_) return job.in_turn([this] { ++summary_.too_slow; });
    if (job.run({.document = std::move(graph)}, std::move(remake)).passes() && is_exhaustive)
      job.in_turn([this] { ++summary_.exhaustive; });
    // Each further timeout would take as long, and show no more.
    const std::optional<Finding>& found = job.finding();
    if (found && found->failure.code == timeout_code && options_.search.keeps_going)
      slow_beyond_ = std::min<Vertex>(slow_beyond_, std::max(found->given.size(), 1U) - 1);
  }

  void try_numbered(Job& job, std::size_t index) {
    send(job, task_[index], task_.is_exhaustive(index),
         [this, index] { return Case{.document = task_[index]}; });
    std::optional<Finding>& found = job.finding();
    if (!found) return;
    const std::optional<Series> series = found->series = task_.series_of(index);
    if (!series || !options_.is_thorough) return;
    if (const std::optional<Vertex> slow =
            forgive_if_slow(job, *series, series->min_n, options_.search.patience)) {
      slow_beyond_ = std::min<Vertex>(slow_beyond_, *slow);
      job.in_turn([this] { ++summary_.too_slow; });
    }
  }

  /// The shapes have two fifths of the budget, in equal shares.
  void try_shape(Job& job, const Series& shape) {
    const std::optional<Duration>& budget = options_.search.budget;
    const std::int64_t jobs = options_.search.jobs != 0 ? options_.search.jobs : system::usable_cores();
    const Clock::time_point deadline =
        budget ? Clock::now() + *budget * 2 * jobs / (5 * std::max<std::int64_t>(std::ssize(shapes_), jobs))
               : Clock::time_point::max();
    if (const std::optional<Reach> reach = grow(job, shape, options_, deadline))
      job.in_turn([this, reached = *reach] { summary_.reached.push_back(reached); });
  }

  const CrosscheckOptions& options_;
  Task& task_;
  Summary& summary_;
  const std::vector<Series> shapes_ =
      options_.is_thorough && !options_.graphs ? task_.extremes() : std::vector<Series>();
  const Clock::time_point start_ = Clock::now();
  /// Cases of more vertices are left out, since the program is slow on them.
  std::atomic<Vertex> slow_beyond_ = max_vertices;
};

std::unique_ptr<Task> task_of(const CrosscheckOptions& options) {
  if (options.task == TaskKind::draw) return draw_task(options);
  return options.task == TaskKind::check ? check_task(options) : recognize_task(options);
}

/// A small drawing with the wrong embedding is often a mirror image by chance. So before --allow-mirror is
/// advised, the program is tried with it.
bool is_always_mirrored(const Failure& failure, CrosscheckOptions options) {
  if (failure.code != property_name(Property::embedding) || options.graphs || !failure.drawing ||
      !check(*failure.drawing, {Property::embedding}, {.allow_mirror = true}).ok())
    return false;
  options.check.allow_mirror = true;
  options.shuffles = options.shuffles || (options.is_thorough && formats::is_json(options.send));
  options.max_n = std::max(options.min_n, std::min(options.max_n, 30U));
  options.is_thorough = options.search.keeps_going = options.demands_equal = false;
  options.cases = 60;
  options.more_cases = options.search.max_shrinks = 0;
  Summary unheard;
  const SearchResult result = crosscheck(options, unheard);
  return result.findings.empty() && !result.is_interrupted;
}

/// Has the proved checker confirm the accusation: that a drawing is wrong, or for a checker that it is right.
void confirm(Finding& found, const CrosscheckOptions& options) {
  const Document& drawing = found.failure.drawing ? *found.failure.drawing : found.given.document;
  if (!drawing.coordinates || (found.failure.violations.empty() && options.task == TaskKind::draw)) return;
  Properties failed;
  const Properties required = options.task == TaskKind::draw
                                  ? applicable(found.given.document.parameters, options)
                                  : options.required;
  for (const auto [property, holds] : check(drawing, required, options.check).verdicts) {
    if (!holds) failed.push_back(property);
  }
  ProvedChecker prover(options.prover);
  const Proof proof = failed.empty() ? prover.prove(drawing, required, options.check.allow_mirror)
                                     : Proof{prover.disprove(drawing, failed, options.check.allow_mirror)};
  found.advice += (found.advice.empty() ? "" : "\n") +
                  (failed.empty() ? summary(proof) : summary_of_disproof(proof.proved));
  found.members = [key = std::string(failed.empty() ? "proved" : "disproved"), proof,
                   others = found.members](formats::Json& json) {
    others(json);
    json.members(key, formats::each(proof.proved, [&](Property each) { json.put(property_name(each)); }));
  };
}

}  // namespace

SearchResult crosscheck(const CrosscheckOptions& options, Summary& summary) {
  const std::unique_ptr<Task> task = task_of(options);
  summary.unsent = task->skipped();
  summary.gaps =
      options.graphs ? std::vector<std::string>{"any graph but the given ones"} : task->not_tried();
  Cases cases(options, *task, summary);
  SearchResult result =
      search([&](const Offer& offer) { cases.offer_all(offer); },
             [&] { return std::make_unique<Program>(options, *task, summary); }, options.search);
  summary.is_budget_spent = summary.is_budget_spent || result.is_out_of_time;
  for (Finding& found : result.findings) {
    if (!result.error && is_always_mirrored(found.failure, options))
      found.advice =
          "the program's other drawings pass as mirror images too; --flip-y or --allow-mirror accepts that";
    diagnose(found, options, !result.error && !result.is_interrupted);
    if (!options.prover.empty() && !options.difference_counts && !result.is_interrupted)
      confirm(found, options);
  }
  return result;
}

bool has_case_to_send(const CrosscheckOptions& options) try {
  return task_of(options)->size() > 0;
} catch (const InputError&) {
  return false;
}

}  // namespace outerdraw::properties
