// Why the shrinking of a counterexample ended.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace outerdraw::properties {

enum class Shrinking : std::uint8_t { off, finished, out_of_runs, interrupted };
/// As the JSON reports have them.
inline constexpr std::array<std::string_view, 4> shrinking_names{"off", "finished", "out-of-runs",
                                                                 "interrupted"};

}  // namespace outerdraw::properties
