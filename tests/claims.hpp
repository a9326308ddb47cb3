// The table of claims, as test cases of Catch2.
#pragma once

#include <vector>

namespace outerdraw::tests {

/// Makes a test case of each claim, under its name. Returns the command line with the paper's spellings, such
/// as P.1, changed to those names.
std::vector<const char*> with_claims_registered(std::vector<const char*> words);

}  // namespace outerdraw::tests
