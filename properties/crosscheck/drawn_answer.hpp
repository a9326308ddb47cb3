// A layout program's answer: matched to the graph that was sent, checked, and compared with ours.
#pragma once

#include "properties/crosscheck/task.hpp"

namespace outerdraw::properties {

/// The code of a drawing that is not ours, where that is demanded.
inline constexpr std::string_view unequal_code = "different-coordinates";

void judge_drawing(const Document& sent, const CrosscheckOptions& options, Answer& judged);

}  // namespace outerdraw::properties
