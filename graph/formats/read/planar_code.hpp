// plantri's planar_code: for each graph its number of vertices, and for each vertex its neighbours from 1
// and a 0. Entries have one byte; after a first entry of 0 they have two, and after another one four.
#pragma once

#include <functional>

#include "parsers.hpp"

namespace outerdraw::formats {

inline constexpr std::string_view planar_code_header = ">>planar_code";

/// Reads one graph from `next_byte`, which throws at the end of the input. The rotations are not kept,
/// since they describe a plane embedding and not an outerplane one.
Document parse_planar_code(const Input& input, const std::function<unsigned char()>& next_byte,
                           bool is_little_endian);

}  // namespace outerdraw::formats
