// graph/formats/read/ turns a user's file into a Document, or says where and why it cannot.
// sources.hpp makes UTF-8 of the bytes, one of the parsers below reads that, and builder.hpp collects what
// it finds. Text that fits no form is taken for a table, which signs.hpp then weighs.
#pragma once

#include <fmt/format.h>

#include <outerdraw/formats.hpp>
#include <utility>

#include "graph/formats/text.hpp"

namespace outerdraw::formats {

/// Offsets into the input then fit 32 bits.
inline constexpr std::size_t max_input_bytes = 4'000'000'000;
inline constexpr std::size_t max_nesting = 1000;

/// Becomes an InputError where the file's name and the offset's line are known.
struct ParseError : std::runtime_error {
  ParseError(std::size_t at, const std::string& cause) : std::runtime_error(cause), offset(at) {}
  template <class First, class... Rest>
  ParseError(std::size_t at, fmt::format_string<First, Rest...> cause, First&& first, Rest&&... rest)
      : ParseError(at, fmt::format(cause, std::forward<First>(first), std::forward<Rest>(rest)...)) {}

  std::size_t offset;
  InputError::Code code = InputError::Code::other;
};

/// A text to parse, and where it came from.
struct Input {
  std::string_view text;
  const ReadOptions& options;
  std::size_t first_line = 1;
  std::size_t slack = 0;  ///< How many bytes after the text may be read.

  /// "name:line".
  [[nodiscard]] std::string place(std::size_t offset) const;
  [[nodiscard]] InputError located(const ParseError& error) const {
    return {place(error.offset) + ": " + error.what(), error.code};
  }
  void note(std::size_t offset, const std::string& message) const;
  /// Throws if `depth` is past the limit.
  static void require_shallow(std::size_t depth, std::size_t offset);
};

Document parse_json(const Input& input);
Document parse_graphml(const Input& input);
Document parse_gml(const Input& input);
/// Resolves the entities of HTML 4, with which GML writes what is not ASCII. What is no known entity stays as
/// it is.
std::string unescaped(std::string_view text);

Document parse_dot(const Input& input);
/// Throws on what cgraph would not survive or would pass over in silence: deep nesting, products of
/// subgraphs that expand past the limit on edges, strings or comments that never end, and, as
/// std::bad_alloc, more than the memory that is left.
void require_modest_dot(std::string_view text);

/// Whether a line is one whole JSON object.
bool looks_like_json_line(std::string_view line);
/// Whether a line is well-formed graph6, or announces graph6 or sparse6.
bool looks_like_graph6(std::string_view line);
/// One line of graph6 or sparse6.
Document parse_graph6(const Input& input);

bool looks_like_dimacs(std::string_view text);
Document parse_dimacs(const Input& input);
bool looks_like_matrix_market(std::string_view text);
Document parse_matrix_market(const Input& input);
bool looks_like_dot_bracket(std::string_view text);
Document parse_dot_bracket(const Input& input);
bool looks_like_pairs(std::string_view text);
Document parse_pairs(const Input& input);
/// Lines like `1: 2 3`.
bool looks_like_colon_lists(std::string_view text);
Document parse_colon_lists(const Input& input);
/// Empty unless every line is one or two integers, and nothing else. This is the fast way to an edge list.
std::optional<Document> parse_if_integer_pairs(const Input& input);

inline constexpr std::string_view planar_code_header = ">>planar_code";

/// Reads one graph at `start`, and moves that on. `byte_at` throws at the end of the input. The rotations are
/// not kept, since they describe a plane embedding and not an outerplane one.
Document parse_planar_code(const Input& input, const std::function<unsigned char(std::size_t)>& byte_at,
                           std::size_t& start, bool& is_little_endian);

/// Names a form that is not read, and the way out.
struct ForeignForm : ParseError {
  using ParseError::ParseError;
};
/// Each throws that, if the file is of such a form.
void refuse_foreign_geometry(std::string_view text);
void refuse_foreign_name(std::string_view name);
void refuse_foreign_text(std::string_view text);
void refuse_foreign_bytes(std::string_view start);

/// Any text that is no stream.
Document parse_text(const Input& input);

}  // namespace outerdraw::formats
