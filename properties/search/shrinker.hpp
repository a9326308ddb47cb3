// The one shrinker: from a failure to a small counterexample, and to what that depends on.
#pragma once

#include "properties/search/subject.hpp"

namespace outerdraw::properties {

struct ShrinkOptions {
  Duration patience = std::chrono::seconds(10);  ///< For one case, if the subject can give up on one.
  std::size_t max_shrinks = SIZE_MAX;            ///< Runs of the subject. With 0, the case stays as it is.
};

/// Finds out whether the failure needs earlier cases or luck, shrinks it, and runs the result again. After a
/// signal, or if the subject throws, the finding is the smallest so far. Returns what was thrown.
std::exception_ptr shrink(Finding& found, Subject& subject, const ShrinkOptions& options);

}  // namespace outerdraw::properties
