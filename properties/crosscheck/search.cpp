#include "search.hpp"

#include <fmt/format.h>

#include <atomic>
#include <bit>
#include <mutex>
#include <utility>

#include "jobs.hpp"
#include "program.hpp"

namespace outerdraw::properties {
namespace {

/// With 2^k + 1 vertices, the highest id and the highest degree no longer fit k bits; with 2^k, the count
/// does not.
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

/// The pieces are the task's numbered cases, then the extreme shapes, and then its further cases.
struct Shared {
  const CrosscheckOptions& options;
  const Task& task;
  const Progress& progress;
  const std::function<void(const Piece&)>& add;
  std::vector<Series> extremes =
      options.is_thorough && !options.graphs ? task.extremes() : std::vector<Series>();
  Clock::time_point start = Clock::now();
  std::atomic<std::size_t> next = 0;
  /// No piece from this one on is begun.
  std::atomic<std::size_t> end = task.size() + extremes.size() + options.more_cases;
  /// Numbered cases of more vertices are left out, since the program is slow on them.
  std::atomic<Vertex> slow_beyond = max_vertices;
  std::mutex mutex{};
  std::map<std::size_t, std::pair<Piece, std::optional<Failed>>> early{};  ///< Done before their turn.
  std::size_t added = 0;
  std::size_t cases = 0;
  std::vector<Failed> failures{};
  std::array<Duration, 33> slowest{};  ///< By the bits of the number of vertices.
  std::exception_ptr error{};

  [[nodiscard]] bool is_past(int percent_of_budget) const {
    return options.budget && Clock::now() - start >= *options.budget * percent_of_budget / 100;
  }

  void note(Failed failed) {
    failed.case_number = ++cases;
    const auto size = [](const Failed& each) {
      return std::pair(each.graph.graph.vertex_count(), each.graph.graph.edges().size());
    };
    const auto known = std::ranges::find_if(
        failures, [&](const Failed& each) { return each.outcome.fails_like(failed.outcome); });
    if (known == failures.end()) return failures.push_back(std::move(failed));
    failed.count = ++known->count;
    if (size(failed) < size(*known)) *known = std::move(failed);
  }

  /// Adds the pieces whose turn has come; with `leaves_gaps`, also those after one that never ended.
  void add_in_order(bool leaves_gaps = false) {
    while (!early.empty() && (leaves_gaps || early.begin()->first == added) &&
           (failures.empty() || options.keeps_going)) {
      auto& [piece, failed] = early.begin()->second;
      add(piece);
      cases += piece.passed + (piece.skip ? 1 : 0);
      if (failed) note(std::move(*failed));
      early.erase(early.begin());
      ++added;
    }
  }
};

class Worker {
 public:
  explicit Worker(Shared& shared)
      : shared_(shared), options_(shared.options), program_(options_, shared.task) {}

  void work() {
    const std::size_t numbered = shared_.task.size();
    const std::size_t shapes = shared_.extremes.size();
    for (std::size_t piece = shared_.next++; piece < shared_.end; piece = shared_.next++) {
      piece_ = {};
      failed_.reset();
      // A slow program's first cases must leave time for the shapes.
      piece_.is_past_budget = piece > 0 && shared_.is_past(piece < numbered && shapes > 0 ? 50 : 100);
      if (piece_.is_past_budget) {
        if (piece >= numbered + shapes) shared_.end = 0;
      } else if (piece >= numbered && piece < numbered + shapes) {
        grow(shared_.extremes[piece - numbered], piece);
      } else {
        try_numbered(piece < numbered ? piece : piece - shapes);
      }
      const std::scoped_lock lock(shared_.mutex);
      if (failed_ && !options_.keeps_going) shared_.end = std::min<std::size_t>(shared_.end, piece);
      shared_.early.emplace(piece, std::pair(std::move(piece_), std::move(failed_)));
      shared_.add_in_order();
    }
  }

 private:
  static constexpr std::size_t max_history = 100'000;

  /// The time of a right answer. A wrong one goes to `failed_`.
  std::optional<Duration> send(Document graph, Remake remake) {
    if (program_.is_fresh()) history_.clear();
    Outcome outcome = program_.run(graph, options_.timeout);
    if (!outcome.failure.empty()) {
      // A search that keeps going spares the program a new start, and forgets what came before.
      if (!options_.keeps_going) program_.end();
      failed_ = Failed{std::move(graph), std::move(outcome), {}, false, std::exchange(history_, {})};
      return std::nullopt;
    }
    history_.push_back(std::move(remake));
    if (history_.size() > max_history) history_.pop_front();
    if (outcome.skip) {
      piece_.skip = std::move(outcome.skip);
      return std::nullopt;
    }
    ++piece_.passed;
    piece_.true_cases += outcome.truth == true ? 1 : 0;
    piece_.largest = std::max(piece_.largest, graph.graph.vertex_count());
    piece_.areas = std::move(outcome.areas);
    piece_.assumptions = std::move(outcome.assumptions);
    if (!piece_.idle_bound) piece_.idle_bound = std::move(outcome.idle_bound);
    const std::scoped_lock lock(shared_.mutex);
    Duration& slowest =
        shared_.slowest.at(static_cast<std::size_t>(std::bit_width(graph.graph.vertex_count())));
    slowest = std::max(slowest, outcome.reply.time);
    return outcome.reply.time;
  }

  std::optional<Duration> send(const Series& series, Vertex n) {
    shared_.progress(fmt::format("{}, {} vertices", series.name, n));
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
      std::optional<Failed> timeout = std::exchange(failed_, std::nullopt);
      const std::optional<Duration> time = send(series, n);
      if (time && *time >= options_.timeout / 4) return n;
      if (failed_ && failed_->outcome.failure != "timeout") break;
      (failed_ ? stuck : quick) = n;
      if (!failed_) failed_ = std::move(timeout);
    }
    return std::nullopt;
  }

  void try_numbered(std::size_t index) {
    const Task& task = shared_.task;
    shared_.progress(options_.budget
                         ? fmt::format("case {}", index + 1)
                         : fmt::format("case {} of {}", index + 1, task.size() + options_.more_cases));
    Document graph = task[index];
    piece_.is_exhaustive = task.is_exhaustive(index);
    piece_.too_slow = graph.graph.vertex_count() > shared_.slow_beyond ? 1 : 0;
    if (piece_.too_slow > 0 || send(std::move(graph), [&task, index] { return task[index]; })) return;
    const std::optional<Series> series = task.series_of(index);
    if (failed_) failed_->series = series;
    const std::optional<Vertex> slow = series && options_.is_thorough
                                           ? forgive_if_slow(*series, std::max(series->min_n, options_.min_n))
                                           : std::nullopt;
    if (slow) {
      shared_.slow_beyond = std::min<Vertex>(shared_.slow_beyond, *slow);
      piece_.too_slow = 1;
    } else if (failed_ && failed_->outcome.failure == "timeout" && options_.keeps_going) {
      // Each further timeout would take as long, and show no more.
      shared_.slow_beyond =
          std::min<Vertex>(shared_.slow_beyond, std::max(failed_->graph.graph.vertex_count(), 1U) - 1);
    }
  }

  [[nodiscard]] bool is_cut_short(std::size_t piece) const {
    return piece >= shared_.end && !shared_.is_past(100);
  }

  void grow(const Series& series, std::size_t piece) {
    const Vertex least = std::max(series.min_n, options_.min_n);
    Reach reach{series.name};
    Duration last{};
    Duration expected{};  // Of the next doubling, by the growth in the one before.
    // The shapes have two fifths of the budget, in equal shares.
    const auto shapes =
        static_cast<std::int64_t>(std::max<std::size_t>(shared_.extremes.size(), options_.jobs));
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
    for (int again = 0; again < 2 && options_.stays && !failed_ && reach.n > 0; ++again)
      send(series, std::clamp(6U, least, reach.n));
    piece_.areas.reset();
    if (!failed_ && reach.n > 0) piece_.reach = reach;
  }

  Shared& shared_;
  const CrosscheckOptions& options_;
  Program program_;
  std::deque<Remake> history_;
  Piece piece_;
  std::optional<Failed> failed_;
};

}  // namespace

std::vector<Failed> search(const CrosscheckOptions& options, const Task& task, const Progress& progress,
                           const std::function<void(const Piece&)>& add) {
  Shared shared{options, task, progress, add};
  bool is_interrupted = false;
  run_jobs(options.jobs, [&](unsigned) {
    try {
      Worker(shared).work();
    } catch (const Interrupted&) {
      const std::scoped_lock lock(shared.mutex);
      is_interrupted = true;
    } catch (...) {
      const std::scoped_lock lock(shared.mutex);
      shared.error = std::current_exception();
      shared.end = 0;
    }
  });
  if (shared.error) std::rethrow_exception(shared.error);
  shared.add_in_order(true);
  if (is_interrupted && shared.failures.empty()) throw Interrupted();
  for (Failed& failed : shared.failures) {
    const auto bits = static_cast<std::size_t>(std::bit_width(failed.graph.graph.vertex_count()));
    failed.usual_time = std::ranges::max(std::span(shared.slowest).first(bits + 1));
  }
  return std::move(shared.failures);
}

}  // namespace outerdraw::properties
