#include "crosscheck.hpp"

#include <fmt/format.h>

#include "exact.hpp"
#include "reduce.hpp"

namespace outerdraw::properties {
namespace {

void compare_areas(const SearchResult& findings, CrosscheckResult& result) {
  Rational theirs;
  Rational ours;
  Rational largest;
  for (const auto& [piece, passed] : findings.pieces) {
    if (!passed.areas) continue;
    const Rational their_area = parse_number(passed.areas->first);
    const Rational our_area = parse_number(passed.areas->second);
    theirs += their_area;
    ours += our_area;
    largest = std::max(largest, their_area / our_area);
    ++result.compared;
  }
  if (result.compared == 0) return;
  const auto two_places = [](const Rational& ratio) {
    return number_text(Rational(round_down(ratio * 100 + Rational(1) / 2)) / 100);
  };
  result.total_area_ratio = two_places(theirs / ours);
  result.largest_area_ratio = two_places(largest);
}

void add_up(const SearchResult& findings, CrosscheckResult& result) {
  std::map<std::string, std::string> assumptions;
  for (const auto& [piece, passed] : findings.pieces) {
    for (const Note& note : passed.assumptions) {
      if (!assumptions.contains(note.topic))
        assumptions[note.topic] =
            fmt::format("{} (first in case {})", note.message, result.passed + passed.cases);
    }
    result.passed += passed.cases;
    if (result.true_cases) *result.true_cases += passed.true_cases;
    if (!result.idle_bound) result.idle_bound = passed.idle_bound;
    if (passed.reach) result.reached.push_back(*passed.reach);
  }
  for (const auto& [topic, message] : assumptions) result.assumptions.push_back({topic, message});
}

std::vector<std::string> gaps(const SearchResult& findings, const CrosscheckOptions& options,
                              const Task& task) {
  if (options.graphs) return {"any graph but the given ones"};
  Vertex largest = 0;
  std::size_t too_slow = 0;
  for (const auto& [piece, passed] : findings.pieces) {
    largest = std::max(largest, passed.largest);
    too_slow += passed.too_slow;
  }
  std::vector<std::string> all = task.not_tried();
  all.push_back(fmt::format("more than {} vertices", largest));
  if (too_slow > 0)
    all.push_back(fmt::format("{} of the larger random cases, as the program is slow", too_slow));
  if (options.min_n > 0)
    all.push_back(options.min_n == 1 ? "the empty graph"
                                     : fmt::format("fewer than {} vertices", options.min_n));
  if (!options.stays) all.emplace_back("several graphs in one process");
  all.emplace_back("ids other than 0..n-1");
  return all;
}

}  // namespace

CrosscheckResult crosscheck(const CrosscheckOptions& options, const Progress& progress) {
  const std::unique_ptr<Task> task = options.task == TaskKind::draw    ? draw_task(options)
                                     : options.task == TaskKind::check ? check_task(options)
                                                                       : recognize_task(options);
  SearchResult findings = search(options, *task, progress);
  CrosscheckResult result;
  if (options.task != TaskKind::draw) result.true_cases = 0;
  add_up(findings, result);
  compare_areas(findings, result);
  result.exhaustive = std::min(result.passed, task->exhaustive());
  result.skipped = task->skipped();
  if (findings.failed) {
    result.counterexample = reduced(std::move(*findings.failed), options, *task, progress);
    result.counterexample->case_number = result.passed + 1;
  } else {
    result.not_tried = gaps(findings, options, *task);
  }
  return result;
}

}  // namespace outerdraw::properties
