#include "properties/search/shrinker.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "properties/generators/samples.hpp"
#include "properties/generators/word.hpp"
#include "properties/system/stop.hpp"
#include "properties/system/terminal.hpp"

namespace outerdraw::properties {
namespace {

using namespace std::chrono_literals;

class Shrinker {
 public:
  Shrinker(Finding& found, Subject& subject, const ShrinkOptions& options)
      : found_(found), subject_(subject), options_(options) {}

  void run() {
    subject_.focus(found_.given, found_.failure);
    // Every step towards a smaller hang waits for the limit, so a short one is tried first.
    if (found_.failure.code == timeout_code) limit_ = std::min(limit_, 8 * found_.usual_time + 250ms);
    const bool shrinks = find_what_it_needs() && options_.max_shrinks > 0;
    for (const Finding unshrunk = found_;; found_ = unshrunk) {
      if (shrinks) shrink();
      const Duration used = std::exchange(limit_, options_.patience);
      if (rerun() || used == limit_ || !shrinks) return;
      limit_ = std::min(8 * used, limit_);
    }
  }

 private:
  struct OutOfRuns {};
  static constexpr Vertex few_vertices = 32;

  [[nodiscard]] Vertex size() const { return found_.given.size(); }

  std::optional<Failure> failure_of(const Case& given) {
    system::stop_if_asked();
    system::show_progress(fmt::format("{} at size {}; shrinking, run {} (Ctrl-C reports this one)",
                                      found_.failure.code, size(), ++runs_));
    const Clock::time_point start = Clock::now();
    Outcome outcome = subject_.run(given, limit_);
    if (!outcome.failure) return std::nullopt;
    failing_time_ = outcome.time > 0s ? outcome.time : Clock::now() - start;
    subject_.restart();
    return std::move(outcome.failure);
  }

  /// Gives a fresh subject the earlier cases, and then this one. If that alone fails, and in the same way as
  /// the counterexample, the finding takes its failure.
  bool fails_afresh(const std::vector<Case>& earlier, const Case& given) {
    subject_.restart();
    if (std::ranges::any_of(earlier, [&](const Case& each) { return failure_of(each).has_value(); }))
      return false;
    std::optional<Failure> failure = failure_of(given);
    if (!failure) return false;
    // On a large graph, it is an accident which property a wrong coordinate breaks first.
    const bool is_rejected_too = size() > most_vertices_of_small_case && failure->drawing &&
                                 !failure->violations.empty() && !found_.failure.violations.empty();
    if (!subject_.is_like(*failure, found_.failure) && !is_rejected_too) return false;
    found_.failure = std::move(*failure);
    return true;
  }

  /// Gives a fresh subject the last `count` cases that came before the failure, and then the failing one.
  /// Returns whether one of them fails repeatably; it is then the counterexample, with the cases before it.
  bool replay_history(std::size_t count) {
    subject_.restart();
    std::vector<Case> earlier;
    for (std::size_t i = found_.history.size() - count; i <= found_.history.size(); ++i) {
      Case given = i < found_.history.size() ? found_.history[i]() : found_.given;
      if (!failure_of(given)) {
        earlier.push_back(std::move(given));
        continue;
      }
      const Failure first = found_.failure;
      const Clock::time_point start =
          Clock::now();  // A fault by chance may come twice, but hardly ten times.
      for (int run = 0; run < 2 || (run < 10 && Clock::now() - start < options_.patience); ++run) {
        if (!fails_afresh(earlier, given)) return found_.failure = first, false;
      }
      found_.earlier = std::move(earlier);
      found_.given = std::move(given);
      return true;
    }
    return false;
  }

  /// Returns whether the failure could be made to happen again.
  bool find_what_it_needs() {
    if (fails_afresh({}, found_.given)) return true;
    const std::size_t known = found_.history.size();
    for (std::size_t count = 1; count < 4 * known; count *= 4) {
      if (replay_history(std::min(count, known))) return true;
    }
    found_.cause = Cause::chance;
    const Clock::time_point start = Clock::now();
    for (std::size_t tries = 2; tries <= 200 && Clock::now() - start < options_.patience; ++tries) {
      if (!fails_afresh({}, found_.given)) continue;
      tries_ = 2 * tries;
      return true;
    }
    return false;
  }

  // A smaller case first goes to the subject as it is, since a new start may take long. But a failure counts
  // only once a fresh one has repeated it.
  bool fails(const std::vector<Case>& earlier, const Case& given) {
    for (std::size_t tries = 0; tries < tries_; ++tries) {
      if (runs_ >= options_.max_shrinks) throw OutOfRuns();
      if ((!earlier.empty() || subject_.is_fresh() || failure_of(given)) && fails_afresh(earlier, given))
        return true;
    }
    return false;
  }

  /// A case whose finished result is wrong never gives way to one that fails only at a step.
  bool accept(const Case& given) {
    system::stop_if_asked();
    if ((!needs_steps_ && !subject_.may_fail_in_result(given)) || !fails(found_.earlier, given)) return false;
    found_.given = given;
    return true;
  }

  /// A large case that passes counts as many runs, so that the bound on the runs also bounds the time.
  bool charged(bool is_accepted, const Case& given) {
    if (!is_accepted && given.size() > most_vertices_of_small_case)
      runs_ += std::min(given.size() / 10, 400U);
    return is_accepted;
  }

  /// Bisects for the least size at which the series fails, if it fails below the counterexample's size.
  void find_least_size(const Series& series) {
    const auto fails_at = [&](Vertex n) {
      const std::optional<Document> graph = series.at(n);
      return graph && accept({.kind = found_.given.kind, .document = *graph, .shape = series.name});
    };
    Vertex low = series.min_n;
    if (size() <= std::max(low, few_vertices) || (found_.given.shape != series.name && !fails_at(size() - 1)))
      return;
    while (low < size()) {
      const Vertex middle = low + (size() - low) / 2;
      if (!fails_at(middle)) low = middle + 1;
    }
  }

  bool accept_earlier(std::vector<Case> earlier) {
    if (!fails(earlier, found_.given)) return false;
    found_.earlier = std::move(earlier);
    return true;
  }

  void drop_earlier_cases() {
    for (auto count = (std::ssize(found_.earlier) + 1) / 2; count > 0; count /= 2) {
      for (std::ptrdiff_t first = 0; first + count <= std::ssize(found_.earlier);) {
        std::vector<Case> rest = found_.earlier;
        rest.erase(rest.begin() + first, rest.begin() + first + count);
        if (!accept_earlier(std::move(rest))) first += count;
      }
    }
  }

  /// A fault may need an earlier case larger than the last one, or smaller. So they shrink in turns.
  void make_moves() {
    for (bool goes_on = true; goes_on;) {
      subject_.shrink(Case(found_.given), [&](Case smaller) {
        if (smaller.weight() == found_.given.weight()) smaller.shape = found_.given.shape;
        return charged(accept(smaller), smaller);
      });
      goes_on = false;
      for (std::size_t i = 0; i < found_.earlier.size(); ++i) {
        const Case before = found_.earlier[i];
        subject_.shrink(before, [&](const Case& smaller) {
          std::vector<Case> earlier = found_.earlier;
          earlier[i] = smaller;
          return charged(accept_earlier(std::move(earlier)), smaller);
        });
        goes_on = goes_on || found_.earlier[i].weight() < before.weight();
      }
    }
  }

  bool accept_one_of(const Substitutes& others, Vertex below) {
    bool is_found = false;
    for (Vertex n = 0; n < below && n <= others.most_enumerated && !is_found; ++n)
      enumerate(others.enumerated, n, [&](const Graph& small) {
        return !(is_found = has_small_faces(small, others.k) && accept({.document = embedded(small)}));
      });
    return is_found;
  }

  /// Moves can get stuck, so all small graphs are tried, then random ones, and then those near the
  /// counterexample.
  void try_substitutes(const Substitutes& others) {
    const bool needed_steps = std::exchange(needs_steps_, false);
    bool is_found = accept_one_of(others, needed_steps ? others.most_enumerated + 1 : size());
    needs_steps_ = needed_steps && !is_found;
    if (needs_steps_) is_found = accept_one_of(others, size());
    if (is_found) make_moves();
    found_.is_least =
        size() <= others.most_enumerated + 1 && belongs(found_.given.document.graph, others.enumerated);
    Random random(size());
    for (std::uint64_t i = 0; i < others.tries && size() > 3 && !found_.is_least; ++i) {
      const Recipe recipe{
          .n = random.between(3, std::min(size() - 1, 100U)), .k = others.k, .seed = random.next()};
      if (accept({.document = embedded(generate(others.family, recipe))})) make_moves();
    }
    if (!found_.is_least && size() <= most_vertices_of_small_case &&
        belongs(found_.given.document.graph, others.enumerated))
      wander(others, random);
  }

  /// Walks among the failing graphs of the same size, in search of one that can spare a vertex.
  void wander(const Substitutes& others, Random& random) {
    const Language language(others.enumerated, others.k);
    Finding least = found_;
    Word word = size() > 3 ? word_of(found_.given.document.graph) : Word();
    for (std::uint64_t i = 0; i < others.tries / 2 && size() > 3; ++i) {
      Word next = word;
      language.change(next, size(), random);
      if (!next.empty()) language.resize(next, size() - random.below(2), random);
      const std::optional<Graph> graph = language.graph_of(next);
      if (!graph || !accept({.document = embedded(*graph)})) continue;
      word = std::move(next);
      if (size() == least.given.size()) continue;
      make_moves();
      least = found_;
      if (size() > 3) word = word_of(found_.given.document.graph);
    }
    found_ = std::move(least);
  }

  void shrink() try {
    runs_ = 0;
    needs_steps_ = !subject_.may_fail_in_result(found_.given);
    drop_earlier_cases();
    if (found_.series) find_least_size(*found_.series);
    for (const Series& series : subject_.series()) {
      if (found_.given.shape != series.name) find_least_size(series);
    }
    make_moves();
    if (const std::optional<Substitutes> others = subject_.substitutes(found_.given))
      try_substitutes(*others);
    found_.shrinking = Shrinking::finished;
  } catch (const OutOfRuns&) {
    found_.shrinking = Shrinking::out_of_runs;
  }

  /// Runs the final case on fresh subjects, to tell a sure fault from one by chance. Returns whether it
  /// failed.
  bool rerun() {
    if (!found_.earlier.empty()) {
      subject_.restart();
      const std::optional<Failure> alone = failure_of(found_.given);
      if (alone && subject_.is_like(*alone, found_.failure)) found_.earlier.clear();
      if (alone && !found_.earlier.empty()) found_.code_alone = alone->code;
    }
    const std::size_t wanted = failing_time_ < 200ms && found_.failure.code != timeout_code ? 8 : 1;
    for (found_.reruns = found_.failed_reruns = 0; found_.reruns < wanted; ++found_.reruns)
      found_.failed_reruns += fails_afresh(found_.earlier, found_.given) ? 1U : 0U;
    if (found_.failed_reruns < found_.reruns) found_.cause = Cause::chance;
    if (found_.cause == Cause::unknown)
      found_.cause = found_.earlier.empty() ? Cause::the_case : Cause::earlier_cases;
    return found_.failed_reruns > 0;
  }

  Finding& found_;
  Subject& subject_;
  const ShrinkOptions& options_;
  Duration limit_ = options_.patience;
  Duration failing_time_{};  ///< Of the last failure.
  bool needs_steps_ = false;
  std::size_t tries_ = 1;  ///< For each smaller case; more if the fault needs luck.
  std::size_t runs_ = 0;
};

}  // namespace

std::exception_ptr shrink(Finding& found, Subject& subject, const ShrinkOptions& options) try {
  Shrinker(found, subject, options).run();
  return nullptr;
} catch (const system::Stopped&) {
  found.shrinking = Shrinking::interrupted;
  return nullptr;
} catch (...) {
  found.shrinking = Shrinking::interrupted;
  return std::current_exception();
}

}  // namespace outerdraw::properties
