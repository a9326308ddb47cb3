// Ids that a spreadsheet would run.
#pragma once

#include <string_view>

namespace outerdraw::formats {

/// CSV and TSV get a ' before such an id, and lose it when they are read. An id that has one already gets
/// another, so that each comes back as it was.
inline bool could_be_formula(std::string_view id) {
  const std::size_t start = id.find_first_not_of("' ");
  return start < id.size() && std::string_view("=+-@\t\r").find(id[start]) != std::string_view::npos;
}

}  // namespace outerdraw::formats
