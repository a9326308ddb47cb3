// The search for a first failure.
#pragma once

#include <deque>
#include <map>

#include "crosscheck.hpp"

namespace outerdraw::properties {

using Duration = std::chrono::steady_clock::duration;
/// A case that can be made again, and so need not be kept.
using Remake = std::function<Document()>;

struct Failed {
  Document graph;
  Outcome outcome;
  std::optional<Series> series;
  bool is_of_series = false;   ///< Else the series only has cases like it.
  std::deque<Remake> history;  ///< What its process had answered before.
  /// The longest that a right answer took, on a case that was not much larger.
  Duration usual_time{};
};

/// What passed in one piece of work: a numbered case, or the growth of one extreme shape.
struct Passed {
  std::size_t cases = 0;
  std::size_t true_cases = 0;
  std::size_t too_slow = 0;  ///< Cases that were left out for that.
  Vertex largest = 0;
  std::optional<std::pair<std::string, std::string>> areas{};
  std::vector<Note> assumptions{};
  std::optional<std::string> idle_bound{};
  std::optional<Reach> reach{};
};

/// The pieces are numbered, and the findings speak only of the first that fails and of those before it. So
/// they do not depend on the number of jobs, unless the program's answers depend on its past or its speed.
struct SearchResult {
  std::map<std::size_t, Passed> pieces;
  std::optional<Failed> failed;
};

SearchResult search(const CrosscheckOptions& options, const Task& task, const Progress& progress);

}  // namespace outerdraw::properties
