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

struct Shared {
  const CrosscheckOptions& options;
  const Task& task;
  const Progress& progress;
  std::vector<Series> extremes = options.is_thorough ? task.extremes() : std::vector<Series>();
  std::atomic<std::size_t> next = 0;
  /// The first piece that failed so far, else the number of pieces.
  std::atomic<std::size_t> end = task.size() + extremes.size();
  /// Numbered cases of more vertices are left out, since the program is slow on them.
  std::atomic<Vertex> slow_beyond = max_vertices;
  std::mutex mutex{};
  SearchResult findings{};
  std::array<Duration, 33> slowest{};  ///< By the bits of the number of vertices.
  std::exception_ptr error{};
};

class Worker {
 public:
  explicit Worker(Shared& shared)
      : shared_(shared), options_(shared.options), program_(options_, shared.task) {}

  void work() {
    const std::size_t numbered = shared_.task.size();
    for (std::size_t piece = shared_.next++; piece < shared_.end; piece = shared_.next++) {
      passed_ = {};
      failed_.reset();
      piece < numbered ? try_numbered(piece) : grow(shared_.extremes[piece - numbered], piece);
      const std::scoped_lock lock(shared_.mutex);
      shared_.findings.pieces[piece] = std::move(passed_);
      if (!failed_ || piece >= shared_.end) continue;
      shared_.end = piece;
      shared_.findings.failed = std::move(failed_);
    }
  }

 private:
  static constexpr std::size_t max_history = 100'000;

  /// The time of a right answer. A wrong one goes to `failed_`.
  std::optional<Duration> send(Document graph, Remake remake) {
    if (program_.is_fresh()) history_.clear();
    Outcome outcome = program_.run(graph, options_.timeout);
    if (!outcome.failure.empty()) {
      program_.end();
      failed_ = Failed{std::move(graph), std::move(outcome), {}, false, std::move(history_)};
      return std::nullopt;
    }
    history_.push_back(std::move(remake));
    if (history_.size() > max_history) history_.pop_front();
    ++passed_.cases;
    passed_.true_cases += outcome.truth == true ? 1 : 0;
    passed_.largest = std::max(passed_.largest, graph.graph.vertex_count());
    passed_.areas = std::move(outcome.areas);
    passed_.assumptions = std::move(outcome.assumptions);
    if (!passed_.idle_bound) passed_.idle_bound = std::move(outcome.idle_bound);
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
    shared_.progress(fmt::format("case {} of {}", index + 1, task.size()));
    Document graph = task[index];
    passed_.too_slow = graph.graph.vertex_count() > shared_.slow_beyond ? 1 : 0;
    if (passed_.too_slow > 0 || send(std::move(graph), [&task, index] { return task[index]; })) return;
    const std::optional<Series> series = task.series_of(index);
    if (failed_) failed_->series = series;
    if (!series || !options_.is_thorough) return;
    if (const std::optional<Vertex> slow =
            forgive_if_slow(*series, std::max(series->min_n, options_.min_n))) {
      shared_.slow_beyond = std::min<Vertex>(shared_.slow_beyond, *slow);
      passed_.too_slow = 1;
    }
  }

  void grow(const Series& series, std::size_t piece) {
    const Vertex least = std::max(series.min_n, options_.min_n);
    Reach reach{series.name};
    Duration last{};
    Duration expected{};  // Of the next doubling, by the growth in the one before.
    for (const Vertex n : growing_sizes(least, options_.max_n)) {
      reach.is_slow = expected > options_.timeout / 2;
      if (reach.is_slow || piece >= shared_.end) break;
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
      reach.n = n;
    }
    // After the largest graph a small one, and then the same again, for what a process keeps.
    for (int again = 0; again < 2 && options_.stays && !failed_ && reach.n > 0; ++again)
      send(series, std::clamp(6U, least, reach.n));
    passed_.areas.reset();
    if (!failed_) passed_.reach = reach;
  }

  Shared& shared_;
  const CrosscheckOptions& options_;
  Program program_;
  std::deque<Remake> history_;
  Passed passed_;
  std::optional<Failed> failed_;
};

}  // namespace

SearchResult search(const CrosscheckOptions& options, const Task& task, const Progress& progress) {
  Shared shared{options, task, progress};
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
  SearchResult& findings = shared.findings;
  if (is_interrupted && !findings.failed) throw Interrupted();
  findings.pieces.erase(findings.pieces.upper_bound(shared.end), findings.pieces.end());
  if (findings.failed) {
    const auto bits = static_cast<std::size_t>(std::bit_width(findings.failed->graph.graph.vertex_count()));
    findings.failed->usual_time = std::ranges::max(std::span(shared.slowest).first(bits + 1));
  }
  return std::move(findings);
}

}  // namespace outerdraw::properties
