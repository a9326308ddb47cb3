// properties/search/ makes cases, judges them, shrinks those that fail, reports them and saves them. It does
// so once for all, and knows no subject.
//
// A source offers cases, and a subject maps a case to a pass, a skip or a failure. loop.hpp runs the two,
// shrinker.hpp makes a finding small, and report.hpp and saver.hpp hand it to the user.
#pragma once

#include <chrono>
#include <deque>
#include <map>
#include <outerdraw/check.hpp>

#include "properties/generators/cases.hpp"
#include "properties/search/measure.hpp"

namespace outerdraw::formats {
class Json;
}

namespace outerdraw::properties {

using Clock = std::chrono::steady_clock;
using Duration = Clock::duration;

/// The code of a case that got no answer in time.
inline constexpr std::string_view timeout_code = "timeout";

struct Failure {
  std::string code{};  ///< Its stable name, such as "P4" or "crash".
  std::string message{};
  std::string signature{};            ///< Tells different faults with one code apart.
  std::optional<Document> drawing{};  ///< That shows it, if that is not the case itself.
  std::vector<Violation> violations{};
  std::vector<std::string> caption{};           ///< Further lines under its picture.
  std::map<std::string, std::string> fields{};  ///< Further ones in JSON.
  std::optional<std::string> output{};          ///< What the code under test printed, and its standard error.
  std::string errors{};

  [[nodiscard]] bool is_like(const Failure& other) const {
    return code == other.code && signature == other.signature;
  }
};

/// A pass, unless it has a failure or a skip.
struct Outcome {
  std::optional<Failure> failure{};
  std::optional<std::string> skip{};  ///< The reason.
  Duration time{};
  std::vector<Measure> measures{};  ///< What a search may climb on.
  /// Adds what the subject saw to its totals. The loop calls it in the order of the cases.
  std::function<void()> count{};

  [[nodiscard]] bool passes() const { return !failure && !skip; }
};

/// A case that can be made again, and so need not be kept.
using Remake = std::function<Case()>;
/// Tries a case. If it fails as the counterexample does, it is the counterexample now.
using Accept = std::function<bool(const Case&)>;

/// Cases of one shape, by their number of vertices.
struct Series {
  std::string name;
  Vertex min_n;
  /// Empty if the options rule that case out.
  std::function<std::optional<Document>(Vertex)> at;
  /// Whether it has as many edges as vertices, so that its round sizes test round numbers of edges too.
  bool has_n_edges = false;
};

/// The graphs that may take a counterexample's place where no move makes it smaller.
struct Substitutes {
  GraphClass enumerated;
  std::string_view family;  ///< Of the random ones.
  std::uint64_t tries;      ///< Of those, and of small changes to the counterexample.
  Vertex most_enumerated = 10;
  std::optional<Vertex> k{};
};

/// Each thread has its own.
class Subject {
 public:
  virtual ~Subject() = default;

  virtual Outcome run(const Case& given, Duration limit) = 0;

  /// For a subject that may remember earlier cases: whether it has seen none, and how it forgets them.
  [[nodiscard]] virtual bool is_fresh() const { return true; }
  virtual void restart() {}

  // The rest guides the shrinker.

  /// From now on, only this fault matters.
  virtual void focus(const Case& /*given*/, const Failure& /*failure*/) {}
  [[nodiscard]] virtual bool is_like(const Failure& one, const Failure& other) const {
    return one.is_like(other);
  }
  /// False if the finished result is right, so that the case can fail only at a step on the way.
  [[nodiscard]] virtual bool may_fail_in_result(const Case& /*given*/) const { return true; }
  /// Offers the cases that one move makes smaller, until none is accepted.
  virtual void shrink(const Case& failing, const Accept& accept) const { minimised_case(failing, accept); }
  [[nodiscard]] virtual std::vector<Series> series() const { return {}; }
  [[nodiscard]] virtual std::optional<Substitutes> substitutes(const Case& /*given*/) const {
    return std::nullopt;
  }
};

/// What a fault needs, beside its case, to show.
enum class Cause : std::uint8_t { unknown, the_case, earlier_cases, chance };
inline constexpr std::array<std::string_view, 4> cause_names{"unknown", "graph", "earlier-graphs", "chance"};
/// Why the shrinking ended.
enum class Shrinking : std::uint8_t { off, finished, out_of_runs, interrupted };
inline constexpr std::array<std::string_view, 4> shrinking_names{"off", "finished", "out-of-runs",
                                                                 "interrupted"};

struct Finding {
  Case given{};
  Failure failure{};
  std::uint64_t case_number = 0;  ///< From 1.
  std::uint64_t count = 1;        ///< How many cases failed in the same way.
  Vertex original_n = 0;
  std::string origin{};  ///< That of the case as it was found.

  std::optional<Series> series{};  ///< Cases like it, at other sizes.
  std::deque<Remake> history{};    ///< What its subject had seen before.
  Duration usual_time{};           ///< The longest that a pass took, on a case that was not much larger.

  Shrinking shrinking = Shrinking::off;
  bool is_least = false;  ///< All smaller substitutes were tried.
  Cause cause = Cause::unknown;
  std::vector<Case> earlier{};  ///< What the subject must see first.
  std::string code_alone{};     ///< How the case fails without those, if it does.
  /// How often it was run again on a fresh subject, and how often it failed there.
  std::size_t reruns = 0;
  std::size_t failed_reruns = 0;
  std::string advice{};
  std::function<void(formats::Json&)> members = [](formats::Json& /*json*/) {};  ///< Further ones in JSON.
  std::string picture{};  ///< An SVG, if the subject has a better one than that of the failure alone.
  std::string folder{};   ///< Where it is saved, if it is.
};

/// A case of more vertices is slow to try, and too large to print.
inline constexpr Vertex most_vertices_of_small_case = 200;

}  // namespace outerdraw::properties
