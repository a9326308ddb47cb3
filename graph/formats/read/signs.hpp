// Signs that a text is being read as another graph than its author meant. docs/formats.md prints them.
#pragma once

#include "graph/formats/read/rows.hpp"

namespace outerdraw::formats {

struct Evidence;

/// `accept` ends the weighing. `-f edges` turns `doubt` into a note, and otherwise it is a refusal.
enum class Reaction : std::uint8_t { accept, note, doubt, refuse };

struct Sign {
  Reaction reaction;
  std::string_view message;  ///< What was seen, and after a semicolon the way out.
  bool (*shows)(const Evidence&);
  std::size_t (*row)(const Evidence&) = nullptr;  ///< The row to name, if not the first.
};
std::span<const Sign> all_signs();

/// Tests each sign in turn, and throws or notes. `count` rows of data were read; `rows` may hold only the
/// first.
void weigh_signs(const Input& input, const Document& graph, const Rows& rows = {},
                 const EdgeColumns& columns = {}, std::size_t count = 0);

/// Almost any text can be read as a table, so one that is not named as such must be free of doubt.
bool is_plain_edge_table(const Input& input, const Document& graph);

}  // namespace outerdraw::formats
