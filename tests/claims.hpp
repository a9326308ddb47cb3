// The table of claims, as test cases of Catch2.
#pragma once

#include "properties/audit/trial.hpp"

namespace outerdraw::tests {

/// The claim `proved` needs outerdraw-coq, and test_proved.py has its tests.
inline bool needs_coq(const properties::Claim& claim) { return claim.suite == "proved"; }

inline properties::Selection claims_without_coq() {
  properties::Selection claims = properties::every_claim();
  std::erase_if(claims, [](std::size_t claim) { return needs_coq(properties::all_claims()[claim]); });
  return claims;
}

/// Makes a test case of each claim, under its name. Returns the command line with the paper's spellings, such
/// as P.1, changed to those names.
std::vector<const char*> with_claims_registered(std::vector<const char*> words);

}  // namespace outerdraw::tests
