// properties/crosscheck/ tests another program against the checkers and the recognisers.
//
// A task (task.hpp) makes the cases and judges the answers, program.hpp runs the program on them, and
// summary.hpp counts. docs/crosscheck.md is the manual.
#pragma once

#include "properties/crosscheck/summary.hpp"

namespace outerdraw::properties {

/// Whether any of the given graphs suits the options.
bool has_case_to_send(const CrosscheckOptions& options);

/// Runs the search, and shrinks what it finds. A system::Supervision must be alive.
SearchResult crosscheck(const CrosscheckOptions& options, Summary& summary);

}  // namespace outerdraw::properties
