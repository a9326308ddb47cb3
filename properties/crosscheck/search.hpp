// The search for a first failure, or for one of each kind.
#pragma once

#include <deque>
#include <map>

#include "properties/crosscheck/crosscheck.hpp"

namespace outerdraw::properties {

using Duration = std::chrono::steady_clock::duration;
/// A case that can be made again, and so need not be kept.
using Remake = std::function<Document()>;

struct FailedCase {
  Document graph;
  Outcome outcome;
  std::optional<Series> series;
  bool is_of_series = false;   ///< Whether the case is the series' own, and not just like it.
  std::deque<Remake> history;  ///< What its process had answered before.
  /// The longest that a right answer took, on a case that was not much larger.
  Duration usual_time{};
  std::size_t case_number = 0;  ///< From 1.
  std::size_t count = 1;        ///< How many cases failed in the same way.
};

/// What came of one piece of work: a numbered case, or the growth of one extreme shape.
struct PieceResult {
  std::size_t passed = 0;
  std::size_t true_cases = 0;
  bool is_exhaustive = false;
  std::optional<std::string> skip{};  ///< The program's reason.
  std::size_t too_slow = 0;           ///< Cases left out, as the program is slow at their size.
  bool is_past_budget = false;
  Vertex largest = 0;
  std::optional<std::pair<std::string, std::string>> areas{};
  std::vector<Note> assumptions{};
  std::optional<std::string> idle_bound{};
  std::optional<Reach> reach{};
};

/// Runs the program on the task's cases, and returns the smallest case of each kind of failure. `add` gets
/// the results of the pieces in their order, up to the first failure unless the search keeps going. So the
/// result does not depend on the number of jobs, unless the program's answers depend on its past or its
/// speed.
std::vector<FailedCase> search(const CrosscheckOptions& options, const Task& task, const Progress& progress,
                               const std::function<void(const PieceResult&)>& add);

}  // namespace outerdraw::properties
