// properties/crosscheck/ tests another program against the checkers and the recognisers.
//
// A task (task.hpp) makes the cases and judges the answers, and program.hpp runs the program on them.
// search.hpp looks for a failure, and reduce.hpp shrinks it. docs/crosscheck.md is the manual.
#pragma once

#include <map>

#include "properties/crosscheck/task.hpp"
#include "properties/shrinking.hpp"

namespace outerdraw::properties {

/// What a fault needs, beside its case, to show.
enum class Cause : std::uint8_t { unknown, the_case, earlier_cases, chance };

struct Counterexample {
  std::size_t case_number = 0;  ///< From 1.
  std::size_t count = 1;        ///< How many cases failed in the same way.
  Vertex original_vertices = 0;
  Document graph{};
  Outcome outcome{};
  std::string shape{};  ///< The name of its series, if it is still of one.
  Cause cause = Cause::unknown;
  std::vector<Document> earlier{};  ///< What the same process must answer first.
  /// How often the shrunk case was run again in a fresh process, and how often it failed there.
  std::size_t reruns = 0;
  std::size_t failed_reruns = 0;
  Shrinking shrinking = Shrinking::off;
  /// The program draws every graph clockwise, so the report advises --allow-mirror.
  bool is_always_mirrored = false;
};

/// How far an extreme shape grew.
struct Reach {
  std::string shape;
  Vertex n = 0;
  bool is_slow = false;  ///< Whether the program's time is what stopped it.
};

struct CrosscheckResult {
  std::size_t passed = 0;
  std::size_t exhaustive = 0;                ///< Passed cases from the list of all small ones.
  std::optional<std::size_t> true_cases;     ///< Passed cases whose right answer is true.
  std::size_t unsent = 0;                    ///< Given graphs that the options rule out.
  std::map<std::string, std::size_t> skips;  ///< The cases that the program declined, by its reason.
  bool is_budget_spent = false;
  std::size_t compared = 0;  ///< Cases on which the areas were compared.
  /// The program's area over ours, to two places: of the sums, and the largest of one case.
  std::string total_area_ratio;
  std::string largest_area_ratio;
  /// On each topic, the note of the first case that passed with one.
  std::vector<Note> assumptions;
  std::optional<std::string> idle_bound;  ///< Says so if a required bound could not have failed.
  std::vector<Reach> reached;
  std::vector<std::string> not_tried;
  /// One, or with `keeps_going` one of each kind.
  std::vector<Counterexample> counterexamples;

  [[nodiscard]] std::size_t declined() const;
  [[nodiscard]] bool has_only_skips() const {
    return passed == 0 && counterexamples.empty() && !skips.empty();
  }
  [[nodiscard]] bool ok() const { return counterexamples.empty() && !has_only_skips(); }
};

/// Gets a line of text now and then, from any thread.
using Progress = std::function<void(const std::string&)>;

/// Whether any of the given graphs suits the options.
bool has_case_to_send(const CrosscheckOptions& options);

/// Runs the search, and shrinks what it finds. A Supervision must be alive. After a signal it returns the
/// smallest counterexample so far, or throws Interrupted if there is none.
CrosscheckResult crosscheck(const CrosscheckOptions& options, const Progress& progress);

}  // namespace outerdraw::properties
