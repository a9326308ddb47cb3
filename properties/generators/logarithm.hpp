// Logarithms in integers, so that a search or a plot is the same everywhere.
#pragma once

#include <bit>
#include <cstdint>

#include "graph/wide.hpp"

namespace outerdraw::properties {

/// 1024 log2(number), rounded down, for a positive number.
inline std::int64_t log2_1024(std::uint64_t number) {
  const auto bits = static_cast<int>(std::bit_width(number));
  std::int64_t result = bits - 1;
  Int128 mantissa = (Int128{number} << 62) >> bits >> 20;  // From 1 to 2, with 41 binary places.
  for (int digit = 0; digit < 10; ++digit) {
    mantissa = mantissa * mantissa >> 41;
    const bool is_set = mantissa >> 42 != 0;
    result = 2 * result + (is_set ? 1 : 0);
    if (is_set) mantissa >>= 1;
  }
  return result;
}

}  // namespace outerdraw::properties
