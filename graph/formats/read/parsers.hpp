// A parser for each form of text, and a recogniser for those that go by their content. All take UTF-8.
#pragma once

#include <outerdraw/formats.hpp>

namespace outerdraw::formats {

/// Offsets into the input then fit 32 bits.
inline constexpr std::size_t max_input_bytes = 4'000'000'000;
inline constexpr std::size_t max_nesting = 1000;

/// Becomes an InputError where the file's name and the offset's line are known.
class ParseError : public std::runtime_error {
 public:
  ParseError(std::size_t offset, const std::string& cause) : std::runtime_error(cause), offset_(offset) {}
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  std::size_t offset_;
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
    return InputError{place(error.offset()) + ": " + error.what()};
  }
  void note(std::size_t offset, const std::string& message) const;
  /// Throws if `depth` is past the limit.
  static void require_shallow(std::size_t depth, std::size_t offset);
};

Document parse_json(const Input& input);
Document parse_dot(const Input& input);
Document parse_graphml(const Input& input);
Document parse_gml(const Input& input);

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

/// Throws, with the way out, if the text or its file's name is of a form that is not read.
void refuse_foreign_text(const Input& input);
/// The same, by the first bytes of a file that is no text.
void refuse_foreign_bytes(std::string_view start);

inline std::string_view without_gzip_extension(std::string_view name) {
  return name.ends_with(".gz") || name.ends_with(".GZ") ? name.substr(0, name.size() - 3) : name;
}

/// Any text that is no stream. Without a format, by its content.
Document parse_text(const Input& input, std::optional<Format> format);

}  // namespace outerdraw::formats
