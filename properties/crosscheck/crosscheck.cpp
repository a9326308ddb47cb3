// Cases are numbered, and the result speaks only of the first that fails and of those before it.
// So it does not depend on the number of jobs.
#include "crosscheck.hpp"

#include <fmt/format.h>

#include <mutex>

#include "audit/jobs.hpp"
#include "basics.hpp"
#include "exact.hpp"

namespace outerdraw::properties {
namespace {

using Progress = std::function<void(const std::string&)>;
using Areas = std::map<std::size_t, std::pair<std::string, std::string>>;

/// Keeps the text of the earliest case.
struct Earliest {
  std::size_t index = SIZE_MAX;
  std::string text{};

  void offer(std::size_t case_index, const std::string& case_text) {
    if (case_index < index) *this = {case_index, case_text};
  }
};

struct Search {
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> end;  ///< The first failure so far, else the number of cases.
  std::mutex mutex{};
  Outcome failure{};
  Areas areas{};
  std::map<std::string, Earliest> assumptions{};
  Earliest idle_bound{};
  std::exception_ptr error{};
};

void work(const CrosscheckOptions& options, const Cases& cases, Search& search, const Progress& progress) {
  try {
    Judge judge(options);
    for (std::size_t index = search.next++; index < search.end; index = search.next++) {
      Outcome outcome = judge(cases[index]);
      const std::scoped_lock lock(search.mutex);
      progress(fmt::format("case {} of {}", index + 1, cases.size()));
      if (outcome.areas) search.areas[index] = *outcome.areas;
      for (const Note& note : outcome.assumptions) search.assumptions[note.topic].offer(index, note.message);
      if (outcome.idle_bound) search.idle_bound.offer(index, *outcome.idle_bound);
      if (outcome.failure.empty() || index > search.end) continue;
      search.end = index;
      search.failure = std::move(outcome);
    }
  } catch (...) {
    const std::scoped_lock lock(search.mutex);
    search.error = std::current_exception();
    search.end = 0;
  }
}

void compare_areas(const Areas& areas, CrosscheckResult& result) {
  Rational theirs;
  Rational ours;
  Rational largest;
  for (auto entry = areas.begin(); entry != areas.lower_bound(result.passed); ++entry, ++result.compared) {
    const Rational their_area = parse_number(entry->second.first);
    const Rational our_area = parse_number(entry->second.second);
    theirs += their_area;
    ours += our_area;
    largest = std::max(largest, their_area / our_area);
  }
  if (result.compared == 0) return;
  const auto two_places = [](const Rational& ratio) {
    return number_text(Rational(round_down(ratio * 100 + Rational(1) / 2)) / 100);
  };
  result.total_area_ratio = two_places(theirs / ours);
  result.largest_area_ratio = two_places(largest);
}

/// The graph with its vertices numbered from its root on, along its order.
Graph along_order(const Document& document) {
  const Vertex n = document.graph.vertex_count();
  const std::vector<Vertex> position = positions(document.order.value_or(Order()), n);
  Vertex first = 0;
  if (const std::optional<Edge>& root = document.parameters.root)
    first = position[(position[root->v] + 1) % n == position[root->u] ? root->u : root->v];
  std::vector<Edge> edges = document.graph.edges();
  for (Edge& edge : edges) edge = {(position[edge.u] + n - first) % n, (position[edge.v] + n - first) % n};
  return {n, std::move(edges)};
}

void shrink(const CrosscheckOptions& options, const Cases& cases, Counterexample& found,
            const Progress& progress) {
  Judge judge(options);
  const Graph start = along_order(found.graph);
  minimised(start, cases.class_of(start), [&](const Graph& graph) {
    if (graph.vertex_count() < options.min_n) return false;
    progress(fmt::format("shrinking: {} vertices, {} edges", found.graph.graph.vertex_count(),
                         found.graph.graph.edges().size()));
    Document smaller = cases.prepared(graph);
    Outcome outcome = judge(smaller);
    if (!outcome.fails_like(found.outcome)) return false;
    found.graph = std::move(smaller);
    found.outcome = std::move(outcome);
    return true;
  });
}

}  // namespace

CrosscheckResult crosscheck(const CrosscheckOptions& options, const Progress& progress) {
  const Cases cases(options);
  const Supervision supervision;
  Search search{.end = cases.size()};
  run_jobs(options.jobs, [&](unsigned) { work(options, cases, search, progress); });
  if (search.error) std::rethrow_exception(search.error);

  CrosscheckResult result;
  result.passed = search.end;
  result.exhaustive = std::min(result.passed, cases.exhaustive());
  result.skipped = cases.skipped();
  compare_areas(search.areas, result);
  for (const auto& [topic, first] : search.assumptions) {
    if (first.index < result.passed)
      result.assumptions.push_back(
          {topic, fmt::format("{} (first in case {})", first.text, first.index + 1)});
  }
  if (search.idle_bound.index < result.passed) result.idle_bound = search.idle_bound.text;
  if (result.passed == cases.size()) return result;
  const Document graph = cases[result.passed];
  Counterexample found{result.passed + 1, graph.graph.vertex_count(), graph, std::move(search.failure)};
  if (options.shrinks) shrink(options, cases, found, progress);
  result.counterexample = std::move(found);
  return result;
}

}  // namespace outerdraw::properties
