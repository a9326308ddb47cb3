// How much of a bound something takes.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "graph/wide.hpp"

namespace outerdraw::properties {

struct Measure {
  std::string_view of;
  std::int64_t value = 0;
  std::int64_t limit = 1;

  /// The value over the limit, times the scale.
  [[nodiscard]] std::int64_t share(std::int64_t scale) const {
    return static_cast<std::int64_t>(std::min<Int128>(Int128{value} * scale / limit, INT64_MAX));
  }
  /// Such as "0.986".
  [[nodiscard]] std::string share_text() const {
    return fmt::format("{}.{:03}", share(1000) / 1000, share(1000) % 1000);
  }
};

}  // namespace outerdraw::properties
