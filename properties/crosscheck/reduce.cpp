#include "properties/crosscheck/reduce.hpp"

#include <fmt/format.h>

#include <utility>

#include "properties/crosscheck/program.hpp"

namespace outerdraw::properties {
namespace {

using namespace std::chrono_literals;

struct OutOfRuns {};

/// Finds out whether a failure needs earlier cases or luck, shrinks it, and runs the result again.
class Reducer {
 public:
  Reducer(FailedCase failed, const CrosscheckOptions& options, const Task& task, const Progress& progress)
      : failed_(std::move(failed)),
        options_(options),
        task_(task),
        progress_(progress),
        program_(options, task) {
    found_ = {.case_number = failed_.case_number,
              .count = failed_.count,
              .original_vertices = failed_.graph.graph.vertex_count(),
              .graph = failed_.graph,
              .outcome = failed_.outcome};
    if (failed_.is_of_series && failed_.series) found_.shape = failed_.series->name;
    // Every step towards a smaller hang waits for the limit, so only the last run gets the whole of it.
    if (found_.outcome.failure == "timeout")
      limit_ = std::min(limit_, std::chrono::ceil<std::chrono::milliseconds>(8 * failed_.usual_time) + 250ms);
  }

  Counterexample reduce() && {
    try {
      const bool repeats = find_what_it_needs();
      const Counterexample unshrunk = found_;
      if (repeats && options_.max_shrinks > 0) shrink();
      const bool was_hurried = std::exchange(limit_, options_.timeout) < options_.timeout;
      if (!rerun() && was_hurried) {
        found_ = unshrunk;
        rerun();
      }
    } catch (const Interrupted&) {
      found_.shrinking = Shrinking::interrupted;
    }
    return std::move(found_);
  }

 private:
  static constexpr Vertex few_vertices = 32;

  [[nodiscard]] Vertex size() const { return found_.graph.graph.vertex_count(); }

  Outcome run(const Document& graph) {
    progress_(fmt::format("{} on {} vertices and {} edges; shrinking, run {} (Ctrl-C reports this one)",
                          found_.outcome.failure, size(), found_.graph.graph.edges().size(), ++runs_));
    Outcome outcome = program_.run(graph, limit_);
    if (!outcome.failure.empty()) program_.end();
    return outcome;
  }

  /// Sends the earlier cases and then the graph to a new process. Returns the outcome only if the graph alone
  /// fails, and in the same way as the counterexample.
  std::optional<Outcome> run_fresh(const std::vector<Document>& earlier, const Document& graph) {
    program_.end();
    if (std::ranges::any_of(earlier, [&](const Document& each) { return !run(each).failure.empty(); }))
      return std::nullopt;
    Outcome outcome = run(graph);
    // On a large graph, it is an accident which property a wrong coordinate breaks first.
    const bool is_rejected_too = size() > default_max_n && outcome.drawing && !outcome.violations.empty() &&
                                 !found_.outcome.violations.empty();
    return outcome.fails_like(found_.outcome) || is_rejected_too ? std::optional(std::move(outcome))
                                                                 : std::nullopt;
  }

  /// Sends a new process the last `count` cases that came before the failure, and then the failing one.
  /// Returns whether one of them fails repeatably; it is then the counterexample, with the cases before it.
  bool replay_history(std::size_t count) {
    program_.end();
    std::vector<Document> earlier;
    for (std::size_t i = failed_.history.size() - count; i <= failed_.history.size(); ++i) {
      Document graph = i < failed_.history.size() ? failed_.history[i]() : failed_.graph;
      const Outcome outcome = run(graph);
      if (outcome.failure.empty()) {
        earlier.push_back(std::move(graph));
        continue;
      }
      std::optional<Outcome> again = run_fresh(earlier, graph);
      if (!again || !run_fresh(earlier, graph)) return false;
      if (i < failed_.history.size()) found_.shape.clear();
      found_.earlier = std::move(earlier);
      found_.graph = std::move(graph);
      found_.outcome = std::move(*again);
      return true;
    }
    return false;
  }

  /// Returns whether the failure could be made to happen again.
  bool find_what_it_needs() {
    if (run_fresh({}, found_.graph)) return true;
    const std::size_t known = failed_.history.size();
    for (std::size_t count = 1; count < 4 * known; count *= 4) {
      if (replay_history(std::min(count, known))) return true;
    }
    found_.cause = Cause::chance;
    const auto start = std::chrono::steady_clock::now();
    for (std::size_t tries = 2; tries <= 200 && std::chrono::steady_clock::now() - start < options_.timeout;
         ++tries) {
      if (!run_fresh({}, found_.graph)) continue;
      tries_ = 2 * tries;
      return true;
    }
    return false;
  }

  // Whether a smaller case fails too. It is first sent to the running process, since starting one may take
  // long; but a failure counts only once a fresh process has repeated it.
  bool fails(const std::vector<Document>& earlier, const Document& graph) {
    for (std::size_t tries = 0; tries < tries_; ++tries) {
      if (runs_ + surcharge_ >= options_.max_shrinks) throw OutOfRuns();
      const bool is_suspect = !earlier.empty() || program_.is_fresh() || !run(graph).failure.empty();
      if (std::optional<Outcome> outcome = is_suspect ? run_fresh(earlier, graph) : std::nullopt) {
        found_.outcome = std::move(*outcome);
        return true;
      }
    }
    return false;
  }

  bool accept(const Document& graph, const std::string& shape) {
    if (!fails(found_.earlier, graph)) return false;
    found_.graph = graph;
    found_.shape = shape;
    return true;
  }

  /// Bisects for the least size at which the series fails, if it fails below the counterexample's size.
  void find_least_size(const Series& series) {
    const auto fails_at = [&](Vertex n) {
      const std::optional<Document> graph = series.at(n);
      return graph && accept(*graph, series.name);
    };
    Vertex low = std::max(series.min_n, options_.min_n);
    if (low >= size() || (found_.shape != series.name && !fails_at(size() - 1))) return;
    while (low < size()) {
      const Vertex middle = low + (size() - low) / 2;
      if (!fails_at(middle)) low = middle + 1;
    }
  }

  void drop_earlier_cases() {
    for (auto count = (std::ssize(found_.earlier) + 1) / 2; count > 0; count /= 2) {
      for (std::ptrdiff_t first = 0; first + count <= std::ssize(found_.earlier);) {
        std::vector<Document> rest = found_.earlier;
        rest.erase(rest.begin() + first, rest.begin() + first + count);
        if (fails(rest, found_.graph)) {
          found_.earlier = std::move(rest);
        } else {
          first += count;
        }
      }
    }
  }

  /// A large case that passes counts as many runs, so that the bound on the runs also bounds the time.
  bool charged(bool is_accepted, const Document& graph) {
    const Vertex n = graph.graph.vertex_count();
    if (!is_accepted && n > default_max_n) surcharge_ += std::min<std::size_t>(n / 10, 400);
    return is_accepted;
  }

  void shrink_earlier_cases() {
    for (std::size_t i = 0; i < found_.earlier.size(); ++i) {
      task_.shrink(Document(found_.earlier[i]), [&](const Document& smaller) {
        std::vector<Document> earlier = found_.earlier;
        earlier[i] = smaller;
        if (!charged(fails(earlier, found_.graph), smaller)) return false;
        found_.earlier = std::move(earlier);
        return true;
      });
    }
  }

  void shrink() {
    runs_ = 0;
    found_.shrinking = Shrinking::out_of_runs;
    try {
      drop_earlier_cases();
      if (failed_.series && size() > few_vertices) find_least_size(*failed_.series);
      for (const Series& series : task_.extremes()) {
        if (size() > few_vertices && found_.shape != series.name) find_least_size(series);
      }
      // A fault may need the earlier graph larger than the last one, or smaller. So they shrink in turns.
      for (std::size_t before = SIZE_MAX; std::exchange(before, total_size()) > total_size();) {
        task_.shrink(Document(found_.graph), [&](const Document& smaller) {
          const bool is_same_shape = smaller.graph.vertex_count() == size() &&
                                     smaller.graph.edges().size() == found_.graph.graph.edges().size();
          return charged(accept(smaller, is_same_shape ? std::string(found_.shape) : ""), smaller);
        });
        if (found_.earlier.empty()) break;
        shrink_earlier_cases();
      }
      found_.shrinking = Shrinking::finished;
    } catch (const OutOfRuns&) {
      return;
    }
  }

  [[nodiscard]] std::size_t total_size() const {
    std::size_t total = size() + found_.graph.graph.edges().size();
    for (const Document& each : found_.earlier)
      total += each.graph.vertex_count() + each.graph.edges().size();
    return total;
  }

  /// Runs the final case in fresh processes, to tell a sure fault from one by chance. Returns whether it
  /// failed in any.
  bool rerun() {
    const bool is_quick = found_.outcome.reply.time < 200ms && found_.outcome.failure != "timeout";
    const std::size_t wanted = is_quick ? 8 : 1;
    for (found_.reruns = found_.failed_reruns = 0; found_.reruns < wanted; ++found_.reruns) {
      std::optional<Outcome> outcome = run_fresh(found_.earlier, found_.graph);
      if (!outcome) continue;
      ++found_.failed_reruns;
      found_.outcome = std::move(*outcome);
    }
    if (found_.failed_reruns < found_.reruns) found_.cause = Cause::chance;
    if (found_.cause == Cause::unknown)
      found_.cause = found_.earlier.empty() ? Cause::the_case : Cause::earlier_cases;
    return found_.failed_reruns > 0;
  }

  FailedCase failed_;
  const CrosscheckOptions& options_;
  const Task& task_;
  const Progress& progress_;
  Program program_;
  Counterexample found_;
  std::chrono::milliseconds limit_ = options_.timeout;
  std::size_t tries_ = 1;  ///< For each smaller case; more if the fault needs luck.
  std::size_t runs_ = 0;
  std::size_t surcharge_ = 0;
};

}  // namespace

Counterexample reduced(FailedCase failed, const CrosscheckOptions& options, const Task& task,
                       const Progress& progress) {
  return Reducer(std::move(failed), options, task, progress).reduce();
}

}  // namespace outerdraw::properties
