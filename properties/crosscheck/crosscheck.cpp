#include "properties/crosscheck/crosscheck.hpp"

#include <fmt/format.h>

#include "graph/exact.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/crosscheck/reduce.hpp"

namespace outerdraw::properties {
namespace {

/// Adds the results of the pieces up.
class Summary {
 public:
  explicit Summary(const CrosscheckOptions& options) : options_(options) {
    if (options.task != TaskKind::draw) result_.true_cases = 0;
  }

  void add(const PieceResult& piece) {
    constexpr std::size_t most_reasons = 20;
    result_.passed += piece.passed;
    if (piece.is_exhaustive) result_.exhaustive += piece.passed;
    if (result_.true_cases) *result_.true_cases += piece.true_cases;
    if (piece.skip)
      ++result_.skips[result_.skips.size() < most_reasons || result_.skips.contains(*piece.skip)
                          ? *piece.skip
                          : "other reasons"];
    for (const Note& note : piece.assumptions) {
      if (!assumptions_.contains(note.topic))
        assumptions_[note.topic] = fmt::format("{} (first in case {})", note.message, result_.passed);
    }
    if (!result_.idle_bound) result_.idle_bound = piece.idle_bound;
    if (piece.reach) result_.reached.push_back(*piece.reach);
    result_.is_budget_spent = result_.is_budget_spent || piece.is_past_budget;
    largest_ = std::max(largest_, piece.largest);
    too_slow_ += piece.too_slow;
    if (!piece.areas) return;
    const Rational their_area = parse_number(piece.areas->first);
    const Rational our_area = parse_number(piece.areas->second);
    their_areas_ += their_area;
    our_areas_ += our_area;
    largest_ratio_ = std::max(largest_ratio_, their_area / our_area);
    ++result_.compared;
  }

  CrosscheckResult result(const Task& task, bool has_failed) && {
    for (const auto& [topic, message] : assumptions_) result_.assumptions.push_back({topic, message});
    result_.unsent = task.skipped();
    if (!has_failed) result_.not_tried = gaps(task);
    if (result_.compared > 0) {
      result_.total_area_ratio = two_places(their_areas_ / our_areas_);
      result_.largest_area_ratio = two_places(largest_ratio_);
    }
    return std::move(result_);
  }

 private:
  static std::string two_places(const Rational& ratio) {
    return number_text(Rational(round_down(ratio * 100 + Rational(1) / 2)) / 100);
  }

  /// What a pass did not try: the task's own gaps, and those that the options and the time left.
  [[nodiscard]] std::vector<std::string> gaps(const Task& task) const {
    std::vector<std::string> all =
        options_.graphs ? std::vector<std::string>{"any graph but the given ones"} : task.not_tried();
    if (result_.is_budget_spent)
      all.emplace_back("the cases for which the time did not suffice; --seconds allows more");
    if (options_.graphs) return all;
    all.push_back(fmt::format("more than {} vertices", largest_));
    if (too_slow_ > 0)
      all.push_back(fmt::format("{} of the larger random cases, as the program is slow", too_slow_));
    const Assumptions& assumed = options_.assumed;
    if (assumed.is_biconnected || assumed.is_connected) {
      all.emplace_back(assumed.is_biconnected ? "graphs that are not biconnected"
                                              : "graphs that are not connected");
    } else if (assumed.has_no_lone_vertex) {
      all.emplace_back("lone vertices");
    }
    if (options_.min_n > 0)
      all.push_back(options_.min_n == 1 ? "the empty graph"
                                        : fmt::format("fewer than {} vertices", options_.min_n));
    if (!options_.is_persistent) all.emplace_back("several graphs in one process");
    all.emplace_back("ids other than 0..n-1");
    return all;
  }

  const CrosscheckOptions& options_;
  CrosscheckResult result_;
  std::map<std::string, std::string> assumptions_;
  Vertex largest_ = 0;
  std::size_t too_slow_ = 0;
  Rational their_areas_;
  Rational our_areas_;
  Rational largest_ratio_;
};

std::unique_ptr<Task> task_of(const CrosscheckOptions& options) {
  if (options.task == TaskKind::draw) return draw_task(options);
  return options.task == TaskKind::check ? check_task(options) : recognize_task(options);
}

/// A small drawing with the wrong embedding is often a mirror image by chance. So before --allow-mirror is
/// advised, the program is tried with it.
bool is_always_mirrored(const Counterexample& found, CrosscheckOptions options, const Progress& progress) {
  const std::optional<Document>& drawing = found.outcome.drawing;
  if (found.outcome.failure != property_name(Property::embedding) || options.graphs || !drawing ||
      !check(*drawing, {Property::embedding}, {.allow_mirror = true}).ok())
    return false;
  options.check.allow_mirror = true;
  options.shuffles = options.shuffles || (options.is_thorough && formats::is_json(options.send));
  options.max_n = std::max(options.min_n, std::min(options.max_n, 30U));
  options.is_thorough = options.keeps_going = options.demands_equal = false;
  options.cases = 60;
  options.more_cases = 0;
  try {
    return search(options, *task_of(options), progress, [](const PieceResult&) {}).empty();
  } catch (const Interrupted&) {
    return false;
  }
}

}  // namespace

std::size_t CrosscheckResult::declined() const {
  std::size_t sum = 0;
  for (const auto& [reason, count] : skips) sum += count;
  return sum;
}

CrosscheckResult crosscheck(const CrosscheckOptions& options, const Progress& progress) {
  const std::unique_ptr<Task> task = task_of(options);
  Summary summary(options);
  std::vector<FailedCase> failures =
      search(options, *task, progress, [&](const PieceResult& piece) { summary.add(piece); });
  CrosscheckResult result = std::move(summary).result(*task, !failures.empty());
  for (FailedCase& failed : failures) {
    Counterexample& found =
        result.counterexamples.emplace_back(reduced(std::move(failed), options, *task, progress));
    found.is_always_mirrored = is_always_mirrored(found, options, progress);
  }
  return result;
}

bool has_case_to_send(const CrosscheckOptions& options) try {
  return task_of(options)->size() > 0;
} catch (const InputError&) {
  return false;
}

}  // namespace outerdraw::properties
