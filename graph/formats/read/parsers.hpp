// One parser for each format. All take UTF-8.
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
  bool format_was_guessed = false;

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
Document parse_edge_list(const Input& input);
/// One line of graph6 or sparse6.
Document parse_graph6(const Input& input);
Document parse_dot(const Input& input);
Document parse_graphml(const Input& input);
Document parse_gml(const Input& input);

/// Whether a line is well-formed graph6, or announces graph6 or sparse6.
bool looks_like_graph6(std::string_view line);
/// Whether a line is one whole JSON object.
bool looks_like_json_line(std::string_view line);
/// The format of a text that is no stream.
Format guess_format(std::string_view text);

}  // namespace outerdraw::formats
