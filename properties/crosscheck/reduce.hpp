// From a failure to a small counterexample, and to what it depends on.
#pragma once

#include "properties/crosscheck/search.hpp"

namespace outerdraw::properties {

/// Shrinks the failure. After a signal it returns the smallest case so far.
Counterexample reduced(FailedCase failed, const CrosscheckOptions& options, const Task& task,
                       const Progress& progress);

}  // namespace outerdraw::properties
