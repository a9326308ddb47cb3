// Tells the author of a port which step of the paper a finding comes from.
#pragma once

#include "properties/crosscheck/options.hpp"

namespace outerdraw::properties {

/// Adds the first difference to the finding, if the program is meant to follow the paper. Where that leaves a
/// question open and `may_ask`, the program is run on further graphs.
void diagnose(Finding& found, const CrosscheckOptions& options, bool may_ask);

}  // namespace outerdraw::properties
