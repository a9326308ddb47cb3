// The branches of the constructions, as their steps show them. A pass says which ones no graph took.
#pragma once

#include "properties/claim.hpp"

namespace outerdraw::properties {

struct Branch {
  std::string_view name;
  Domain domain;
  std::string_view step;
  bool (*is_taken)(const Audit&) = [](const Audit&) { return true; };
};

const std::vector<Branch>& all_branches();

}  // namespace outerdraw::properties
