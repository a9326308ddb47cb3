#include "properties/crosscheck/search.hpp"

#include <fmt/format.h>

#include <atomic>
#include <bit>
#include <mutex>
#include <utility>

#include "properties/crosscheck/program.hpp"
#include "properties/jobs.hpp"

namespace outerdraw::properties {
namespace {

/// The sizes through which an extreme shape grows. They are where counters overflow: with 2^k + 1 vertices
/// the highest id and degree no longer fit k bits, and with 2^k the count does not.
std::vector<Vertex> growing_sizes(Vertex least, Vertex most) {
  std::vector<Vertex> sizes{least, most, 256, 65'536};
  for (std::uint64_t power = 16; power < most; power *= 2) sizes.push_back(static_cast<Vertex>(power + 1));
  std::erase_if(sizes, [&](Vertex n) { return n < least || n > most; });
  std::ranges::sort(sizes);
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

/// Where batches and buffers end: the powers of two, 1, 2, 3 and 5 times those of ten, and the numbers beside
/// them.
std::vector<Vertex> round_sizes(Vertex most) {
  std::vector<Vertex> round;
  for (Vertex power = 32; power <= most; power *= 2) round.push_back(power);
  for (Vertex power = 10; power <= most; power *= 10) {
    for (const Vertex factor : {1U, 2U, 3U, 5U}) {
      if (factor == 1 || power < 10'000) round.push_back(factor * power);
    }
  }
  std::vector<Vertex> sizes;
  for (const Vertex n : round) sizes.insert(sizes.end(), {n - 1, n, n + 1});
  std::ranges::sort(sizes);
  return sizes;
}

using Clock = std::chrono::steady_clock;

/// What the workers share. They take pieces of work by number: first the task's numbered cases, then one
/// piece for each extreme shape, and then its further cases.
struct SearchState {
  const CrosscheckOptions& options;
  const Task& task;
  const Progress& progress;
  const std::function<void(const PieceResult&)>& add;
  std::vector<Series> extremes =
      options.is_thorough && !options.graphs ? task.extremes() : std::vector<Series>();
  Clock::time_point start = Clock::now();
  std::atomic<std::size_t> next = 0;
  /// No piece from this one on is begun.
  std::atomic<std::size_t> end = task.size() + extremes.size() + options.more_cases;
  /// Numbered cases of more vertices are left out, since the program is slow on them.
  std::atomic<Vertex> slow_beyond = max_vertices;
  std::mutex mutex{};
  std::map<std::size_t, std::pair<PieceResult, std::optional<FailedCase>>> early{};  ///< Ended out of turn.
  std::size_t added = 0;
  std::size_t cases = 0;
  std::vector<FailedCase> failures{};
  std::array<Duration, 33> slowest{};  ///< The longest right answer, by the bits of its case's size.
  std::exception_ptr error{};

  [[nodiscard]] bool is_past(int percent_of_budget) const {
    return options.budget && Clock::now() - start >= *options.budget * percent_of_budget / 100;
  }

  /// Counts a failure, and keeps it if it is the smallest of its kind.
  void note(FailedCase failed) {
    failed.case_number = ++cases;
    const auto size = [](const FailedCase& each) {
      return std::pair(each.graph.graph.vertex_count(), each.graph.graph.edges().size());
    };
    const auto known = std::ranges::find_if(
        failures, [&](const FailedCase& each) { return each.outcome.fails_like(failed.outcome); });
    if (known == failures.end()) return failures.push_back(std::move(failed));
    failed.count = ++known->count;
    if (size(failed) < size(*known)) *known = std::move(failed);
  }

  /// Adds the pieces whose turn has come; with `leaves_gaps`, also those after one that never ended.
  void add_in_order(bool leaves_gaps = false) {
    while (!early.empty() && (leaves_gaps || early.begin()->first == added) &&
           (failures.empty() || options.keeps_going)) {
      auto& [result, failed] = early.begin()->second;
      add(result);
      cases += result.passed + (result.skip ? 1 : 0);
      if (failed) note(std::move(*failed));
      early.erase(early.begin());
      ++added;
    }
  }
};

/// One thread of the search, with its own process of the program.
class Worker {
 public:
  explicit Worker(SearchState& state)
      : state_(state), options_(state.options), program_(options_, state.task) {}

  void work() {
    const std::size_t numbered = state_.task.size();
    const std::size_t shapes = state_.extremes.size();
    for (std::size_t piece = state_.next++; piece < state_.end; piece = state_.next++) {
      result_ = {};
      failed_.reset();
      // A slow program's first cases must leave time for the shapes.
      result_.is_past_budget = piece > 0 && state_.is_past(piece < numbered && shapes > 0 ? 50 : 100);
      if (result_.is_past_budget) {
        if (piece >= numbered + shapes) state_.end = 0;
      } else if (piece >= numbered && piece < numbered + shapes) {
        grow(state_.extremes[piece - numbered], piece);
      } else {
        try_numbered(piece < numbered ? piece : piece - shapes);
      }
      const std::scoped_lock lock(state_.mutex);
      if (failed_ && !options_.keeps_going) state_.end = std::min<std::size_t>(state_.end, piece);
      state_.early.emplace(piece, std::pair(std::move(result_), std::move(failed_)));
      state_.add_in_order();
    }
  }

 private:
  static constexpr std::size_t max_history = 100'000;

  /// Runs the program on a case. Returns the time of a right answer; a wrong one is left in `failed_`.
  std::optional<Duration> send(Document graph, Remake remake) {
    if (program_.is_fresh()) history_.clear();
    Outcome outcome = program_.run(graph, options_.timeout);
    if (!outcome.failure.empty()) {
      // A search that keeps going spares the program a new start, and forgets what came before.
      if (!options_.keeps_going) program_.end();
      failed_ = FailedCase{std::move(graph), std::move(outcome), {}, false, std::exchange(history_, {})};
      return std::nullopt;
    }
    history_.push_back(std::move(remake));
    if (history_.size() > max_history) history_.pop_front();
    if (outcome.skip) {
      result_.skip = std::move(outcome.skip);
      return std::nullopt;
    }
    ++result_.passed;
    result_.true_cases += outcome.truth == true ? 1 : 0;
    result_.largest = std::max(result_.largest, graph.graph.vertex_count());
    result_.areas = std::move(outcome.areas);
    result_.assumptions = std::move(outcome.assumptions);
    if (!result_.idle_bound) result_.idle_bound = std::move(outcome.idle_bound);
    const std::scoped_lock lock(state_.mutex);
    Duration& slowest =
        state_.slowest.at(static_cast<std::size_t>(std::bit_width(graph.graph.vertex_count())));
    slowest = std::max(slowest, outcome.reply.time);
    return outcome.reply.time;
  }

  std::optional<Duration> send(const Series& series, Vertex n) {
    state_.progress(fmt::format("{}, {} vertices", series.name, n));
    std::optional<Document> graph = series.at(n);
    if (!graph) return std::nullopt;
    const auto time = send(std::move(*graph), [at = series.at, n] { return at(n).value_or(Document()); });
    if (failed_) {
      failed_->series = series;
      failed_->is_of_series = true;
    }
    return time;
  }

  // A slow program's time grows with the size, so between a quick answer and a timeout there is a slow
  // answer. A program that hangs has a cliff there. If it is only slow, the timeout is forgiven, and the size
  // of that slow answer is returned.
  std::optional<Vertex> forgive_if_slow(const Series& series, Vertex quick) {
    if (!failed_ || failed_->outcome.failure != "timeout") return std::nullopt;
    for (Vertex stuck = failed_->graph.graph.vertex_count(); quick + std::max(quick / 16, 1U) < stuck;) {
      const Vertex n = quick + (stuck - quick) / 2;
      std::optional<FailedCase> timeout = std::exchange(failed_, std::nullopt);
      const std::optional<Duration> time = send(series, n);
      if (time && *time >= options_.timeout / 4) return n;
      if (failed_ && failed_->outcome.failure != "timeout") break;
      (failed_ ? stuck : quick) = n;
      if (!failed_) failed_ = std::move(timeout);
    }
    return std::nullopt;
  }

  void try_numbered(std::size_t index) {
    const Task& task = state_.task;
    state_.progress(options_.budget
                        ? fmt::format("case {}", index + 1)
                        : fmt::format("case {} of {}", index + 1, task.size() + options_.more_cases));
    Document graph = task[index];
    result_.is_exhaustive = task.is_exhaustive(index);
    result_.too_slow = graph.graph.vertex_count() > state_.slow_beyond ? 1 : 0;
    if (result_.too_slow > 0 || send(std::move(graph), [&task, index] { return task[index]; })) return;
    const std::optional<Series> series = task.series_of(index);
    if (failed_) failed_->series = series;
    const std::optional<Vertex> slow = series && options_.is_thorough
                                           ? forgive_if_slow(*series, std::max(series->min_n, options_.min_n))
                                           : std::nullopt;
    if (slow) {
      state_.slow_beyond = std::min<Vertex>(state_.slow_beyond, *slow);
      result_.too_slow = 1;
    } else if (failed_ && failed_->outcome.failure == "timeout" && options_.keeps_going) {
      // Each further timeout would take as long, and show no more.
      state_.slow_beyond =
          std::min<Vertex>(state_.slow_beyond, std::max(failed_->graph.graph.vertex_count(), 1U) - 1);
    }
  }

  [[nodiscard]] bool is_cut_short(std::size_t piece) const {
    return piece >= state_.end && !state_.is_past(100);
  }

  /// Sends the shape at ever larger sizes, until the next one would take too long.
  void grow(const Series& series, std::size_t piece) {
    const Vertex least = std::max(series.min_n, options_.min_n);
    Reach reach{series.name};
    Duration last{};
    Duration expected{};  // Of the next doubling, by the growth in the one before.
    // The shapes have two fifths of the budget, in equal shares.
    const auto shapes =
        static_cast<std::int64_t>(std::max<std::size_t>(state_.extremes.size(), options_.jobs));
    const Clock::time_point deadline =
        options_.budget ? Clock::now() + *options_.budget * 2 * std::int64_t{options_.jobs} / (5 * shapes)
                        : Clock::time_point::max();
    const std::vector<Vertex> round = round_sizes(options_.max_n);
    for (const Vertex n : growing_sizes(least, options_.max_n)) {
      reach.is_slow = expected > options_.timeout / 2 || (reach.n > 0 && Clock::now() + expected > deadline);
      if (reach.is_slow || is_cut_short(piece)) break;
      const std::optional<Duration> time = send(series, n);
      if (!time) {
        const std::optional<Vertex> slow = forgive_if_slow(series, std::max(reach.n, least));
        reach = {series.name, slow.value_or(reach.n), slow.has_value()};
        break;
      }
      if (n > reach.n + 1)
        expected = last.count() == 0
                       ? *time
                       : *time * std::clamp(8 * *time / last, Duration::rep{8}, Duration::rep{128}) / 8;
      last = *time;
      const Vertex before = std::exchange(reach.n, n);
      const bool is_cheap = series.has_n_edges || (n <= 16'385 && last < options_.timeout / 50);
      for (const Vertex size : round) {
        if (is_cheap && size > before && size >= least && size < n && !failed_ &&
            Clock::now() + last < deadline)
          send(series, size);
      }
      if (failed_) break;
    }
    // After the largest graph a small one, and then the same again, for what a process keeps.
    for (int again = 0; again < 2 && options_.is_persistent && !failed_ && reach.n > 0; ++again)
      send(series, std::clamp(6U, least, reach.n));
    result_.areas.reset();
    if (!failed_ && reach.n > 0) result_.reach = reach;
  }

  SearchState& state_;
  const CrosscheckOptions& options_;
  Program program_;
  std::deque<Remake> history_;
  PieceResult result_;
  std::optional<FailedCase> failed_;
};

}  // namespace

std::vector<FailedCase> search(const CrosscheckOptions& options, const Task& task, const Progress& progress,
                               const std::function<void(const PieceResult&)>& add) {
  SearchState state{options, task, progress, add};
  bool is_interrupted = false;
  run_jobs(options.jobs, [&](unsigned) {
    try {
      Worker(state).work();
    } catch (const Interrupted&) {
      const std::scoped_lock lock(state.mutex);
      is_interrupted = true;
    } catch (...) {
      const std::scoped_lock lock(state.mutex);
      state.error = std::current_exception();
      state.end = 0;
    }
  });
  if (state.error) std::rethrow_exception(state.error);
  state.add_in_order(true);
  if (is_interrupted && state.failures.empty()) throw Interrupted();
  for (FailedCase& failed : state.failures) {
    const auto bits = static_cast<std::size_t>(std::bit_width(failed.graph.graph.vertex_count()));
    failed.usual_time = std::ranges::max(std::span(state.slowest).first(bits + 1));
  }
  return std::move(state.failures);
}

}  // namespace outerdraw::properties
