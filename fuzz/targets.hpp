// The fuzz targets, apart from any engine, so that the plain tests can replay their corpora.
//
// A reader's target takes the bytes as a file. Every other decodes them to a case, and runs claims on it.
#pragma once

#include "properties/audit/trial.hpp"

namespace outerdraw::properties {

struct FuzzTarget {
  std::string_view name;
  /// Of a reader. Returns what went wrong, or nothing.
  std::function<std::string(std::string_view)> read{};

  std::function<Case(std::string_view)> decode{};
  Selection claims{};
  std::vector<Domain> domains{};  ///< Of those that the claims speak of, only these are tried.

  [[nodiscard]] Trial trial(Erratum as_printed) const {
    return Trial(claims, {.as_printed = as_printed, .domains = domains});
  }
};

/// Each has a folder of seeds in fuzz/corpus.
const std::vector<FuzzTarget>& fuzz_targets();

}  // namespace outerdraw::properties
