// From a failure to a small counterexample, and to what it depends on.
#pragma once

#include "search.hpp"

namespace outerdraw::properties {

/// A signal ends it early, with the best so far.
Counterexample reduced(Failed failed, const CrosscheckOptions& options, const Task& task,
                       const Progress& progress);

}  // namespace outerdraw::properties
